package org.bierlab.engine.formats;

import java.util.List;
import org.bierlab.engine.api.Limits;

/** Reads REPETITA graphs: a counted table of nodes, then one of directed edges. */
final class RepetitaReader {
  private final List<Row> rows;
  private int next;

  private RepetitaReader(String text, Limits limits) {
    rows = Row.words(text, limits).stream().filter(row -> !row.isComment()).toList();
  }

  static Draft read(String text, Limits limits) {
    RepetitaReader reader = new RepetitaReader(text, limits);
    List<Row> nodes = reader.table("NODES", "label x y");
    List<Row> edges = reader.table("EDGES", "label src dest weight bw delay");
    Draft draft = new Draft("repetita", limits);
    draft.pairing = Draft.Pairing.DIRECTED;
    if (reader.next < reader.rows.size()) {
      draft.warnings.add("The demands after the edges were left out.");
    }
    for (Row node : nodes) {
      draft.node(
          node.cell(0),
          new Attributes(node.line())
              .put(Positions.EITHER_X, node.cell(1))
              .put(Positions.EITHER_Y, node.cell(2)));
    }
    for (Row edge : edges) {
      draft.edge(
          null,
          end(edge, 1, nodes),
          end(edge, 2, nodes),
          new Attributes(edge.line())
              .put("weight", edge.cell(3))
              .put("bw (kbps)", edge.cell(4))
              .put("delay (µs)", edge.cell(5)));
    }
    return draft;
  }

  private List<Row> table(String name, String columns) {
    if (next == rows.size()) {
      throw Messages.error(
          rows.get(next - 1).line(), "there is no " + name + " table; the file may be cut off");
    }
    Row title = rows.get(next++);
    if (title.cell(0).equalsIgnoreCase("DEMANDS")) {
      throw TopologyFormats.demands(title.line());
    } else if (!isTitle(title) || !title.cell(0).equalsIgnoreCase(name)) {
      throw title.isNot(name + " and a count");
    }
    if (next < rows.size()
        && rows.get(next).cell(0).equalsIgnoreCase("label")
        && Numbers.parse(rows.get(next).cell(1)) == null) {
      next++;
    }
    int first = next;
    int width = columns.split(" ", -1).length;
    for (; next < rows.size() && !isTitle(rows.get(next)); next++) {
      if (rows.get(next).cells().size() != width) {
        throw rows.get(next).isNot("a row of \"" + columns + "\"");
      }
    }
    int announced = Integer.parseInt(title.cell(1));
    if (next - first != announced) {
      throw Messages.error(
          title.line(),
          "%s announces %s, but the table has %d%s"
              .formatted(
                  name,
                  Messages.count(announced, "row"),
                  next - first,
                  next - first < announced ? "; the file may be cut off" : ""));
    }
    return rows.subList(first, next);
  }

  private static boolean isTitle(Row row) {
    return row.cells().size() == 2 && row.joined().matches("(?i)(NODES|EDGES|DEMANDS) \\d{1,9}");
  }

  private static String end(Row edge, int column, List<Row> nodes) {
    String index = edge.cell(column);
    if (!index.matches("\\d{1,9}") || Integer.parseInt(index) >= nodes.size()) {
      throw Messages.error(
          edge.line(),
          "an edge has the unknown %s %s: the nodes are numbered from 0 to %d"
              .formatted(
                  column == 1 ? "source" : "target", Messages.quote(index), nodes.size() - 1));
    }
    return nodes.get(Integer.parseInt(index)).cell(0);
  }
}
