package org.bierlab.engine.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bierlab.engine.api.Limits;

/** Reads GraphML, going by each key's {@code attr.name}. */
final class GraphmlReader {
  private final Draft draft;
  private final Map<String, String> names = new HashMap<>();
  private final List<XmlElement> keysWithDefaults = new ArrayList<>();

  private GraphmlReader(Limits limits) {
    draft = new Draft("graphml", limits);
  }

  static Draft read(XmlElement root, Limits limits) {
    GraphmlReader reader = new GraphmlReader(limits);
    root.all("key").forEach(reader::key);
    List<XmlElement> graphs = root.all("graph");
    if (graphs.isEmpty()) {
      throw Messages.error(root.line(), "the GraphML has no <graph>");
    } else if (graphs.size() > 1) {
      throw Messages.error(graphs.get(1).line(), "a second <graph> starts here; keep one");
    }
    XmlElement graph = graphs.get(0);
    reader.draft.exact = reader.data(graph).first(Draft.EXACT_MARK) != null;
    if ("directed".equals(graph.attribute("edgedefault"))) {
      reader.draft.pairing = Draft.Pairing.DIRECTED;
    }
    reader.graph(graph);
    return reader.draft;
  }

  private void key(XmlElement key) {
    String id = key.attributes().getOrDefault("id", "");
    names.put(id, key.attributes().getOrDefault("attr.name", id));
    String fallback = key.textAt("default");
    if (fallback != null && !fallback.isEmpty()) {
      keysWithDefaults.add(key);
      if (keysWithDefaults.size() > 100) {
        throw Messages.error(key.line(), "more than 100 keys have a default");
      }
    }
  }

  private void graph(XmlElement graph) {
    for (XmlElement child : graph.children()) {
      switch (child.name()) {
        case "node" -> node(child);
        case "edge" ->
            draft.edge(
                child.attribute("id"),
                child.attribute("source"),
                child.attribute("target"),
                data(child));
        case "data", "desc" -> {}
        default ->
            throw Messages.error(
                child.line(),
                "<%s> cannot be imported; a graph holds <node> and <edge>"
                    .formatted(Messages.shorten(child.name())));
      }
    }
  }

  private void node(XmlElement node) {
    draft.node(node.attribute("id"), data(node));
    for (XmlElement nested : node.all("graph")) {
      draft.warnings.add("Nested graphs were flattened, and their groups became nodes.");
      graph(nested);
    }
    for (XmlElement child : node.children()) {
      if (child.name().equals("node") || child.name().equals("edge")) {
        throw Messages.error(child.line(), "<" + child.name() + "> stands inside a <node>");
      }
    }
  }

  private Attributes data(XmlElement owner) {
    Attributes attributes = new Attributes(owner.line());
    for (XmlElement data : owner.all("data")) {
      String key = data.attributes().getOrDefault("key", "");
      if (data.children().isEmpty()) {
        attributes.put(names.getOrDefault(key, key), data.text(), data.line());
      }
      data.children().forEach(shape -> yedShape(shape, attributes));
    }
    for (XmlElement key : keysWithDefaults) {
      String domain = key.attributes().getOrDefault("for", "all");
      if (domain.equals("all") || domain.equals(owner.name())) {
        String id = key.attributes().getOrDefault("id", "");
        attributes.put(names.getOrDefault(id, id), key.textAt("default"), key.line());
      }
    }
    return attributes;
  }

  /** yEd keeps labels and positions in its own drawing elements. */
  private static void yedShape(XmlElement shape, Attributes attributes) {
    attributes.put("label", shape.textAt("NodeLabel")).put("label", shape.textAt("EdgeLabel"));
    for (XmlElement geometry : shape.all("Geometry")) {
      attributes.put("x", geometry.attribute("x")).put("y", geometry.attribute("y"));
    }
  }
}
