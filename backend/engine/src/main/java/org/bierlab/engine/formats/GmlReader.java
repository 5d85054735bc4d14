package org.bierlab.engine.formats;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.bierlab.engine.api.Limits;
import org.bierlab.engine.formats.GmlParser.Pair;
import org.jspecify.annotations.Nullable;

/** Reads GML. Parallel links are kept whether or not the file declares a multigraph. */
final class GmlReader {
  private static final Set<String> STRUCTURE = Set.of("id", "source", "target");

  private GmlReader() {}

  static Draft read(String text, Limits limits) {
    Draft draft = new Draft("gml", limits);
    boolean seen = false;
    for (Pair top : GmlParser.parse(text, limits)) {
      if (is(top, "graph")) {
        if (seen) {
          throw Messages.error(top.line(), "a second graph starts here; keep one");
        }
        seen = true;
        top.list().forEach(pair -> member(pair, draft));
      } else {
        refuseMisplaced(top, "outside the graph");
      }
    }
    return draft;
  }

  private static void member(Pair pair, Draft draft) {
    if (is(pair, "node")) {
      draft.node(only(pair, "id"), attributes(pair));
    } else if (is(pair, "edge")) {
      draft.edge(null, only(pair, "source"), only(pair, "target"), attributes(pair));
    } else if (is(pair, "directed") && "1".equals(pair.text())) {
      draft.pairing = Draft.Pairing.DIRECTED;
    } else if (pair.list().stream().anyMatch(inner -> is(inner, "id") || is(inner, "target"))) {
      throw Messages.error(
          pair.line(), "expected node or edge, found " + Messages.quote(pair.key()));
    }
  }

  private static boolean is(Pair pair, String key) {
    return pair.key().equalsIgnoreCase(key);
  }

  private static void refuseMisplaced(Pair pair, String where) {
    if (pair.text() == null && (is(pair, "node") || is(pair, "edge"))) {
      throw Messages.error(
          pair.line(), "this " + pair.key() + " stands " + where + "; check the brackets");
    }
  }

  private static @Nullable String only(Pair owner, String key) {
    List<Pair> found = owner.list().stream().filter(pair -> is(pair, key)).toList();
    if (found.size() > 1) {
      throw Messages.error(found.get(1).line(), "this " + owner.key() + " has a second " + key);
    }
    return found.isEmpty() ? null : found.get(0).text();
  }

  private static Attributes attributes(Pair owner) {
    Attributes attributes = new Attributes(owner.line());
    for (Pair pair : owner.list()) {
      refuseMisplaced(pair, "inside the " + owner.key() + " from line " + owner.line());
      if (is(pair, "graphics") && is(owner, "node")) {
        attributes.put("x", only(pair, "x")).put("y", only(pair, "y"));
      } else if (is(pair, "pos")) {
        boolean second = attributes.first(Positions.EITHER_X) != null;
        if (pair.text() != null && Numbers.parse(pair.text()) != null) {
          attributes.put(second ? Positions.EITHER_Y : Positions.EITHER_X, pair.text());
        }
      } else if (!STRUCTURE.contains(pair.key().toLowerCase(Locale.ROOT))) {
        attributes.put(pair.key(), pair.text(), pair.line());
      }
    }
    return attributes;
  }
}
