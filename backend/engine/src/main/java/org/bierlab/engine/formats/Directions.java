package org.bierlab.engine.formats;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bierlab.engine.formats.Draft.Edge;

/** Makes one link of the two rows that list its directions. */
final class Directions {
  private Directions() {}

  /** Returns the first row of each link. Two nodes get as many as the busier direction has rows. */
  static List<Edge> pair(List<Edge> rows, Draft draft) {
    if (draft.pairing == Draft.Pairing.NONE) {
      return rows;
    }
    Map<List<String>, Deque<Edge>> waiting = new LinkedHashMap<>();
    List<Edge> links = new ArrayList<>();
    List<Edge> unequal = new ArrayList<>();
    Quantity.Assumptions ignored = Quantity.Assumptions.of(rows, new Warnings());
    for (Edge row : rows) {
      Deque<Edge> opposite = waiting.get(List.of(row.b(), row.a()));
      Edge first = opposite == null ? null : opposite.poll();
      if (first == null) {
        waiting.computeIfAbsent(List.of(row.a(), row.b()), ends -> new ArrayDeque<>()).add(row);
        links.add(row);
      } else if (!LinkMeasures.of(first.attributes(), "", ignored)
          .equals(LinkMeasures.of(row.attributes(), "", ignored))) {
        unequal.add(first);
      }
    }
    List<Edge> oneWay = waiting.values().stream().flatMap(Deque::stream).toList();
    if (draft.pairing == Draft.Pairing.IF_ALL && !oneWay.isEmpty()) {
      if (links.size() < rows.size()) {
        draft.warnings.add(
            "Only some links are listed in both directions, so each row was kept as a link of its own.");
      }
      return rows;
    }
    if (links.size() < rows.size()) {
      draft.warnings.add("Rows in opposite directions were joined into one full-duplex link.");
    }
    warn(draft, "Links listed in one direction only, which became full-duplex", oneWay);
    warn(draft, "Links whose directions differ, and which took the values listed first", unequal);
    return links;
  }

  private static void warn(Draft draft, String text, List<Edge> edges) {
    edges.forEach(edge -> draft.warnings.add(text, edge.a() + "-" + edge.b()));
  }
}
