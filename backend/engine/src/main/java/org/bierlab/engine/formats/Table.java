package org.bierlab.engine.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bierlab.engine.api.InvalidInputException;
import org.bierlab.engine.api.Limits;
import org.jspecify.annotations.Nullable;

/**
 * An edge list cut into its header and its rows.
 *
 * @param header null if the file has none
 * @param notes what was assumed or skipped
 */
record Table(char delimiter, @Nullable Header header, List<Row> rows, List<String> notes) {
  private static final String DELIMITERS = "\t;,|" + Delimited.SPACES;
  private static final int SAMPLE_ROWS = 40;
  private static final Pattern NUMERIC = Pattern.compile("[-+]?[\\d.,]*\\d([eE][-+]?\\d+)?");

  /** Three words of which the last is a number, and none ends in a delimiter. */
  private static final Pattern WEIGHTED =
      Pattern.compile(
          "\\h*+\\S++(?<![,;|:]) ++(?![,;|])\\S++(?<![,;|:]) ++[-+]?\\d[\\d.,eE+-]*+\\h*+");

  /** Returns null if the text is no table. */
  static @Nullable Table of(String text, Limits limits) {
    Character delimiter = delimiter(text);
    if (delimiter == null) {
      return null;
    }
    List<Row> rows = new ArrayList<>();
    Delimited source = new Delimited(text, delimiter);
    ValueBudget budget = new ValueBudget(limits);
    for (Row row = source.next(); row != null; row = source.next()) {
      budget.spend(row.cells().size(), row.line());
      rows.add(row);
      if (rows.size() > 2L * limits.links() + limits.nodes() + SAMPLE_ROWS) {
        throw Messages.error(row.line(), Messages.pastLimit("links", "links", limits.links()));
      }
    }
    if (rows.get(0).joined().matches("(?i)sep=.?")) {
      rows.remove(0);
    }
    List<String> notes = new ArrayList<>();
    Header header = namedHeader(rows, notes);
    int start = header == null ? titles(rows) : rows.indexOf(header.row());
    for (Row title : rows.subList(0, start)) {
      if (!title.isComment()) {
        notes.add(
            "Line %d was skipped as a title: %s."
                .formatted(title.line(), Messages.quote(title.joined())));
      }
    }
    List<Row> body = new ArrayList<>(rows.subList(header == null ? start : start + 1, rows.size()));
    if (body.removeIf(Row::isComment)) {
      notes.add("Lines that start with #, % or // were skipped as comments.");
    }
    if (header == null && startsWithOtherHeader(body)) {
      header = Header.firstTwo(body.remove(0));
      if (header.keys().stream().limit(2).anyMatch(Table::isNoEnd)) {
        throw header.row().isNot("a header with the columns source and target");
      }
      notes.add(
          "The columns %s and %s were taken for the ends of links."
              .formatted(
                  Messages.quote(header.row().cell(0)), Messages.quote(header.row().cell(1))));
    }
    return new Table(delimiter, header, body, notes);
  }

  /** Prefers a delimiter that yields a header, then the first that splits most rows. */
  private static @Nullable Character delimiter(String text) {
    Character splitting = null;
    List<String> lines =
        text.lines().filter(l -> !l.isBlank() && !l.startsWith("#")).limit(SAMPLE_ROWS).toList();
    if (lines.stream().filter(WEIGHTED.asMatchPredicate()).count() * 2 > lines.size()) {
      return Delimited.SPACES;
    }
    for (int i = 0; i < DELIMITERS.length(); i++) {
      char delimiter = DELIMITERS.charAt(i);
      List<Row> sample = sample(text, delimiter);
      List<Row> rows = sample.stream().filter(row -> !row.isComment()).toList();
      long split = rows.stream().filter(row -> row.cells().size() > 1).count();
      boolean named = sample.stream().anyMatch(row -> Header.of(row) != null);
      if (delimiter == Delimited.SPACES) {
        long pairs = rows.stream().filter(Table::looksLikePair).count();
        if (splitting == null && pairs > 1 && pairs * 4 >= rows.size() * 3L) {
          splitting = delimiter;
        } else if (splitting == null && !rows.isEmpty() && Header.of(rows.get(0)) != null) {
          splitting = delimiter;
        }
      } else if (named && split > 0) {
        return delimiter;
      } else if (splitting == null && split > 0 && split * 2 >= rows.size()) {
        splitting = delimiter;
      }
    }
    return splitting;
  }

  /** Tells a list of pairs from prose and from settings. */
  private static boolean looksLikePair(Row row) {
    return row.cells().size() >= 2
        && !row.cell(0).endsWith(":")
        && !row.cell(1).equals("=")
        && (row.cell(2).startsWith("{") || row.cells().stream().skip(2).allMatch(Table::isNumeric));
  }

