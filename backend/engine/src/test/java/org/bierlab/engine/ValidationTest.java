package org.bierlab.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bierlab.engine.TestLab.drawn;
import static org.bierlab.engine.TestLab.example;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bierlab.engine.api.Elements;
import org.bierlab.engine.api.InvalidInputException;
import org.bierlab.engine.api.Plan;
import org.bierlab.engine.api.SwitchTables;
import org.bierlab.engine.api.TableName;
import org.bierlab.engine.api.Trace;
import org.bierlab.engine.api.TraceRequest;
import org.bierlab.engine.lab.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the user is told about subsets, trees and tunnels of their own. */
class ValidationTest {
  private static final String RING = "a-b b-c c-d d-e e-a";

  @Test
  void aSubsetPastTheBitStringSaysByHowMuch() {
    String line =
        IntStream.range(0, 34)
            .mapToObj(i -> "n" + i + "-n" + (i + 1))
            .collect(Collectors.joining(" "));
    TestLab lab =
        drawn(line)
            .bits(64)
            .with(
                "/subsets",
                "[{'nodes':"
                    + IntStream.rangeClosed(0, 34).mapToObj(i -> "'n" + i + "'").toList()
                    + "}]");
    assertThatThrownBy(lab::network)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(
            "subsets[0]: subset 0 needs 69 bits (34 for 34 links, 35 to decapsulate), 5 more than bitStringLength 64");
    assertThatThrownBy(drawn(line).bits(64).bier("tunnel", "none")::network)
        .hasMessageContaining("the way to \"n")
        .hasMessageContaining("more than bitStringLength 64");
  }

  @Test
  void findingsNameTheNodeAndTheLinks() {
    Plan plan = drawn(RING).with("/subsets", "[{'nodes':['b','c','d'],'ingresses':['b']}]").plan();
    assertThat(plan.findings())
        .map(finding -> finding.code() + finding.elements().links() + finding.elements().nodes())
        .containsExactlyInAnyOrder(
            "cut-vertex[][c]",
            "bridge[b-c][]",
            "bridge[c-d][]",
            "no-backup-ingress[][b]",
            "unserved[][e]");
    assertThat(plan.subsets().get(0).requirements())
        .isEqualTo(new Plan.Requirements(true, false, false, false));
  }

  @Test
  void anIngressThatCarriesAnothersTrafficIsNamed() {
    assertThat(
            drawn(RING)
                .with("/subsets", "[{'nodes':['b','c','d','e'],'ingresses':['b','c']}]")
                .plan()
                .findings())
        .anyMatch(
            finding ->
                finding.code().equals("transit-ingress")
                    && finding.elements().nodes().equals(List.of("c")));
  }

  @Test
  void aSubsetInTwoPartsTakesACopyForEach() {
    TestLab lab =
        drawn(RING)
            .with("/subsets", "[{'nodes':['b','d']}]")
            .with("/flows/0/receivers", "['b','d']");
    assertThat(lab.trace().deliveries()).containsExactlyInAnyOrder("b", "d");
    assertThat(lab.plan().findings()).anyMatch(finding -> finding.code().equals("disconnected"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "/flows/0/tree | ['a-b','c-d'] | flows[0].tree[1]: link \"c-d\" is not joined to the source",
        "/flows/0/tree | ['a-b','b-c','c-d','d-e','e-a'] | flows[0].tree[2]: link \"c-d\" closes a cycle",
        "/flows/0/tree | ['a-b'] | flows[0].tree: the tree does not reach the receiver \"c\"",
        "/tunnels | [{'source':'a','si':0,'path':['a-b']}] | tunnels[0]: the tunnel ends at \"b\", which is no member",
        "/tunnels | [{'source':'a','si':0,'path':['a-b','c-d']}] | tunnels[0].path[1]",
        "/tunnels | [{'source':'c','si':0}] | tunnels[0].source: \"c\" is a member of subset 0",
      })
  void aTreeOrTunnelThatDoesNotJoinUpIsRefusedAtItsPlace(
      String pointer, String json, String message) {
    assertThatThrownBy(
            drawn(RING).with("/subsets", "[{'nodes':['c','d']}]").with(pointer, json)::network)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aRequestWithAnUnknownIdGetsASuggestion() {
    assertThatThrownBy(() -> example("two-subsets").trace(Elements.node("sorce")))
        .hasMessage("failed.nodes[0]: no node \"sorce\". Did you mean \"source\"?");
    assertThatThrownBy(
            () -> example("two-subsets").network().trace(new TraceRequest("radio", null, null)))
        .hasMessage("flow: no flow \"radio\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "two-subsets",
        "ip-tunnels",
        "bier-te-tunnels",
        "ring-virtual-link",
        "plain-bier",
        "underlay-repair"
      })
  void everyEntryThatATraceMatchesIsInTheSwitchsTables(String name) {
    Network network = example(name).network();
    for (Topology.Node failed : network.file().lab().topology().nodes()) {
      for (Trace.Pass pass :
          network.trace(new TraceRequest("tv", Elements.node(failed.id()), null)).passes()) {
        SwitchTables tables = network.tables(pass.node());
        assertThat(pass.steps())
            .isNotEmpty()
            .filteredOn(step -> step.entry() != null)
            .allSatisfy(
                step ->
                    assertThat(table(tables, step.table()).entries())
                        .map(SwitchTables.TableEntry::key)
                        .contains(step.entry()));
      }
    }
  }

  @Test
  void theSBtaftHoldsEachCombinationOfTheIngresssBits() {
    SwitchTables.Table table =
        table(example("two-subsets").network().tables("a2"), TableName.S_BTAFT);
    assertThat(table.size()).isEqualTo(7);
    assertThat(table.entries())
        .map(SwitchTables.TableEntry::bits)
        .doesNotHaveDuplicates()
        .hasSize(7);
  }

  private static SwitchTables.Table table(SwitchTables tables, TableName name) {
    return tables.tables().stream().filter(table -> table.name() == name).findFirst().orElseThrow();
  }
}
