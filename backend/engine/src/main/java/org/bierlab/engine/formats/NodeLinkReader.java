package org.bierlab.engine.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bierlab.engine.api.Limits;
import org.jspecify.annotations.Nullable;

/** Reads node-link JSON as networkx, TopoHub and D3 write it. */
final class NodeLinkReader {
  private static final List<List<String>> ENDS =
      List.of(
          List.of("source", "target"),
          List.of("a", "b"),
          List.of("from", "to"),
          List.of("src", "dst"));

  private final Draft draft;

  /** The ids by place in the list, where nodes have names alone and links count places. */
  private final Map<String, String> byPlace = new HashMap<>();

  private NodeLinkReader(Limits limits) {
    draft = new Draft("node-link", limits);
  }

  static Draft read(Tree root, Limits limits) {
    NodeLinkReader reader = new NodeLinkReader(limits);
    Tree graph = root.get("graph");
    reader.draft.exact = graph != null && graph.get(Draft.EXACT_MARK) != null;
    if ("true".equalsIgnoreCase(root.text("directed"))) {
      reader.draft.pairing = Draft.Pairing.DIRECTED;
    }
    if (root.get("links") == null && root.get("edges") == null) {
      throw Messages.error(root.line(), "the file has nodes, but no list named links or edges");
    } else if (!root.items("links").isEmpty() && !root.items("edges").isEmpty()) {
      throw Messages.error(root.line(), "the file has both links and edges; keep one list");
    }
    root.items("nodes").forEach(reader::node);
    root.items("links").forEach(reader::link);
    root.items("edges").forEach(reader::link);
    return reader.draft;
  }

  private void node(Tree node) {
    String id = id(node instanceof Tree.Mapping ? node.get("id") : node);
    if (id == null && byPlace.size() == draft.nodes.size()) {
      id = node.text("name");
      if (id != null) {
        byPlace.put(String.valueOf(byPlace.size()), id);
      }
    }
    Attributes attributes = Attributes.of(node, "id");
    if (node.get("pos") instanceof Tree.Sequence pos && pos.items().size() >= 2) {
      attributes.put(Positions.EITHER_X, id(pos.items().get(0)));
      attributes.put(Positions.EITHER_Y, id(pos.items().get(1)));
    }
    if (node.get("switch") instanceof Tree.Mapping settings) {
      attributes.switchSettings = settings;
    }
    draft.node(id, attributes);
  }

  private void link(Tree link) {
    if (link instanceof Tree.Sequence pair && pair.items().size() == 2) {
      draft.edge(
          null, end(pair.items().get(0)), end(pair.items().get(1)), new Attributes(link.line()));
      return;
    }
    List<String> ends =
        ENDS.stream().filter(keys -> link.get(keys.get(0)) != null).findFirst().orElse(ENDS.get(0));
    draft.edge(
        link.text("id"),
        end(link.get(ends.get(0))),
        end(link.get(ends.get(1))),
        Attributes.of(link, "id", "key", ends.get(0), ends.get(1)));
  }

  private @Nullable String end(@Nullable Tree end) {
    return end instanceof Tree.Scalar scalar && scalar.kind() == Tree.Kind.PLAIN
        ? byPlace.getOrDefault(scalar.text(), scalar.text())
        : id(end);
  }

  /** Returns a scalar's text, or the parts of a networkx tuple joined by commas. */
  private static @Nullable String id(@Nullable Tree id) {
    if (id instanceof Tree.Sequence tuple) {
      return tuple.items().stream().map(NodeLinkReader::id).collect(Collectors.joining(","));
    }
    return id instanceof Tree.Scalar scalar && !scalar.isNull() ? scalar.text() : null;
  }
}
