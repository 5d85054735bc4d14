package org.bierlab.engine.verification;

import java.util.BitSet;
import org.bierlab.engine.graph.Blocks;
import org.bierlab.engine.graph.Failures;
import org.bierlab.engine.graph.Graph;
import org.bierlab.engine.planning.Demand;

/** Which of a flow's receivers physics cuts off. It knows nothing of tables. */
final class Reachability {
  private final Graph graph;
  private final Demand demand;
  private final int apart;

  /** The further receivers that each link, then each node, cuts off alone. */
  private final int[] behind;

  Reachability(Graph graph, Demand demand) {
    this.graph = graph;
    this.demand = demand;
    Blocks blocks = new Blocks(graph, demand.source());
    behind = new int[graph.linkCount() + graph.nodeCount()];
    int[] below = new int[graph.nodeCount()];
    for (int rank = graph.nodeCount() - 1; rank >= 0; rank--) {
      int node = blocks.preorder()[rank];
      if (blocks.component(node) != demand.source()) {
        continue;
      }
      if (demand.receivers().get(node)) {
        below[node]++;
        behind[graph.linkCount() + node]++;
      }
      int parent = blocks.parent(node);
      if (parent >= 0) {
        below[parent] += below[node];
        if (blocks.head(blocks.blockAbove(node)) == parent) {
          behind[graph.linkCount() + parent] += below[node];
        }
      }
    }
    for (int link = 0; link < graph.linkCount(); link++) {
      int a = graph.from(2 * link);
      int b = graph.to(2 * link);
      behind[link] = blocks.isBridge(link) ? below[blocks.parent(a) == b ? a : b] : 0;
    }
    apart = demand.receivers().cardinality() - below[demand.source()];
  }

  /** Counts those in other parts of a disconnected network. */
  int cutOffIntact() {
    return apart;
  }

  /** Counts them in a scenario, in constant time for one link or one node. */
  int cutOff(long scenario, Failures failures) {
    return scenario < behind.length
        ? apart + behind[(int) scenario]
        : demand.receivers().cardinality() - connected(failures).cardinality();
  }

  /** Returns the receivers that have a path from the source. */
  BitSet connected(Failures failures) {
    BitSet reached = new BitSet(graph.nodeCount());
    int[] queue = new int[graph.nodeCount()];
    int size = 0;
    if (!failures.hasNode(demand.source())) {
      queue[size++] = demand.source();
      reached.set(demand.source());
    }
    for (int i = 0; i < size; i++) {
      for (int arc : graph.arcsFrom(queue[i])) {
        if (!reached.get(graph.to(arc)) && !failures.blocks(graph, arc)) {
          reached.set(graph.to(arc));
          queue[size++] = graph.to(arc);
        }
      }
    }
    reached.and(demand.receivers());
    return reached;
  }
}
