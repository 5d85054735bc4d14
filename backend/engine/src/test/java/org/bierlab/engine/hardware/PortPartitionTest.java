package org.bierlab.engine.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PortPartitionTest {
  @Test
  void oneSetOfPortsTakesTheFewestPassesThatTheBudgetAllows() {
    for (int ports = 2; ports <= 18; ports++) {
      List<Integer> all = IntStream.range(0, ports).boxed().toList();
      for (int budget = 0; budget < 70_000; budget += 1 + budget / 40) {
        List<List<Integer>> clusters = PortPartition.best(Map.of(all, 1.0), budget);
        int passes = ports - clusters.stream().mapToInt(cluster -> cluster.size() - 1).sum();
        assertThat(passes)
            .as("%d ports, %d groups", ports, budget)
            .isEqualTo(fewestPasses(ports, budget));
      }
    }
  }

  /** Even clusters are the cheapest way to a number of passes, since the cost is convex. */
  private static int fewestPasses(int ports, int budget) {
    for (int passes = 1; ; passes++) {
      int small = ports / passes;
      int large = ports % passes;
      if (large * PortPartition.groups(small + 1) + (passes - large) * PortPartition.groups(small)
          <= budget) {
        return passes;
      }
    }
  }

  @Test
  void aSmallBudgetGoesToTheHeaviestFlow() {
    assertThat(PortPartition.best(Map.of(List.of(0, 1), 1.0, List.of(2, 3), 5.0), 1))
        .containsExactly(List.of(2, 3));
  }

  @Test
  void portsThatNoPacketUsesTogetherStayApart() {
    assertThat(PortPartition.best(Map.of(List.of(0, 1, 2), 2.0, List.of(3, 4), 1.0), 65_536))
        .containsExactly(List.of(0, 1, 2), List.of(3, 4));
  }

  @Test
  void clustersAreDisjointAndWithinTheBudget() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      Map<List<Integer>, Double> demand = new LinkedHashMap<>();
      for (int flow = random.nextInt(8); flow >= 0; flow--) {
        demand.put(random.ints(6, 0, 20).distinct().boxed().toList(), 1 + random.nextDouble());
      }
      int budget = 1 + random.nextInt(200);
      List<List<Integer>> clusters = PortPartition.best(demand, budget);
      assertThat(clusters.stream().flatMap(List::stream)).isNotEmpty().doesNotHaveDuplicates();
      assertThat(clusters.stream().mapToInt(c -> PortPartition.groups(c.size())).sum())
          .isLessThanOrEqualTo(budget);
    }
  }
}
