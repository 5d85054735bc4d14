package org.bierlab.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bierlab.engine.SimulatedLabs.simulate;
import static org.bierlab.engine.SimulatedLabs.topology;

import org.bierlab.engine.api.DropReason;
import org.bierlab.engine.api.SimulationResult;
import org.bierlab.engine.api.SimulationResult.DropCount;
import org.bierlab.engine.api.SimulationResult.ReceiverResult;
import org.bierlab.engine.api.SimulationResult.SimulationFinding;
import org.bierlab.engine.api.SimulationResult.SimulationFindingKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailureTest {
  /** One packet a microsecond over A-B, whose way round is A-C-B. */
  private static String triangle(int delayUs, String rest) {
    return topology("A-B, delayUs: " + delayUs, "A-C", "C-B")
        + "flows: [{id: f, source: A, receivers: [B], gbps: 10, frameBytes: 1230}]\n"
        + rest;
  }

  private static ReceiverResult receiver(SimulationResult result) {
    return result.flows().get(0).receivers().get(0);
  }

  @ParameterizedTest
  @CsvSource({"5, 10", "5, 0", "40, 10", "7, 250"})
  void lossIsTheRateTimesTheDetectionTimePlusWhatWasOnTheLink(int delayUs, int detectionUs) {
    SimulationResult result =
        simulate(
            triangle(
                delayUs,
                "events: [{atUs: 100, fail: {links: [A-B]}}]\nsimulation: {detectionUs: %d}"
                    .formatted(detectionUs)));
    assertThat(receiver(result).lost()).isEqualTo(detectionUs + delayUs);
    assertThat(receiver(result).duplicates()).isZero();
    assertThat(result.drops())
        .containsExactly(new DropCount("A", DropReason.LINK_DOWN, detectionUs + delayUs));
    assertThat(receiver(result).longestGapUs()).isGreaterThan(detectionUs + 10);
  }

  @Test
  void aFailureThatIsKnownFromTheStartLosesNothing() {
    String events = "events: [{atUs: 0, fail: {links: [A-B]}}]\nsimulation: {detectionUs: 0}";
    assertThat(receiver(simulate(triangle(5, events))).received()).isEqualTo(1000);
  }

  @Test
  void goingBackToTheShortPathReordersAndLosesNoMore() {
    ReceiverResult receiver =
        receiver(
            simulate(
                triangle(
                    5,
                    """
                    events:
                      - {atUs: 100, fail: {links: [A-B]}}
                      - {atUs: 300, restore: {links: [A-B]}}
                    """)));
    assertThat(receiver.lost()).isEqualTo(15);
    assertThat(receiver.reordered()).isBetween(5L, 8L);
  }

  @Test
  void withoutProtectionLossLastsUntilTheControllerHasReconverged() {
    String rest =
        """
        bier: {protection: none}
        events: [{atUs: 100, fail: {links: [A-B]}}]
        """;
    assertThat(receiver(simulate(triangle(5, rest))).received()).isLessThan(100);
    ReceiverResult receiver =
        receiver(simulate(triangle(5, rest + "simulation: {reconvergenceUs: 200}")));
    assertThat(receiver.lost()).isBetween(215L, 216L);
  }

  @Test
  void aFailedSourceLosesWhatItHoldsAndWhatItIsGiven() {
    SimulationResult result =
        simulate(
            triangle(
                5,
                """
                events:
                  - {atUs: 100, fail: {nodes: [A]}}
                  - {atUs: 300, restore: {nodes: [A]}}
                simulation: {detectionUs: 0}
                """));
    assertThat(result.drops()).containsExactly(new DropCount("A", DropReason.NODE_DOWN, 201));
    assertThat(receiver(result).received()).isEqualTo(799);
  }

  @ParameterizedTest
  @CsvSource({"bier-te, 15", "bier, 15", "ip-multicast, 115"})
  void theBaselinesLoseUntilTheirOwnRepair(String mode, int lost) {
    String rest =
        """
        bier: {mode: %s}
        events: [{atUs: 100, fail: {links: [A-B]}}]
        simulation: {reconvergenceUs: 100}
        """;
    assertThat(receiver(simulate(triangle(5, rest.formatted(mode)))).lost())
        .isBetween((long) lost, lost + 2L);
  }

  @Test
  void theLongestGapIsTheLossPlusTheDetour() {
    ReceiverResult receiver =
        receiver(simulate(triangle(5, "events: [{atUs: 100, fail: {links: [A-B]}}]")));
    double detourUs = receiver.latency().maxUs() - receiver.latency().minUs();
    assertThat(receiver.longestGapUs()).isCloseTo(15 + 1 + detourUs, within(1e-6));
  }

  @Test
  void aLinkThatIsBackBeforeItIsMissedLosesOnlyWhileItIsDown() {
    String events =
        "events: [{atUs: 100, fail: {links: [A-B]}}, {atUs: 102, restore: {links: [A-B]}}]";
    assertThat(receiver(simulate(triangle(5, events))).lost()).isEqualTo(5 + 2);
  }

  @Test
  void anOutageThatLastsIsAFindingAndOneThatEndsOrOverloadIsNot() {
    String failure = "events: [{atUs: 100, fail: {links: [A-B]}}]\n";
    assertThat(simulate(triangle(5, failure + "bier: {protection: none}")).findings())
        .extracting(SimulationFinding::message)
        .singleElement()
        .asString()
        .startsWith("\"B\" got none of the last 906 packets of flow \"f\".");
    assertThat(simulate(triangle(5, failure)).findings()).isEmpty();
    SimulationResult overload = simulate(triangle(5, "switch: {hostGbps: 0.2}"));
    assertThat(receiver(overload).lost()).isGreaterThan(700);
    assertThat(overload.findings()).isEmpty();
  }

  @Test
  void anEventAfterTheEndIsAFinding() {
    assertThat(simulate(triangle(5, "events: [{atUs: 5000, fail: {links: [A-B]}}]")).findings())
        .extracting(SimulationFinding::kind)
        .containsExactly(SimulationFindingKind.EVENT_NOT_REACHED);
  }

  private static String handWritten(String moreAtA) {
    return topology("A-B")
        + """
        subsets:
          - adjacencies:
              - {node: A, bit: 1, action: connected, to: B, doNotClear: true}
              - {node: B, bit: 1, action: connected, to: A, doNotClear: true}
              %s
        flows: [{id: f, source: A, receivers: [B], bits: [1], gbps: 0.1, packets: 100}]
        """
            .formatted(moreAtA);
  }

  @Test
  void tablesThatLoopEndWithAFinding() {
    SimulationResult result = simulate(handWritten(""));
    assertThat(result.findings())
        .extracting(SimulationFinding::kind)
        .containsExactly(SimulationFindingKind.LOOP, SimulationFindingKind.LASTING_OUTAGE);
    assertThat(result.transmissions()).isBetween(254L * 100, 255L * 100);
  }

  @Test
  void tablesThatMultiplyEndWithAFinding() {
    SimulationResult result =
        simulate(handWritten("- {node: B, bit: 1, action: connected, to: A, doNotClear: true}"));
    assertThat(result.findings())
        .extracting(SimulationFinding::kind)
        .containsExactly(SimulationFindingKind.COPY_LIMIT, SimulationFindingKind.LASTING_OUTAGE);
    assertThat(result.drops()).containsExactly(new DropCount("A", DropReason.COPY_LIMIT, 100));
  }

  @Test
  void aDeliveryToANodeThatIsNoReceiverIsAFinding() {
    String lab =
        topology("A-B", "B-C")
            + """
            subsets:
              - adjacencies:
                  - {node: A, bit: 1, action: connected, to: B}
                  - {node: B, bit: 2, action: decap}
            flows: [{id: f, source: A, receivers: [C], bits: [1, 2]}]
            """;
    SimulationResult result = simulate(lab);
    assertThat(receiver(result).lost()).isEqualTo(1000);
    assertThat(result.findings())
        .filteredOn(finding -> finding.kind() == SimulationFindingKind.STRAY_DELIVERY)
        .extracting(SimulationFinding::node)
        .containsExactly("B");
  }
}
