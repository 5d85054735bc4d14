package org.bierlab.engine.formats;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The header of an edge list, with the columns that hold a link's ends. */
record Header(Row row, List<String> keys, int source, int target) {
  private static final Pattern END =
      Pattern.compile(
          "(?:node|router|switch|site|device|endpoint|end|vertex|host|city)?(.+?)(?:node|router|switch|site|device|end|city)?(?:id|name)?");

  /** In order of preference. */
  private static final List<List<String>> ENDS =
      Stream.of(
              "source target",
              "source destination",
              "source dest",
              "source dst",
              "src dst",
              "src dest",
              "src target",
              "src tgt",
              "from to",
              "origin destination",
              "start end",
              "head tail",
              "local remote",
              "left right",
              "a b",
              "a z",
              "u v",
              "1 2",
              "n1 n2")
          .map(pair -> List.of(pair.split(" ", -1)))
          .toList();

  /** Returns the row as a header if it names both ends, or else null. */
  static @Nullable Header of(Row row) {
    List<String> keys = keys(row);
    List<String> roles = keys.stream().map(Header::role).toList();
    for (List<String> ends : ENDS) {
      int source = roles.indexOf(ends.get(0));
      int target = roles.indexOf(ends.get(1));
      if (source >= 0 && target >= 0) {
        return new Header(row, keys, source, target);
      }
    }
    return null;
  }

  /** Returns the row as a header whose first two columns are taken for the ends. */
  static Header firstTwo(Row row) {
    return new Header(row, keys(row), 0, 1);
  }

  private static List<String> keys(Row row) {
    return row.cells().stream().map(Attributes::key).toList();
  }

  /** Reduces such names as "Source Node" and "router_a" to "source" and "a". */
  private static String role(String key) {
    if (key.length() > 40 || key.matches("\\d+")) {
      return "";
    }
    Matcher end = END.matcher(key);
    return end.matches() ? end.group(1) : key;
  }

  /** Returns the first column with one of the keys, or -1. */
  int column(String... wanted) {
    return Arrays.stream(wanted).mapToInt(keys::indexOf).filter(i -> i >= 0).findFirst().orElse(-1);
  }

  /** Returns whether the two ends could as well be the names of nodes, such as A and B. */
  boolean couldBeLink() {
    return keys.get(source).length() == 1
        || keys.get(source).matches(".*1|(node|router|switch|site|device|host|city)a");
  }
}
