package org.bierlab.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bierlab.engine.SimulatedLabs.simulate;
import static org.bierlab.engine.SimulatedLabs.topology;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Users publish fingerprints. A change that fails here changes their results. */
class FingerprintTest {
  private static final String LAB =
      topology("A-B", "B-C, gbps: 40", "C-D", "D-E, delayUs: 0.3", "E-A", "B-E, delayUs: 17")
          + """
          flows:
            - {id: tv, source: A, receivers: all, packets: 3000, %s}
            - {id: radio, source: D, receivers: [A, B], gbps: 1, packets: 50, startUs: 200}
          events:
            - {atUs: 100, fail: {links: [A-B]}}
            - {atUs: 300, fail: {nodes: [E]}, restore: {links: [A-B]}}
            - {atUs: 500, restore: {nodes: [E]}}
          %s
          """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          36b91efe5d3830a6 | arrivals: cbr                 | simulation: {}
          96b53580b3effc57 | arrivals: poisson             | simulation: {seed: 7}
          ef7c771a50eb4b5a | arrivals: bursts, sizes: imix | simulation: {reconvergenceUs: 40}
          6af3a24788873316 | gbps: 90, frameBytes: 1500    | switch: {recirculationPorts: 1}
          7a5ce95d9ccdb23a | gbps: 33, arrivals: poisson   | switch: {model: tofino2, bufferBytes: 20000}
          07c38f8a820ef8e6 | gbps: 7, frameBytes: 64       | switch: {model: ideal}
          61e8ce7aaad53e14 | arrivals: cbr                 | bier: {repair: rewrite, header: compact}
          0979e69be5f5371b | arrivals: cbr                 | bier: {mode: bier}
          a819110274446528 | arrivals: cbr                 | bier: {mode: ip-multicast}
          """)
  void staysAsItWas(String fingerprint, String traffic, String settings) {
    assertThat(simulate(LAB.formatted(traffic, settings)).fingerprint()).isEqualTo(fingerprint);
  }
}
