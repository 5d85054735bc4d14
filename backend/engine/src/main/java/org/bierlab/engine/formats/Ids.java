package org.bierlab.engine.formats;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules for ids, and the numbering of those that are made up. */
public final class Ids {
  public static final int LONGEST = 200;
  public static final int LONGEST_LABEL = 1_000;

  /** Leaves room for the id that is made of two node ids and a number. */
  public static final int LONGEST_LINK = 2 * LONGEST + 20;

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastNumber = new HashMap<>();

  /** Returns why the text cannot be an id, or null if it can. */
  public static @Nullable String fault(String id, int longest) {
    if (id.isBlank()) {
      return "an id cannot be empty";
    } else if (id.length() > longest) {
      return "an id has at most " + longest + " characters";
    } else if (id.codePoints().anyMatch(Ids::unprintable)) {
      return "an id cannot hold line breaks or control characters";
    }
    return null;
  }

  /** Returns whether a character is a control, half of a pair, or one that XML forbids. */
  public static boolean unprintable(int c) {
    return Character.isISOControl(c)
        || Character.getType(c) == Character.SURROGATE
        || c == 0xFFFE
        || c == 0xFFFF;
  }

  /** Takes an id, and returns whether it was free. */
  public boolean reserve(String id) {
    return taken.add(id);
  }

  /** Takes and returns the first free one of {@code base}, {@code base-2}, {@code base-3}... */
  public String fresh(String base) {
    String id = base;
    while (!taken.add(id)) {
      id = base + "-" + (lastNumber.merge(base, 1, Integer::sum) + 1);
    }
    return id;
  }
}
