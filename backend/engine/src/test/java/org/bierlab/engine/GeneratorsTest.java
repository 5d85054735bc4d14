package org.bierlab.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bierlab.engine.api.GenerateRequest;
import org.bierlab.engine.api.GenerateRequest.TopologyKind;
import org.bierlab.engine.api.ImportedTopology;
import org.bierlab.engine.api.InvalidInputException;
import org.bierlab.engine.api.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class GeneratorsTest {
  private static ImportedTopology generate(String request) {
    return Topologies.generate(
        JsonMapper.shared().readValue(request.replace('\'', '"'), GenerateRequest.class),
        Limits.DEFAULT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'kind': 'ring', 'nodes': 5} | 5 | 5
          {'kind': 'grid', 'rows': 3, 'columns': 5} | 15 | 22
          {'kind': 'fat-tree', 'k': 6} | 45 | 108
          {'kind': 'waxman', 'nodes': 30, 'beta': 0} | 30 | 29
          """)
  void hasTheSizeOfItsFamily(String request, int nodes, int links) {
    ImportedTopology generated = generate(request);
    assertThat(generated.topology().get("nodes")).hasSize(nodes);
    assertThat(generated.topology().get("links")).hasSize(links);
    assertThat(generated.layout().valueStream().distinct()).hasSize(nodes);
  }

  @ParameterizedTest
  @EnumSource(TopologyKind.class)
  void isConnected(TopologyKind kind) {
    assertThat(generate("{'kind': '" + kind.keyword() + "'}").warnings())
        .noneMatch(w -> w.contains("disconnected"));
  }

  @Test
  void aFatTreeUsesAllPortsAboveItsEdge() {
    JsonNode links = generate("{'kind': 'fat-tree', 'k': 4}").topology().get("links");
    Map<String, Long> degrees =
        Stream.concat(
                links.findValuesAsString("a").stream(), links.findValuesAsString("b").stream())
            .collect(Collectors.groupingBy(id -> id, Collectors.counting()));
    assertThat(degrees)
        .allSatisfy((id, degree) -> assertThat(degree).isEqualTo(id.startsWith("edge") ? 2 : 4));
  }

  @Test
  void aWaxmanGraphFollowsItsSeedAndHasAMeanDegreeNearFour() {
    String request = "{'kind': 'waxman', 'nodes': 400, 'seed': 7}";
    assertThat(generate(request))
        .isEqualTo(generate(request))
        .isNotEqualTo(generate(request.replace('7', '8')));
    assertThat(generate(request).topology().get("links").size()).isBetween(720, 900);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {} | kind: missing
          {'kind': 'ring', 'nodes': 2} | nodes: expected at least 3
          {'kind': 'ring', 'k': 4} | k: does not apply
          {'kind': 'fat-tree', 'k': 5} | an even number
          {'kind': 'grid', 'rows': 2000000000} | the limit "nodes"
          {'kind': 'waxman', 'nodes': 2000, 'alpha': 9, 'beta': 1} | the limit "links"
          {'kind': 'ring', 'gbps': 0} | gbps: expected a number
          """)
  void refusesWhatItCannotMake(String request, String message) {
    assertThatThrownBy(() -> generate(request))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
