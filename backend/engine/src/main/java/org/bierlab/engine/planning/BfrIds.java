package org.bierlab.engine.planning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.bierlab.engine.graph.Blocks;
import org.bierlab.engine.graph.Graph;
import org.bierlab.engine.lab.BierSettings;

/** Numbers the routers that the user did not. */
final class BfrIds {
  private BfrIds() {}

  /**
   * Returns each node's BFR-id, with the BFERs first. Where plain BIER needs several sets, the
   * order is that of a depth-first search, so that a set's members lie near one another.
   */
  static int[] assign(Graph graph, Blocks blocks, BierSettings settings) {
    int[] ids = new int[graph.nodeCount()];
    BitSet used = new BitSet();
    for (int node = 0; node < ids.length; node++) {
      Integer given = graph.topology().nodes().get(node).bfrId();
      if (given != null) {
        ids[node] = given;
        used.set(given);
      }
    }
    boolean severalSets =
        settings.mode() == BierSettings.Mode.BIER && ids.length > settings.bitStringLength();
    int[] order = severalSets ? blocks.preorder() : IntStream.range(0, ids.length).toArray();
    int next = 0;
    for (int node :
        IntStream.concat(Arrays.stream(order).filter(graph::isBfer), Arrays.stream(order))
            .toArray()) {
      if (ids[node] == 0) {
        next = used.nextClearBit(next + 1);
        ids[node] = next;
      }
    }
    return ids;
  }
}
