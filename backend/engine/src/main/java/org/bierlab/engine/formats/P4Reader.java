package org.bierlab.engine.formats;

import java.util.List;
import org.bierlab.engine.api.Limits;
import org.jspecify.annotations.Nullable;

/** Reads the {@code topology.json} of the P4 tutorials and of P4-Utils. */
final class P4Reader {
  private P4Reader() {}

  static Draft read(Tree root, Limits limits) {
    Draft draft = new Draft("p4", limits);
    declare(root, "switches", draft);
    int switches = draft.nodes.size();
    declare(root, "hosts", draft);
    draft.nodes.keySet().stream()
        .skip(switches)
        .forEach(host -> draft.warnings.add("Hosts became nodes like the switches", host));
    if (root.get("links") == null) {
      throw Messages.error(root.line(), "the file has switches or hosts, but no list named links");
    }
    root.items("links").forEach(link -> link(link, draft));
    return draft;
  }

  private static void declare(Tree root, String key, Draft draft) {
    if (root.get(key) instanceof Tree.Mapping byName) {
      byName.entries().forEach((id, entry) -> draft.node(id, new Attributes(entry.line())));
    } else {
      root.items(key).forEach(node -> draft.node(text(node), new Attributes(node.line())));
    }
  }

  /**
   * A link is two ends, then a latency in ms and a bandwidth in Mbit/s, or an object of options.
   */
  private static void link(Tree link, Draft draft) {
    if (!(link instanceof Tree.Sequence list) || list.items().size() < 2) {
      throw Messages.error(
          link.line(), "a link is a list of two ends, such as [\"h1\", \"s1-p1\"]");
    }
    List<Tree> items = list.items();
    Attributes attributes =
        items.size() > 2 ? Attributes.of(items.get(2)) : new Attributes(link.line());
    attributes.put("latency (ms)", items.size() > 2 ? text(items.get(2)) : null);
    attributes.put("bandwidth (Mbps)", items.size() > 3 ? text(items.get(3)) : null);
    draft.edge(null, node(items.get(0), draft), node(items.get(1), draft), attributes);
  }

  private static @Nullable String node(Tree end, Draft draft) {
    String name = text(end);
    return name == null || draft.nodes.containsKey(name)
        ? name
        : name.replaceFirst("-p\\d{1,9}$", "");
  }

  private static @Nullable String text(Tree tree) {
    return tree instanceof Tree.Scalar scalar ? scalar.text() : null;
  }
}
