package org.bierlab.engine.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bierlab.engine.api.InvalidInputException;
import org.bierlab.engine.api.Limits;
import org.jspecify.annotations.Nullable;

/** Reads edge lists: CSV, TSV, and lists with spaces such as Rocketfuel's weights. */
final class EdgeListReader {
  private static final String[] DEMANDS = {"demand", "demands", "demandvalue", "traffic", "volume"};
  private static final Set<String> NODE_NUMBERS = Set.of("lat", "lon");

  private final Table table;
  private final Draft draft;

  private EdgeListReader(Table table, Limits limits) {
    this.table = table;
    draft = new Draft(format(table), limits);
    table.notes().forEach(draft.warnings::add);
  }

  /** Returns null if the text is no table of links. */
  static @Nullable Draft read(String text, Limits limits) {
    Table table = Table.of(text, limits);
    if (table == null
        || (table.header() == null && table.rows().stream().allMatch(EdgeListReader::isProse))) {
      return null;
    }
    EdgeListReader reader = new EdgeListReader(table, limits);
    reader.refuseMatrix();
    Header header = table.header() == null ? reader.assumedHeader() : table.header();
    reader.checkHeader(header);
    reader.rows(header);
    if (!text.endsWith("\n")) {
      reader.checkLastRow();
    }
    return reader.draft;
  }

  private static boolean isProse(Row row) {
    return Stream.of(row.cell(0), row.cell(1))
        .anyMatch(cell -> cell.chars().filter(c -> c == ' ').count() > 5);
  }

  private static String format(Table table) {
    if (table.delimiter() != Delimited.SPACES) {
      return table.delimiter() == '\t' ? "tsv" : "csv";
    }
    boolean weighted =
        table.header() == null
            && table.rows().get(0).cells().size() == 3
            && Table.isNumeric(table.rows().get(0).cell(2));
    return weighted ? "rocketfuel" : "edge-list";
  }

  private void refuseMatrix() {
    List<Row> rows = table.rows();
    if (rows.isEmpty()) {
      return;
    }
    Row top = table.header() == null ? rows.get(0) : table.header().row();
    List<String> labels =
        rows.stream().filter(row -> row.line() != top.line()).map(row -> row.cell(0)).toList();
    boolean labelled =
        labels.size() > 1 && labels.equals(top.cells().subList(1, top.cells().size()));
    boolean square =
        table.header() == null
            && rows.size() > 2
            && IntStream.range(0, rows.size())
                .allMatch(
                    i ->
                        rows.get(i).cells().size() == rows.size()
                            && rows.get(i).cell(i).matches("0(\\.0*)?"));
    if (labelled || square) {
      throw Messages.error(
          top.line(),
          "the file is a matrix, such as one of demands, not a list of links; give one row for each link");
    }
  }

  /** Without a header the columns are the two ends, and a weight if the third holds numbers. */
  private Header assumedHeader() {
    List<Row> rows = table.rows();
    Row first = rows.get(0);
    boolean weighted =
        rows.stream().filter(row -> Table.isNumeric(row.cell(2))).count() * 2 >= rows.size();
    List<String> names = new ArrayList<>(List.of("source", "target"));
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(2);
    for (Row row : rows) {
      boolean options = row.cell(2).startsWith("{");
      if (row.cells().size() > 1
          && row.cells().size() != first.cells().size()
          && first.cells().size() > 1
          && !options) {
        throw Messages.error(
            row.line(),
            "this row has %s, but line %d has %d. The file is cut off, lacks a header, or is no edge list"
                .formatted(
                    Messages.count(row.cells().size(), "cell"),
                    first.line(),
                    first.cells().size()));
      }
    }
    while (names.size() < width) {
      names.add(names.size() == 2 && weighted ? "weight" : "column " + (names.size() + 1));
    }
    if (!draft.format.equals("rocketfuel")) {
      draft.warnings.add(
          "There is no header, so the columns were read as source, target"
              + (weighted ? ", metric." : "."));
    }
    if (rows.size() > 2
        && rows.stream()
            .skip(1)
            .allMatch(row -> Collections.disjoint(row.cells(), first.cells()))) {
      draft.warnings.add(
          "Line %d was read as a link. If it is a header, name its columns source and target."
              .formatted(first.line()));
    }
    return Header.firstTwo(new Row(names, 0));
  }

