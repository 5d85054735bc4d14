package org.bierlab.engine.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bierlab.engine.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A walk through a graph, which may have no arcs. Do not change the array. */
public record Route(int start, int end, int[] arcs) {

  public static Route at(int node) {
    return new Route(node, node, new int[0]);
  }

  /** Follows the user's link ids, and names {@code path} where they do not join up. */
  public static Route along(Graph graph, int start, List<String> linkIds, String path) {
    int[] arcs = new int[linkIds.size()];
    int at = start;
    for (int i = 0; i < arcs.length; i++) {
      int arc = 2 * graph.link(linkIds.get(i));
      arcs[i] = graph.from(arc) == at ? arc : Multigraph.reverse(arc);
      if (graph.from(arcs[i]) != at) {
        throw new InvalidInputException(
            path + "[" + i + "]",
            "the path has reached \"%s\", and link \"%s\" does not start there"
                .formatted(graph.nodeId(at), linkIds.get(i)));
      }
      at = graph.to(arcs[i]);
    }
    return new Route(start, at, arcs);
  }

  public int length() {
    return arcs.length;
  }

  public Route reversed() {
    int[] back = new int[arcs.length];
    Arrays.setAll(back, i -> Multigraph.reverse(arcs[arcs.length - 1 - i]));
    return new Route(end, start, back);
  }

  public Route then(Route next) {
    return new Route(
        start, next.end, IntStream.concat(Arrays.stream(arcs), Arrays.stream(next.arcs)).toArray());
  }

  public boolean survives(Graph graph, Failures failures) {
    return failures.isEmpty() || Arrays.stream(arcs).noneMatch(arc -> failures.blocks(graph, arc));
  }

  public double metric(Graph graph) {
    return Arrays.stream(arcs).mapToDouble(graph::metric).sum();
  }

  public List<String> linkIds(Graph graph) {
    return Arrays.stream(arcs).mapToObj(arc -> graph.linkId(Multigraph.linkOf(arc))).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Route that && start == that.start && Arrays.equals(arcs, that.arcs);
  }

  @Override
  public int hashCode() {
    return 31 * start + Arrays.hashCode(arcs);
  }

  /** Names {@code path} if the walk comes to a node twice. */
  public void requireNoRevisit(Graph graph, String path) {
    BitSet visited = new BitSet();
    for (int i = 0; i < arcs.length; i++) {
      visited.set(graph.from(arcs[i]));
      if (visited.get(graph.to(arcs[i]))) {
        throw new InvalidInputException(
            path + "[" + i + "]",
            "the path comes to \"%s\" twice".formatted(graph.nodeId(graph.to(arcs[i]))));
      }
    }
  }
}