  private static List<Row> sample(String text, char delimiter) {
    List<Row> rows = new ArrayList<>();
    Delimited source = new Delimited(text, delimiter);
    try {
      for (Row row = source.next(); row != null && rows.size() < SAMPLE_ROWS; row = source.next()) {
        rows.add(row);
      }
    } catch (InvalidInputException broken) {
      // The full reading reports it, if the rows so far speak for this delimiter.
      return rows;
    }
    return rows;
  }

  private static @Nullable Header namedHeader(List<Row> rows, List<String> notes) {
    boolean first = true;
    for (int i = 0; i < Math.min(rows.size(), SAMPLE_ROWS); i++) {
      Row row = rows.get(i);
      Header header = Header.of(withoutCommentMark(row, rows.get(rows.size() - 1)));
      List<Row> rest = rows.subList(i + 1, rows.size());
      if (header != null
          && (!row.isComment() || isCommentedHeader(header, rest))
          && (!header.couldBeLink() || isHeaderAfterAll(header, first, rest, notes))) {
        rows.set(i, header.row());
        return header;
      }
      first &= row.isComment() || row.cells().size() < 2;
    }
    return null;
  }

  /** In {@code # from to} the mark is no column, unless the rows below are as wide. */
  private static Row withoutCommentMark(Row row, Row below) {
    int width = row.cells().size();
    return row.cell(0).equals("#") && width > below.cells().size()
        ? new Row(row.cells().subList(1, width), row.line())
        : row;
  }

  private static boolean isCommentedHeader(Header header, List<Row> rest) {
    return !rest.isEmpty()
        && !rest.get(0).isComment()
        && rest.get(0).cells().size() == header.keys().size()
        && header.source() == 0
        && Stream.ofNullable(Header.of(rest.get(0))).allMatch(Header::couldBeLink);
  }

  /** Decides whether a row such as {@code a,b} is the header or the first link. */
  private static boolean isHeaderAfterAll(
      Header header, boolean first, List<Row> rest, List<String> notes) {
    Row row = header.row();
    if (header.keys().stream().anyMatch(key -> LinkMeasures.isMeasure(key) || key.equals("id"))) {
      return true;
    } else if (!first || rest.isEmpty() || row.cells().stream().anyMatch(Table::isNumeric)) {
      return false;
    }
    List<String> ends = List.of(row.cell(header.source()), row.cell(header.target()));
    boolean recur = rest.stream().anyMatch(other -> !Collections.disjoint(ends, other.cells()));
    boolean isHeader = !recur || rest.get(0).cells().equals(row.cells());
    notes.add(
        "Line %d, %s, was read as %s. A header of source and target leaves no doubt."
            .formatted(
                row.line(), Messages.quote(row.joined()), isHeader ? "the header" : "a link"));
    return isHeader;
  }

  /** Counts the leading rows that are comments, or one cell that is no node's name. */
  private static int titles(List<Row> rows) {
    int count = 0;
    while (count < rows.size()
        && (rows.get(count).isComment() || (count < SAMPLE_ROWS && isTitle(rows, count)))) {
      count++;
    }
    return count;
  }

  private static boolean isTitle(List<Row> rows, int index) {
    Row row = rows.get(index);
    boolean prose =
        !looksLikePair(row) && row.cells().size() != rows.get(rows.size() - 1).cells().size();
    return (row.cells().size() == 1 || prose)
        && rows.stream().skip(index + 1L).noneMatch(other -> other.cells().contains(row.cell(0)));
  }

  /** Returns whether the first row has words above columns of numbers, or names a measure. */
  private static boolean startsWithOtherHeader(List<Row> rows) {
    if (rows.size() < 2 || rows.get(0).cells().stream().anyMatch(Table::isNumeric)) {
      return false;
    }
    Row first = rows.get(0);
    List<Row> rest = rows.subList(1, rows.size());
    List<String> ends = List.of(first.cell(0), first.cell(1));
    if (rest.stream().anyMatch(row -> ends.contains(row.cell(0)) || ends.contains(row.cell(1)))) {
      return false;
    }
    for (int i = 0; i < first.cells().size(); i++) {
      int column = i;
      boolean numbersBelow = rest.stream().allMatch(row -> isNumeric(row.cell(column)));
      if (column > 1
          && (numbersBelow || LinkMeasures.isMeasure(Attributes.key(first.cell(column))))) {
        return true;
      }
    }
    return rest.stream().allMatch(row -> isNumeric(row.cell(0)) && isNumeric(row.cell(1)));
  }

  private static boolean isNoEnd(String key) {
    return LinkMeasures.isMeasure(key)
        || Positions.KEYS.contains(key)
        || Set.of("id", "linkid", "link", "label", "name").contains(key);
  }

  static boolean isNumeric(String cell) {
    return cell.length() < 100 && NUMERIC.matcher(cell).matches();
  }
}