  private void checkHeader(Header header) {
    if (header.column(DEMANDS) >= 0 && header.keys().stream().noneMatch(LinkMeasures::isMeasure)) {
      throw TopologyFormats.demands(header.row().line());
    }
    Set<String> seen = new HashSet<>();
    for (String key : header.keys()) {
      if (!key.isEmpty() && !seen.add(key)) {
        throw Messages.error(header.row().line(), "two columns are named " + Messages.quote(key));
      }
    }
    int kind = header.column("kind");
    draft.exact =
        kind >= 0
            && header.column("id") >= 0
            && (table.rows().isEmpty()
                || table.rows().stream().anyMatch(row -> row.cell(kind).equalsIgnoreCase("node")));
    if (draft.format.equals("rocketfuel")) {
      draft.pairing = Draft.Pairing.DIRECTED;
    } else if (header.column("id", "linkid") < 0) {
      draft.pairing = Draft.Pairing.IF_ALL;
    }
  }

  private void rows(Header header) {
    List<String> keys = header.keys();
    Set<Integer> numeric =
        IntStream.range(0, keys.size())
            .filter(
                i ->
                    LinkMeasures.isMeasure(keys.get(i))
                        || (draft.exact && NODE_NUMBERS.contains(keys.get(i))))
            .boxed()
            .collect(Collectors.toSet());
    Decimals decimals =
        new Decimals(
            table.rows().stream().flatMap(row -> numeric.stream().map(row::cell)),
            table.delimiter());
    int id = header.column("id", "linkid");
    int kind = draft.exact ? header.column("kind") : -1;
    for (Row row : table.rows()) {
      checkRow(row, header);
      Attributes attributes = new Attributes(row.line());
      for (int i = 0; i < row.cells().size(); i++) {
        String cell = numeric.contains(i) ? decimals.plain(row.cell(i), row.line()) : text(row, i);
        if (i != id
            && i != kind
            && i != header.source()
            && i != header.target()
            && !row.cell(i).isEmpty()) {
          attributes.put(keys.get(i).isEmpty() ? "column " + (i + 1) : header.row().cell(i), cell);
        }
      }
      if (row.cell(kind).equalsIgnoreCase("node")) {
        draft.node(text(row, id), attributes);
      } else {
        draft.edge(
            text(row, id), text(row, header.source()), text(row, header.target()), attributes);
      }
    }
    if (!draft.exact) {
      draft.declareEnds();
      warnOfLookalikes();
    }
  }

  private void checkRow(Row row, Header header) {
    if (row.cells().size() > header.keys().size()) {
      throw Messages.error(
          row.line(),
          "this row has %d cells, but the header has %d; put quotes around a cell that holds the delimiter"
              .formatted(row.cells().size(), header.keys().size()));
    } else if (row.cells().equals(header.row().cells()) && !header.couldBeLink()) {
      throw Messages.error(row.line(), "the header stands here again; keep one table");
    }
  }

  /** Returns a cell, or null for an empty one. Exports write awkward text as a JSON string. */
  private @Nullable String text(Row row, int column) {
    String cell = row.cell(column);
    if (draft.exact && cell.startsWith("\"")) {
      try {
        return ((Tree.Scalar) JsonTree.parse(cell, draft.limits)).text();
      } catch (InvalidInputException e) {
        throw Messages.error(row.line(), "a cell that starts with a quote must be a JSON string");
      }
    }
    return cell.isEmpty() ? null : cell;
  }

  /** A last row with no line end that is shorter than all the others is what a cut leaves. */
  private void checkLastRow() {
    List<Row> rows = table.rows();
    if (rows.size() < 2 || draft.exact) {
      return;
    }
    Row last = rows.get(rows.size() - 1);
    if (rows.stream()
        .limit(rows.size() - 1L)
        .allMatch(row -> row.cells().size() > last.cells().size())) {
      throw Messages.error(
          last.line(),
          "the last row is short and has no line end; the file may be cut off. If it is whole, end the line");
    }
  }

  private void warnOfLookalikes() {
    Map<String, String> byLetters = new HashMap<>();
    for (String id : draft.nodes.keySet()) {
      String other = byLetters.putIfAbsent(id.toLowerCase(Locale.ROOT).replace(" ", ""), id);
      if (other != null) {
        draft.warnings.add(
            "Names that differ only in case or spaces became separate nodes", other + " / " + id);
      }
    }
  }
}
