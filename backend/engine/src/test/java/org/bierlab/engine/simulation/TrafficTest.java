package org.bierlab.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bierlab.engine.SimulatedLabs.topology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bierlab.engine.SimulatedLabs;
import org.bierlab.engine.api.Limits;
import org.bierlab.engine.api.Progress;
import org.bierlab.engine.api.SimulationOptions;
import org.bierlab.engine.api.SimulationResult.FlowResult;
import org.bierlab.engine.api.SimulationResult.TimeHistogram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrafficTest {
  private record Frame(long timePs, int bytes) {}

  private static String lab(String traffic) {
    return topology("A-B, gbps: 400")
        + "bier: {mode: ip-multicast}\nswitch: {model: ideal}\n"
        + "flows: [{id: f, source: A, receivers: [B], %s}]\n".formatted(traffic);
  }

  private static List<Frame> frames(String lab) {
    Simulator simulator =
        new Simulator(SimulatedLabs.compile(lab), Limits.DEFAULT, SimulationOptions.DEFAULT, null);
    List<Frame> frames = new ArrayList<>();
    simulator.tap(0, (time, arc, packet, number, bytes) -> frames.add(new Frame(time, bytes)));
    simulator.run("test", Progress.NONE);
    return frames;
  }

  @ParameterizedTest
  @CsvSource({
    "cbr, fixed, 1e-6",
    "cbr, imix, 1e-6",
    "poisson, fixed, 0.3",
    "poisson, imix, 0.3",
    "bursts, fixed, 0.01",
    "bursts, imix, 0.01"
  })
  void everyPatternKeepsTheMeanRate(String arrivals, String sizes, double tolerance) {
    String traffic = "gbps: 33, arrivals: %s, sizes: %s, packets: 200000";
    FlowResult flow =
        SimulatedLabs.simulate(lab(traffic.formatted(arrivals, sizes))).flows().get(0);
    assertThat(flow.gbps()).isCloseTo(33, within(tolerance));
    assertThat(flow.receivers().get(0).gbps()).isCloseTo(33, within(tolerance + 0.001));
  }

  @Test
  void imixHasSevenSmallFourMediumAndOneLargeFrameInTwelve() {
    assertThat(
            frames(lab("sizes: imix, packets: 1200")).stream()
                .collect(Collectors.groupingBy(Frame::bytes, Collectors.counting())))
        .isEqualTo(Map.of(64, 700L, 594, 400L, 1518, 100L));
  }

  @Test
  void burstsAreBackToBackAtLineRate() {
    assertThat(frames(lab("arrivals: bursts, burstPackets: 3, frameBytes: 105, packets: 5")))
        .extracting(Frame::timePs)
        .containsExactly(0L, 10_000L, 20_000L, 300_000L, 310_000L);
  }

  @Test
  void aFlowSendsFromItsStartUntilTheDuration() {
    assertThat(frames(lab("frameBytes: 1230, startUs: 2") + "simulation: {durationUs: 5}"))
        .extracting(Frame::timePs)
        .containsExactly(2_000_000L, 3_000_000L, 4_000_000L);
  }

  @Test
  void poissonGapsAreExponential() {
    FlowResult flow =
        SimulatedLabs.simulate(lab("gbps: 1, frameBytes: 105, arrivals: poisson, packets: 100001"))
            .flows()
            .get(0);
    TimeHistogram gaps = flow.interArrivalHistogram();
    assertThat(gaps.counts().stream().mapToLong(n -> n).sum()).isEqualTo(100_000);
    for (int bin = 0; bin < 10; bin++) {
      double share = Math.exp(-bin * gaps.binUs()) - Math.exp(-(bin + 1) * gaps.binUs());
      assertThat((double) gaps.counts().get(bin) / 100_000).isCloseTo(share, within(0.005));
    }
  }

  @Test
  void anotherFlowDoesNotShiftARandomStreamAndAnotherSeedDoes() {
    String alone = lab("arrivals: poisson");
    String second =
        alone.replace(
            "flows: [", "flows: [{id: g, source: B, receivers: [A], arrivals: poisson}, ");
    FlowResult flow = SimulatedLabs.simulate(alone).flows().get(0);
    assertThat(SimulatedLabs.simulate(second).flows().get(1)).isEqualTo(flow);
    assertThat(SimulatedLabs.simulate(alone + "simulation: {seed: 2}").flows().get(0))
        .isNotEqualTo(flow);
  }

  @Test
  void theTapHearsBothDirectionsInOrderAndOnlyWhatLeft() {
    String lab =
        topology("A-B, gbps: 5")
            + """
            flows:
              - {id: f, source: A, receivers: [B], arrivals: poisson}
              - {id: g, source: B, receivers: [A], arrivals: poisson}
            events: [{atUs: 200, fail: {links: [A-B]}}]
            """;
    List<Frame> frames = frames(lab);
    assertThat(frames)
        .hasSize((int) SimulatedLabs.simulate(lab).transmissions())
        .isSortedAccordingTo(Comparator.comparingLong(Frame::timePs))
        .allMatch(frame -> frame.bytes() == 512 && frame.timePs() <= 200_000_000);
  }
}
