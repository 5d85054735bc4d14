package org.bierlab.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.bierlab.engine.api.Trace;
import org.bierlab.engine.api.TraceRequest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class RfcVectorsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "rfc9262-figure1",
        "rfc9262-figure2",
        "rfc9262-figure9",
        "rfc9262-figure16",
        "rfc8279-section6"
      })
  void theWorkedExampleIsReproducedHopForHop(String name) {
    JsonNode vector = JsonMapper.shared().readTree(TestLab.shared("vectors/" + name + ".json"));
    Network network = TestLab.of(vector.get("lab")).network();
    assertThat(vector.get("expected").properties())
        .isNotEmpty()
        .allSatisfy(
            flow -> {
              Trace trace = network.trace(new TraceRequest(flow.getKey(), null, null));
              assertThat(trace.deliveries())
                  .containsExactlyInAnyOrderElementsOf(
                      flow.getValue()
                          .get("deliveries")
                          .valueStream()
                          .map(JsonNode::asString)
                          .toList());
              assertThat(trace.hops())
                  .map(
                      hop ->
                          hop.from()
                              + ">"
                              + hop.to()
                              + hop.headers().get(hop.headers().size() - 1).bits())
                  .containsExactlyInAnyOrderElementsOf(
                      flow.getValue()
                          .get("hops")
                          .valueStream()
                          .map(
                              hop ->
                                  hop.get("from").asString()
                                      + ">"
                                      + hop.get("to").asString()
                                      + hop.get("bits").valueStream().map(JsonNode::asInt).toList())
                          .toList());
            });
  }
}
