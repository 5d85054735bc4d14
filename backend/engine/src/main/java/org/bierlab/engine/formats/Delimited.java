package org.bierlab.engine.formats;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits text into rows and cells as RFC 4180 does, forgiving spaces around cells. */
final class Delimited {
  /** Stands for any run of spaces and tabs. */
  static final char SPACES = ' ';

  private final String text;
  private final char delimiter;
  private int at;
  private int line = 1;

  Delimited(String text, char delimiter) {
    this.text = text;
    this.delimiter = delimiter;
  }

  /** Returns the next row that is not empty, or null at the end. */
  @Nullable Row next() {
    while (at < text.length()) {
      int start = line;
      List<String> cells = new ArrayList<>();
      do {
        String cell = cell();
        if (cells.size() < Row.WIDEST) {
          cells.add(cell);
        } else if (!cell.isEmpty()) {
          throw Messages.error(start, "a row has more than " + Row.WIDEST + " cells");
        }
      } while (at < text.length() && text.charAt(at++) != '\n');
      line++;
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      if (!cells.isEmpty()) {
        return new Row(List.copyOf(cells), start);
      }
    }
    return null;
  }

  private String cell() {
    while (at < text.length()
        && isSpace(text.charAt(at))
        && (delimiter == SPACES || text.charAt(at) != delimiter)) {
      at++;
    }
    String quoted = at < text.length() && text.charAt(at) == '"' ? quoted() : "";
    int start = at;
    while (at < text.length() && !endsCell(text.charAt(at))) {
      at++;
    }
    return strip(quoted + text.substring(start, at));
  }

  private String quoted() {
    StringBuilder cell = new StringBuilder();
    int start = line;
    for (at++; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '"' && !text.startsWith("\"", ++at)) {
        return cell.toString();
      }
      line += c == '\n' ? 1 : 0;
      cell.append(c);
    }
    throw Messages.error(start, "a quote is never closed; the file may be cut off");
  }

  private boolean endsCell(char c) {
    return c == '\n' || c == delimiter || (delimiter == SPACES && isSpace(c));
  }

  private static boolean isSpace(char c) {
    return c == '\t' || c == '\f' || c == 0x200B || c == 0xFEFF || Character.isSpaceChar(c);
  }

  private static String strip(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }
}
