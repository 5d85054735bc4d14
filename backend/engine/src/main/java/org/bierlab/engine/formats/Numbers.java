package org.bierlab.engine.formats;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Numbers as files spell them, and as documents hold them. */
public final class Numbers {
  private static final int LONGEST = 100;
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");

  private Numbers() {}

  /** Returns the value of a decimal number, which may have an exponent, or null for other text. */
  public static @Nullable BigDecimal parse(String text) {
    return text.length() <= LONGEST && DECIMAL.matcher(text).matches()
        ? new BigDecimal(text)
        : null;
  }

  /** Returns the node that reading the number from JSON would give, with 5.0 as 5. */
  public static JsonNode json(double value) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    if (value != Math.rint(value) || Math.abs(value) > 0x1p53) {
      return nodes.numberNode(value);
    }
    return value == (int) value ? nodes.numberNode((int) value) : nodes.numberNode((long) value);
  }
}
