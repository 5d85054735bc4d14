package org.bierlab.engine.formats;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A parsed file whose scalars are still the text that was typed. Line 0 is an unknown line. */
public sealed interface Tree {
  int line();

  /** What the syntax alone says about a scalar. */
  enum Kind {
    /** Unquoted, so its place decides whether it is a number, a flag or text. */
    PLAIN,
    QUOTED,
    NULL
  }

  /** A single value. */
  record Scalar(String text, Kind kind, int line) implements Tree {}

  /** A list. */
  record Sequence(List<Tree> items, int line) implements Tree {}

  /** A value with the line of its key. */
  record Entry(Tree value, int line) {}

  /** Values by key, in the order of the file. */
  record Mapping(Map<String, Entry> entries, int line) implements Tree {}

  /** Returns the value of a key, or null if this is no mapping or the key has no value. */
  default @Nullable Tree get(String key) {
    Entry entry = this instanceof Mapping mapping ? mapping.entries().get(key) : null;
    return entry == null || entry.value().isNull() ? null : entry.value();
  }

  /** Returns the text of a key whose value is a scalar. */
  default @Nullable String text(String key) {
    return get(key) instanceof Scalar scalar ? scalar.text() : null;
  }

  /** Returns the items of a key whose value must be a list, and none if it has no value. */
  default List<Tree> items(String key) {
    Tree value = get(key);
    if (value instanceof Sequence list) {
      return list.items();
    } else if (value != null) {
      throw Messages.error(value.line(), key + " must be a list, not " + value.describe());
    }
    return List.of();
  }

  default boolean isNull() {
    return this instanceof Scalar scalar && scalar.kind() == Kind.NULL;
  }

  /** Returns a few words for messages, such as "a list". */
  default String describe() {
    if (this instanceof Scalar scalar) {
      return isNull() ? "nothing" : Messages.quote(scalar.text());
    }
    return this instanceof Sequence ? "a list" : "keys with values";
  }
}
