package org.bierlab.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bierlab.engine.TestLab.drawn;
import static org.bierlab.engine.TestLab.ways;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bierlab.engine.api.InvalidInputException;
import org.bierlab.engine.api.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlannerTest {
  @ParameterizedTest
  @ValueSource(ints = {64, 256})
  void noZooNetworkLosesDuplicatesOrLoops(int bits) throws IOException {
    try (Stream<Path> files = Files.list(TestLab.shared("topologies/zoo/graphml"))) {
      assertThat(files)
          .hasSize(276)
          .allSatisfy(
              file -> {
                TestLab lab = TestLab.published(file).bits(bits);
                assertThat(
                        (TestLab.bytes(file).length < 12_000
                                ? lab.verifyEverySource()
                                : lab.verify())
                            .findings())
                    .isEmpty();
              });
    }
  }

  @ParameterizedTest
  @CsvSource({
    "zoo/graphml/Kdl.graphml, 256, 8",
    "zoo/graphml/Kdl.graphml, 64, 30",
    "topohub/gabriel/400/0.json, 256, 5",
    "topohub/gabriel/400/0.json, 64, 17"
  })
  void largeNetworksNeedFewSubsets(String file, int bits, int most) {
    assertThat(TestLab.published(TestLab.shared("topologies/" + file)).bits(bits).plan().subsets())
        .hasSizeBetween(2, most);
  }

  @Test
  void kdlCostsLittleMoreThanIpMulticast() {
    TestLab kdl = TestLab.published(TestLab.shared("topologies/zoo/graphml/Kdl.graphml"));
    assertThat(kdl.trace().hops()).hasSizeBetween(753, 941);
    assertThat(kdl.bier("mode", "ip-multicast").trace().hops()).hasSize(753);
  }

  @Property(tries = 40, seed = "1")
  void aPlanFitsIsRepeatableAndForwardsAlikeOnceWritten(@ForAll long seed, @ForAll boolean strict) {
    TestLab lab = RandomNetworks.rough(seed, 80).bits(64).with("/planner/strict", strict);
    Network network = lab.network();
    assertThat(network.plan()).isEqualTo(lab.plan());
    assertThat(network.plan().subsets())
        .allSatisfy(
            subset -> {
              assertThat(subset.bitsUsed())
                  .isEqualTo(
                      subset.nodes().size() + subset.links().size() + subset.virtualLinks().size())
                  .isLessThanOrEqualTo(64);
              assertThat(subset.requirements().virtualLinks()).isTrue();
            });
    TestLab written = TestLab.of(network.plannedDocument());
    assertThat(written.plan().automatic()).isFalse();
    assertThat(written.trace()).isEqualTo(lab.trace());
    assertThat(written.verify()).isEqualTo(lab.verify());
  }

  @Test
  void aWrittenPlanKeepsEachSourcesBackupOfASharedIngress() {
    List<String> flows =
        IntStream.range(0, 20)
            .mapToObj(i -> "{'id':'f%d','source':'n%d','receivers':'all'}".formatted(i, 4 * i))
            .toList();
    TestLab lab = RandomNetworks.twoConnected(1, 80).bits(64).with("/flows", flows);
    assertThat(lab.plan().subsets())
        .anyMatch(
            subset ->
                subset.backups().stream().map(pair -> pair.ingress()).distinct().count()
                    < subset.backups().size());
    assertThat(TestLab.of(lab.network().plannedDocument()).verify()).isEqualTo(lab.verify());
  }

  @Property(tries = 40, seed = "2")
  void inStrictModeNoIngressIsATransitNode(@ForAll long seed, @ForAll boolean rough) {
    TestLab lab =
        (rough ? RandomNetworks.rough(seed, 80) : RandomNetworks.twoConnected(seed, 80))
            .bits(64)
            .with("/planner/strict", true);
    assertThat(lab.plan().findings())
        .noneMatch(finding -> finding.code().equals("transit-ingress"));
    assertThat(lab.verify().findings()).isEmpty();
  }

  @Property(tries = 20, seed = "3")
  void withNoTunnelEachSubsetHoldsTheSourceAndOnlyRealLinks(@ForAll long seed) {
    TestLab lab = RandomNetworks.twoConnected(seed, 150).bier("tunnel", "none");
    assertThat(lab.plan().subsets())
        .hasSizeGreaterThan(1)
        .allMatch(subset -> subset.nodes().contains("n0") && subset.virtualLinks().isEmpty());
    assertThat(lab.verify().findings()).isEmpty();
  }

  @Test
  void fewestCopiesGathersScatteredReceiversInOneSubset() {
    TestLab lab =
        RandomNetworks.twoConnected(7, 200)
            .bits(64)
            .with("/flows/0/receivers", "['n20','n60','n100','n140','n180','n199']");
    assertThat(lab.plan().flows().get(0).copies()).hasSizeGreaterThan(2);
    assertThat(lab.with("/planner/goal", "'fewest-copies'").plan().flows().get(0).copies())
        .hasSize(1);
    assertThat(lab.verify().findings()).isEmpty();
  }

  @Test
  void mostDisjointPathsKeepsLinksThatFewestSubsetsGivesUp() {
    String complete =
        IntStream.range(0, 14 * 14)
            .filter(i -> i / 14 < i % 14)
            .mapToObj(i -> "n" + i / 14 + "-n" + i % 14)
            .collect(Collectors.joining(" "));
    assertThat(drawn(complete).bits(64).plan().subsets())
        .singleElement()
        .satisfies(subset -> assertThat(subset.links()).hasSize(50));
    assertThat(
            drawn(complete)
                .bits(64)
                .with("/planner/goal", "'most-disjoint-paths'")
                .plan()
                .subsets())
        .hasSize(2)
        .allMatch(
            subset ->
                subset.links().size() == subset.nodes().size() * (subset.nodes().size() - 1) / 2);
  }

  @Test
  void aStarSharesItsHubAmongSubsets() {
    String star =
        IntStream.range(0, 93).mapToObj(i -> "hub-n" + i).collect(Collectors.joining(" "));
    assertThat(drawn(star).bits(64).plan().subsets())
        .hasSize(3)
        .allMatch(subset -> subset.nodes().contains("hub"));
  }

  @Test
  void aDisconnectedNetworkIsPlannedAndItsWeakPointsNamed() {
    Plan plan = drawn("a-b b-c c-a c-d x-y lone").plan();
    assertThat(plan.subsets()).hasSize(1);
    assertThat(plan.bridges()).containsExactly("c-d", "x-y");
    assertThat(plan.cutVertices()).containsExactly("c");
    assertThat(plan.flows().get(0).unserved()).containsExactly("x", "y", "lone");
  }

  @Test
  void aMinimumCostTreeSharesLinksThatShortestPathsDoNot() {
    TestLab lab =
        drawn("s-a1 a1-a2 a2-a s-b1 b1-b2 b2-b a-b").with("/flows/0/receivers", "['a','b']");
    assertThat(lab.trace().hops()).hasSize(6);
    assertThat(lab.bier("trees", "minimum-cost").trace().hops()).hasSize(4);
  }

  @Test
  void aDrawnTreeIsFollowedAcrossSubsets() {
    TestLab lab =
        TestLab.example("two-subsets")
            .with("/flows/0/receivers", "['a5','b5']")
            .with(
                "/flows/0/tree",
                "['source-p2','p2-p3','p3-a2','a2-a4','a4-a5','p3-b2','b2-b3','b3-b5']");
    assertThat(ways(lab.trace()))
        .containsOnly("source>p2", "p2>p3", "p3>a2", "a2>a4", "a4>a5", "p3>b2", "b2>b3", "b3>b5");
  }

  @Test
  void aSubsetIsNoDeeperThanATtlReaches() {
    TestLab line = drawn(chain(300)).bits(1024);
    assertThat(line.plan().subsets()).hasSize(2).allMatch(subset -> subset.nodes().size() <= 255);
    assertThat(line.verify().faulty()).isFalse();
    TestLab ring = drawn(chain(300) + " n299-n0").bits(1024);
    assertThat(ring.verify().faulty()).isFalse();
    assertThat(drawn(chain(250)).bits(1024).plan().subsets()).hasSize(1);
  }

  @Test
  void aLabWhoseTablesWouldFillTheMemoryIsPlannedButRefusesToForward() {
    Network network = drawn(chain(10_000)).bier("mode", "bier").bits(64).network();
    assertThat(network.plan().subsets()).hasSize(157);
    assertThatThrownBy(() -> network.tables("n0"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("A longer bitStringLength");
  }

  private static String chain(int nodes) {
    return IntStream.range(1, nodes)
        .mapToObj(i -> "n" + (i - 1) + "-n" + i)
        .collect(Collectors.joining(" "));
  }
}
