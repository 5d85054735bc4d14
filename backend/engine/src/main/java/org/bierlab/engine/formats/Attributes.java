package org.bierlab.engine.formats;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.bierlab.engine.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of a node or link, by names in which case, spaces and punctuation do not count.
 */
public final class Attributes {
  private static final Set<String> MISSING =
      Set.of("", "-", "nan", "none", "null", "n/a", "na", "#n/a");

  /** An attribute with its name as the file spells it. */
  record Attribute(String name, String text, int line) {
    boolean missing() {
      return MISSING.contains(text.strip().toLowerCase(Locale.ROOT));
    }

    @Nullable Double number() {
      BigDecimal number = Numbers.parse(text.strip());
      return number == null || Double.isInfinite(number.doubleValue())
          ? null
          : number.doubleValue();
    }

    InvalidInputException isNot(String expected) {
      return Messages.error(
          line,
          Messages.shorten(name) + " is " + Messages.quote(text) + ", which is not " + expected);
    }
  }

  private final int line;
  private final Map<String, Attribute> byKey = new LinkedHashMap<>();
  @Nullable Tree switchSettings;

  public Attributes(int line) {
    this.line = line;
  }

  /** Returns the scalars of a mapping, but for the keys that the reader has used itself. */
  static Attributes of(Tree tree, String... used) {
    Attributes attributes = new Attributes(tree.line());
    if (tree instanceof Tree.Mapping mapping) {
      List<String> skipped = List.of(used);
      mapping
          .entries()
          .forEach(
              (name, entry) -> {
                if (entry.value() instanceof Tree.Scalar scalar
                    && !scalar.isNull()
                    && !skipped.contains(name)) {
                  attributes.put(name, scalar.text(), entry.line());
                }
              });
    }
    return attributes;
  }

  /** Returns a name in lower case, with letters and digits alone. */
  static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c == 'µ' || c == 'μ') {
        key.append('u');
      } else if (Character.isLetterOrDigit(c)) {
        key.append(Character.toLowerCase(c));
      }
    }
    return key.toString();
  }

  int line() {
    return line;
  }

  /** Sets an attribute, unless it is set already or there is no text. */
  public Attributes put(String name, @Nullable String text) {
    return put(name, text, line);
  }

  Attributes put(String name, @Nullable String text, int atLine) {
    if (text != null) {
      byKey.putIfAbsent(key(name), new Attribute(name, text, atLine));
    }
    return this;
  }

  /** Returns the first of the keys that has a value. */
  @Nullable Attribute first(String... keys) {
    for (String key : keys) {
      Attribute attribute = byKey.get(key);
      if (attribute != null && !attribute.missing()) {
        return attribute;
      }
    }
    return null;
  }

  Map<String, Attribute> all() {
    return byKey;
  }
}
