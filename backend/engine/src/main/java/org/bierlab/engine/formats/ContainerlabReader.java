package org.bierlab.engine.formats;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.bierlab.engine.api.Limits;

/** Reads the nodes and links of a containerlab topology definition. */
final class ContainerlabReader {
  /** What a short-form endpoint names when the link leaves the lab. */
  private static final Set<String> OUTSIDE = Set.of("host", "mgmt-net", "macvlan");

  private static final String LEFT_OUT = "Links that leave the lab were left out, at the nodes";

  private ContainerlabReader() {}

  static Draft read(Tree topology, Limits limits) {
    Draft draft = new Draft("containerlab", limits);
    if (topology.get("nodes") instanceof Tree.Mapping nodes) {
      nodes.entries().forEach((id, entry) -> draft.node(id, new Attributes(entry.line())));
    }
    if (topology instanceof Tree.Mapping mapping && topology.get("links") == null) {
      String misspelt = Messages.closest("links", mapping.entries().keySet());
      if (misspelt != null && !misspelt.equals("links") && !misspelt.equals("kinds")) {
        throw Messages.error(
            requireNonNull(mapping.entries().get(misspelt)).line(),
            "unknown key " + Messages.quote(misspelt) + ". Did you mean \"links\"?");
      }
    }
    topology.items("links").forEach(link -> link(link, draft));
    return draft;
  }

  private static void link(Tree link, Draft draft) {
    Tree single = link.get("endpoint");
    if (single != null) {
      draft.warnings.add(LEFT_OUT, node(single));
      return;
    }
    List<Tree> ends = link.items("endpoints");
    if (ends.size() != 2) {
      throw Messages.error(link.line(), "a link needs two endpoints, and this has " + ends.size());
    }
    String a = node(ends.get(0));
    String b = node(ends.get(1));
    if (isOutside(a, draft) || isOutside(b, draft)) {
      draft.warnings.add(LEFT_OUT, isOutside(a, draft) ? b : a);
    } else {
      draft.edge(null, a, b, new Attributes(link.line()));
    }
  }

  private static boolean isOutside(String node, Draft draft) {
    return OUTSIDE.contains(node) && !draft.nodes.containsKey(node);
  }

  private static String node(Tree endpoint) {
    if (endpoint instanceof Tree.Scalar scalar) {
      int colon = scalar.text().indexOf(':');
      if (colon < 0) {
        throw Messages.error(
            scalar.line(),
            "the endpoint "
                + Messages.quote(scalar.text())
                + " has no colon; write node:interface");
      }
      return scalar.text().substring(0, colon).strip();
    }
    String node = endpoint.text("node");
    if (node == null) {
      throw Messages.error(
          endpoint.line(), "an endpoint is node:interface with no space, or has the key node");
    }
    return node;
  }
}
