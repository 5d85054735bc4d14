package org.bierlab.engine.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bierlab.engine.api.Limits;
import org.jspecify.annotations.Nullable;

/** The nodes and links of a file as a reader finds them, before their attributes are understood. */
public final class Draft {
  /** The graph attribute by which exports say that nothing is to be derived or assumed. */
  static final String EXACT_MARK = "bierlab";

  /** How rows in opposite directions relate. */
  enum Pairing {
    /** Each row is a link. */
    NONE,
    /** A row and its reverse make one link. */
    DIRECTED,
    /** They do so only if every row has its reverse. */
    IF_ALL
  }

  record Node(String id, Attributes attributes) {}

  record Edge(@Nullable String id, String a, String b, Attributes attributes) {}

  final String format;
  final Limits limits;
  final Map<String, Node> nodes = new LinkedHashMap<>();
  final List<Edge> edges = new ArrayList<>();
  final Warnings warnings = new Warnings();
  Pairing pairing = Pairing.NONE;
  boolean exact;

  public Draft(String format, Limits limits) {
    this.format = format;
    this.limits = limits;
  }

  /** Declares a node. */
  public void node(@Nullable String id, Attributes attributes) {
    int line = attributes.line();
    if (id == null) {
      throw Messages.error(line, "a node has no id");
    }
    String fault = Ids.fault(id, Ids.LONGEST);
    if (fault != null) {
      throw Messages.error(line, "node " + Messages.quote(id) + ": " + fault);
    }
    Node first = nodes.putIfAbsent(id, new Node(id, attributes));
    if (first != null) {
      throw Messages.error(
          line,
          "the node id %s is repeated from line %d"
              .formatted(Messages.quote(id), first.attributes().line()));
    }
    if (nodes.size() > limits.nodes()) {
      throw Messages.error(line, Messages.pastLimit("nodes", "nodes", limits.nodes()));
    }
  }

  /** Adds a link, whose ends may be declared later. */
  public void edge(
      @Nullable String id, @Nullable String a, @Nullable String b, Attributes attributes) {
    int line = attributes.line();
    if (a == null || a.isBlank()) {
      throw Messages.error(line, "a link has an empty or missing source");
    } else if (b == null || b.isBlank()) {
      throw Messages.error(
          line, "the link from " + Messages.quote(a) + " has an empty or missing target");
    } else if (edges.size() >= 2L * limits.links()) {
      throw Messages.error(line, Messages.pastLimit("links", "links", limits.links()));
    }
    edges.add(new Edge(id, a, b, attributes));
  }

  /** Declares those ends of links that are not declared yet. */
  void declareEnds() {
    for (Edge edge : edges) {
      for (String end : List.of(edge.a(), edge.b())) {
        if (!nodes.containsKey(end)) {
          node(end, new Attributes(edge.attributes().line()));
        }
      }
    }
  }

  /** Returns the topology, with a warning for each thing that was assumed or left out. */
  public Imported finish() {
    return new TopologyBuilder(this).build();
  }
}
