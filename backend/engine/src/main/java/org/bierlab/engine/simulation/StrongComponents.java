package org.bierlab.engine.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.bierlab.engine.graph.Multigraph;

/** Kosaraju's algorithm, without recursion, in time linear in the graph. */
final class StrongComponents {
  private StrongComponents() {}

  /** Returns the components that some arcs make, each before those that it has an arc to. */
  static List<int[]> of(Multigraph graph, BitSet arcs) {
    int[] finished = byFinishingTime(graph, arcs);
    boolean[] placed = new boolean[finished.length];
    int[] queue = new int[finished.length];
    List<int[]> components = new ArrayList<>();
    for (int i = finished.length - 1; i >= 0; i--) {
      if (placed[finished[i]]) {
        continue;
      }
      queue[0] = finished[i];
      placed[finished[i]] = true;
      int size = 1;
      for (int at = 0; at < size; at++) {
        for (int arc : graph.arcsFrom(queue[at])) {
          if (arcs.get(Multigraph.reverse(arc)) && !placed[graph.to(arc)]) {
            placed[graph.to(arc)] = true;
            queue[size++] = graph.to(arc);
          }
        }
      }
      components.add(Arrays.copyOf(queue, size));
    }
    return components;
  }

  private static int[] byFinishingTime(Multigraph graph, BitSet arcs) {
    int nodes = graph.nodeCount();
    int[] finished = new int[nodes];
    int[] path = new int[nodes];
    int[] nextArc = new int[nodes];
    boolean[] seen = new boolean[nodes];
    int count = 0;
    for (int root = 0; root < nodes; root++) {
      int depth = seen[root] ? -1 : 0;
      path[0] = root;
      seen[root] = true;
      while (depth >= 0) {
        int node = path[depth];
        if (nextArc[node] == graph.arcsFrom(node).length) {
          finished[count++] = node;
          depth--;
        } else {
          int arc = graph.arcsFrom(node)[nextArc[node]++];
          if (arcs.get(arc) && !seen[graph.to(arc)]) {
            seen[graph.to(arc)] = true;
            path[++depth] = graph.to(arc);
          }
        }
      }
    }
    return finished;
  }
}
