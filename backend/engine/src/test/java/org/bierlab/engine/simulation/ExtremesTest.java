package org.bierlab.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bierlab.engine.SimulatedLabs.topology;

import org.bierlab.engine.SimulatedLabs;
import org.bierlab.engine.Simulation;
import org.bierlab.engine.api.Progress;
import org.bierlab.engine.api.SimulationOptions;
import org.bierlab.engine.api.SimulationResult;
import org.bierlab.engine.api.SimulationResult.ReceiverResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ends of the settings' ranges, against figures worked out by hand. */
class ExtremesTest {
  private static SimulationResult run(String link, String flow, String chip) {
    String lab =
        topology("A-B, " + link)
            + "switch: {%s}\nflows: [{id: f, source: A, receivers: [B], %s}]".formatted(chip, flow);
    return Simulation.run(
        SimulatedLabs.network(lab), SimulationOptions.DEFAULT, message -> {}, Progress.NONE);
  }

  private static ReceiverResult receiver(SimulationResult result) {
    return result.flows().get(0).receivers().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          delayUs: 5    | gbps: 0.00001, frameBytes: 9216 | model: tofino1           | 0.00001 | 9.02368
          delayUs: 1e7  | gbps: 10                        | model: tofino1           | 10      | 10000001.93472
          delayUs: 5    | gbps: 10                        | pipelineNs: 1e9          | 10      | 3000005.13472
          delayUs: 0    | gbps: 10                        | model: ideal             | 10      | 0.04608
          delayUs: 5    | gbps: 10                        | queueBytes: 64           | 10      | 6.93472
          delayUs: 5    | gbps: 10                        | recirculationPorts: 1024 | 10      | 6.93472
          gbps: 100000  | gbps: 50000, frameBytes: 64     | model: ideal             | 50000   | 5.00001
          """)
  void allArrivesAtItsRateAndOnTime(
      String link, String flow, String chip, double gbps, double latencyUs) {
    ReceiverResult receiver = receiver(run(link, flow + ", packets: 10000", chip));
    assertThat(receiver.received()).isEqualTo(10_000);
    assertThat(receiver.gbps()).isCloseTo(gbps, withinPercentage(0.001));
    assertThat(receiver.latency().minUs()).isCloseTo(latencyUs, within(1e-6));
    assertThat(receiver.latency().maxUs()).isCloseTo(latencyUs, within(1e-6));
  }

  @Test
  void theSlowestLinkDeliversWhatItsQueueHeld() {
    SimulationResult result = run("gbps: 0.00001", "packets: 100000", "");
    int cellsOfAFrame = 7;
    assertThat(receiver(result).received()).isEqualTo(256_000 / 80 / cellsOfAFrame);
    assertThat(receiver(result).gbps()).isCloseTo(0.00001 * 532 / 576, withinPercentage(1e-6));
    assertThat(result.links().get(0).utilisation()).isCloseTo(1, within(1e-6));
  }

  @Test
  void theHostPortBoundsAReceiversRate() {
    assertThat(receiver(run("gbps: 400", "gbps: 200, packets: 10000", "")).gbps())
        .isCloseTo(100, within(1e-9));
  }

  @Test
  void onePacketHasALatencyAndNoRate() {
    SimulationResult result = run("delayUs: 5", "packets: 1", "");
    assertThat(receiver(result).gbps()).isZero();
    assertThat(receiver(result).longestGapUs()).isZero();
    assertThat(result.simulatedUs()).isEqualTo(6.93472);
  }

  @Test
  void aBufferThatIsSmallerThanAFrameLosesAll() {
    assertThat(receiver(run("delayUs: 5", "packets: 50", "bufferBytes: 64")).lost()).isEqualTo(50);
  }

  @Test
  void theLastFrameOfABurstWaitsForTheHeadersOfAllBeforeIt() {
    SimulationResult.Latency latency =
        receiver(run("delayUs: 5", "arrivals: bursts, burstPackets: 500", "")).latency();
    assertThat(latency.maxUs() - latency.minUs()).isCloseTo(499 * 44 * 8 / 100e3, within(1e-9));
  }
}
