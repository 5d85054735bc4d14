package org.bierlab.engine.graph;

import java.util.BitSet;
import java.util.function.BiConsumer;
import org.bierlab.engine.api.Elements;
import org.jspecify.annotations.Nullable;

/** The links and nodes that are down. Immutable. */
public final class Failures {
  public static final Failures NONE = new Failures(new BitSet(), new BitSet());

  private final BitSet links;
  private final BitSet nodes;

  private Failures(BitSet links, BitSet nodes) {
    this.links = links;
    this.nodes = nodes;
  }

  /** Resolves ids, and names {@code path} if one is unknown. */
  public static Failures of(Graph graph, Elements elements, String path) {
    BitSet links = new BitSet();
    BitSet nodes = new BitSet();
    for (int i = 0; i < elements.links().size(); i++) {
      links.set(graph.link(elements.links().get(i), path + ".links[" + i + "]"));
    }
    for (int i = 0; i < elements.nodes().size(); i++) {
      nodes.set(graph.node(elements.nodes().get(i), path + ".nodes[" + i + "]"));
    }
    return new Failures(links, nodes);
  }

  public static Failures ofLink(int link) {
    return new Failures(only(link), new BitSet(0));
  }

  public static Failures ofNode(int node) {
    return new Failures(new BitSet(0), only(node));
  }

  private static BitSet only(int index) {
    BitSet set = new BitSet(index + 1);
    set.set(index);
    return set;
  }

  public Failures plus(Failures other) {
    return combine(other, BitSet::or);
  }

  public Failures minus(Failures other) {
    return combine(other, BitSet::andNot);
  }

  private Failures combine(Failures other, BiConsumer<BitSet, BitSet> operation) {
    Failures result = new Failures((BitSet) links.clone(), (BitSet) nodes.clone());
    operation.accept(result.links, other.links);
    operation.accept(result.nodes, other.nodes);
    return result;
  }

  public boolean hasLink(int link) {
    return links.get(link);
  }

  public boolean hasNode(int node) {
    return nodes.get(node);
  }

  /** Returns whether an arc is dead, through its link or through either end. */
  public boolean blocks(Multigraph graph, int arc) {
    return links.get(Multigraph.linkOf(arc))
        || nodes.get(graph.to(arc))
        || nodes.get(graph.from(arc));
  }

  public int[] links() {
    return indices(links);
  }

  public int[] nodes() {
    return indices(nodes);
  }

  private static int[] indices(BitSet set) {
    int[] indices = new int[set.cardinality()];
    for (int i = 0, next = -1; i < indices.length; i++) {
      next = set.nextSetBit(next + 1);
      indices[i] = next;
    }
    return indices;
  }

  public boolean isEmpty() {
    return links.isEmpty() && nodes.isEmpty();
  }

  public Elements elements(Graph graph) {
    return new Elements(
        links.stream().mapToObj(graph::linkId).toList(),
        nodes.stream().mapToObj(graph::nodeId).toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Failures that && links.equals(that.links) && nodes.equals(that.nodes);
  }

  @Override
  public int hashCode() {
    return 31 * links.hashCode() + nodes.hashCode();
  }
}
