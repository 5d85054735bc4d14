package org.bierlab.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bierlab.engine.SimulatedLabs.simulate;
import static org.bierlab.engine.SimulatedLabs.topology;

import java.util.Arrays;
import java.util.Comparator;
import org.bierlab.engine.api.SimulationResult;
import org.bierlab.engine.api.SimulationResult.ReceiverResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThroughputTest {
  @ParameterizedTest
  @CsvSource({
    "compact, 64, 64, 87.5",
    "compact, 64, 256, 70.0",
    "compact, 1536, 64, 99.2",
    "compact, 1536, 256, 97.7",
    "rfc8296, 64, 64, 80.8",
    "rfc8296, 64, 256, 65.6"
  })
  void headersCostWhatThePaperMeasured(String header, int frameBytes, int bits, double gbps) {
    SimulationResult result =
        simulate(
            topology("A-B")
                + """
                bier: {header: %s, bitStringLength: %d}
                flows:
                  - {id: f, source: A, receivers: [B], gbps: 100, frameBytes: %d, packets: 30000}
                """
                    .formatted(header, bits, frameBytes));
    ReceiverResult receiver = result.flows().get(0).receivers().get(0);
    assertThat(receiver.gbps()).isCloseTo(gbps, within(0.06));
    assertThat(receiver.layer2Gbps())
        .isCloseTo(receiver.gbps() * frameBytes / (frameBytes + 20), within(1e-9));
    assertThat(receiver.lost()).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"1500, 600, poisson", "1500, 667, poisson", "512, 600, poisson", "1500, 600, cbr"})
  void oneRecirculationPortKeepsAShareInEachPass(int frameBytes, int pipelineNs, String arrivals) {
    double[] rates =
        fanOut("recirculationPorts: 1, pipelineNs: " + pipelineNs, frameBytes, arrivals);
    assertThat(rates).containsExactly(new double[] {99, 54, 29.5, 16}, within(1.5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "recirculationPorts: 3",
        "recirculationPorts: 1, model: tofino2",
        "recirculationPorts: 1, model: ideal"
      })
  void enoughRecirculationRestoresLineRate(String settings) {
    assertThat(Arrays.stream(fanOut(settings, 1500, "poisson")).min().orElseThrow())
        .isGreaterThan(98);
  }

  /** Returns the rates of four next hops, highest first. */
  private static double[] fanOut(String settings, int frameBytes, String arrivals) {
    SimulationResult result =
        simulate(
            topology("S-H", "H-A", "H-B", "H-C", "H-D")
                + """
                bier: {header: compact, bitStringLength: 64}
                switch: {%s}
                flows:
                  - {id: f, source: S, receivers: [A, B, C, D], gbps: 100, frameBytes: %d,
                     arrivals: %s, packets: 50000}
                """
                    .formatted(settings, frameBytes, arrivals));
    return result.flows().get(0).receivers().stream()
        .map(ReceiverResult::gbps)
        .sorted(Comparator.reverseOrder())
        .mapToDouble(gbps -> gbps)
        .toArray();
  }

  @Test
  void latencyIsTheSumOfPassesFramesAndDelay() {
    SimulationResult result =
        simulate(topology("A-B") + "flows: [{id: f, source: A, receivers: [B], packets: 10}]");
    double withHeader = (512 + 44 + 20) * 8 / 100e3;
    double bare = (512 + 20) * 8 / 100e3;
    SimulationResult.Latency latency = result.flows().get(0).receivers().get(0).latency();
    assertThat(latency.minUs()).isCloseTo(3 * 0.6 + 2 * withHeader + 5 + bare, within(1e-9));
    assertThat(latency.maxUs()).isEqualTo(latency.minUs());
    assertThat(result.passes()).isEqualTo(30);
  }

  @Test
  void aFullLinkLosesNothingAndKeepsItsRateWhereFramesTakeFractionsOfAPicosecond() {
    SimulationResult result =
        simulate(
            topology("A-B, gbps: 97")
                + """
                bier: {mode: ip-multicast}
                switch: {queueBytes: 10000}
                flows: [{id: f, source: A, receivers: [B], gbps: 97, frameBytes: 64, packets: 1000000}]
                """);
    ReceiverResult receiver = result.flows().get(0).receivers().get(0);
    assertThat(receiver.gbps()).isCloseTo(97, within(1e-7));
    assertThat(receiver.latency().maxUs() - receiver.latency().minUs()).isLessThan(3e-6);
  }

  @Test
  void poissonFramesWaitAsInTheMd1Queue() {
    SimulationResult result =
        simulate(
            topology("A-B, gbps: 10")
                + """
                bier: {mode: ip-multicast}
                switch: {model: ideal}
                flows:
                  - {id: f, source: A, receivers: [B], gbps: 8, frameBytes: 1230,
                     arrivals: poisson, packets: 1000000}
                """);
    SimulationResult.Latency latency = result.flows().get(0).receivers().get(0).latency();
    double serviceUs = 1;
    assertThat(latency.meanUs() - latency.minUs())
        .isCloseTo(0.8 * serviceUs / (2 * (1 - 0.8)), within(0.06));
  }

  @Test
  void queuesShareTheBuffer() {
    String lab =
        topology("S-A, gbps: 1", "S-B, gbps: 1")
            + """
            bier: {mode: ip-multicast}
            switch: {bufferBytes: %d}
            flows: [{id: f, source: S, receivers: all, frameBytes: 800, packets: 2000}]
            """;
    assertThat(simulate(lab.formatted(1_000_000)).links())
        .extracting(SimulationResult.LinkResult::peakQueueBytes)
        .containsExactly(256_000L, 256_000L);
    assertThat(simulate(lab.formatted(80_000)).links())
        .extracting(SimulationResult.LinkResult::peakQueueBytes)
        .allMatch(bytes -> bytes >= 40_000 && bytes <= 80_000);
  }
}
