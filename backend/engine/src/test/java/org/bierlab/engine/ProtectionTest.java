package org.bierlab.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bierlab.engine.TestLab.drawn;
import static org.bierlab.engine.TestLab.ways;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bierlab.engine.api.DropReason;
import org.bierlab.engine.api.Elements;
import org.bierlab.engine.api.Trace;
import org.bierlab.engine.api.TraceRequest;
import org.bierlab.engine.lab.Flow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fast reroute delivers exactly one copy wherever physics allows. */
class ProtectionTest {
  private static final List<String> TUNNELS = List.of("mpls", "ip", "bier-te");

  /** Judged from traces alone, so that it does not rest on the verifier. */
  @Property(tries = 12, seed = "1")
  void onTwoConnectedNetworksEverySurvivorGetsOneCopy(@ForAll long seed) {
    for (String tunnel : TUNNELS) {
      Network network =
          RandomNetworks.twoConnected(seed, 45).bits(64).bier("tunnel", tunnel).network();
      assertThat(network.plan().tunnels())
          .isNotEmpty()
          .allMatch(planned -> planned.backup() != null);
      Flow flow = network.file().lab().flows().get(0);
      Stream.concat(
              network.file().lab().topology().links().stream()
                  .map(link -> Elements.link(link.id())),
              flow.receivers().stream().map(Elements::node))
          .forEach(
              failed ->
                  assertThat(network.trace(new TraceRequest("tv", failed, null)).deliveries())
                      .as("%s, %s", tunnel, failed)
                      .containsExactlyInAnyOrderElementsOf(
                          flow.receivers().stream()
                              .filter(id -> !failed.nodes().contains(id))
                              .toList()));
    }
  }

  @Property(tries = 60, seed = "2")
  void onAnyNetworkNothingAvoidableIsLostFromAnySource(@ForAll long seed) {
    Random random = new Random(seed);
    TestLab lab =
        RandomNetworks.rough(seed, 20 + random.nextInt(70))
            .bits(64)
            .bier("tunnel", TUNNELS.get(random.nextInt(3)))
            .bier("repair", random.nextInt(3) == 0 ? "underlay" : "encapsulate")
            .bier("linkBits", random.nextBoolean() ? "per-link" : "per-direction")
            .bier("trees", random.nextBoolean() ? "shortest-path" : "minimum-cost")
            .bier("mode", random.nextInt(6) == 0 ? "bier" : "bier-te")
            .with(
                "/planner/goal",
                List.of("'fewest-subsets'", "'fewest-copies'", "'most-disjoint-paths'")
                    .get(random.nextInt(3)));
    List<String> bfers = lab.network().file().lab().flows().get(0).receivers();
    if (random.nextBoolean()) {
      lab.with(
          "/flows/0/receivers",
          bfers.stream()
              .filter(id -> id.equals("n1") || random.nextInt(4) == 0)
              .map(id -> "'" + id + "'")
              .toList());
    }
    assertThat(lab.verifyEverySource().findings()).isEmpty();
  }

  @Property(tries = 30, seed = "3")
  void linkProtectionCoversEveryLink(@ForAll long seed) {
    assertThat(
            RandomNetworks.rough(seed, 60).bits(64).bier("protection", "link").verify().impacts())
        .filteredOn(impact -> impact.link() != null)
        .isNotEmpty()
        .allMatch(impact -> impact.lost() == 0 && impact.duplicated() == 0 && !impact.looped());
  }

  @Test
  void aNextHopThatIsAliveIsServedOnceAndSoIsWhatOnlyItReaches() {
    assertThat(drawn("s-n s-x x-n n-c x-y y-c n-leaf").trace(Elements.link("s-n")).deliveries())
        .containsExactlyInAnyOrder("n", "x", "y", "c", "leaf");
  }

  @ParameterizedTest
  @ValueSource(strings = {"encapsulate", "rewrite", "underlay"})
  void aRepairThatMeetsTheSameDeadNodeStartsNoOther(String repair) {
    Trace trace =
        drawn("s-n s-x x-n")
            .bier("repair", repair)
            .with("/flows/0/receivers", "['n']")
            .trace(Elements.node("n"));
    assertThat(ways(trace)).containsExactly("s>x");
    assertThat(trace.drops()).containsExactly(new Trace.Drop("x", DropReason.REPAIR_BLOCKED));
  }

  @Test
  void theFarEndOfAVirtualLinkIsProtectedThoughItsHeadCannotSeeItFail() {
    TestLab lab =
        drawn("s-u u-n n-c s-v v-w w-x x-c")
            .with("/flows/0/receivers", "['n','c']")
            .with("/flows/0/bits", "[2,1,5,6]")
            .with(
                "/subsets",
                "[{'nodes':['s','n','c'],'virtualLinks':[{'a':'s','b':'n'},{'a':'s','b':'c','path':['s-v','v-w','w-x','x-c']}]}]");
    assertThat(ways(lab.trace())).containsExactly("s>u", "u>n", "n>c");
    assertThat(lab.trace(Elements.node("n")).deliveries()).containsExactly("c");
    assertThat(lab.verify().findings()).isEmpty();
  }

  @Test
  void aSubsetIsEnteredOnTheSourcesSideOfItsCutVertex() {
    TestLab lab =
        drawn("s-a s-b a-b a-cut b-cut cut-far")
            .with("/subsets", "[{'nodes':['a','b','cut','far']}]");
    assertThat(lab.verify().findings()).isEmpty();
    assertThat(lab.with("/subsets/0/ingresses", "['far','cut']").verify().lost()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mpls", "ip", "bier-te"})
  void tunnelsLongerThanATtlOrABitStringAreStacked(String tunnel) {
    String ring =
        IntStream.range(0, 560)
            .mapToObj(i -> "n" + i + "-n" + (i + 1) % 560)
            .collect(Collectors.joining(" "));
    assertThat(
            drawn(ring)
                .bits(64)
                .bier("tunnel", tunnel)
                .with("/flows/0/receivers", "['n280','n5']")
                .verify()
                .findings())
        .isEmpty();
  }
}
