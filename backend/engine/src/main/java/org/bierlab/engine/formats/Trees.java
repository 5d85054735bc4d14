package org.bierlab.engine.formats;

import java.util.Map;
import java.util.regex.Pattern;
import org.bierlab.engine.api.InvalidInputException;
import org.bierlab.engine.api.Limits;

/** Parses text that is YAML or JSON. */
public final class Trees {
  /** Spaces and lines of comment. */
  static final String BEFORE_JSON = "\\s*+(?://.*+\\s*+){0,50}+";

  private static final Pattern JSON_START = Pattern.compile(BEFORE_JSON + "(\\{\\s*+\"|\\[)");

  private Trees() {}

  /** Parses the text. One that starts like JSON and is neither gets JSON's error. */
  public static Tree parse(String text, Limits limits) {
    if (!JSON_START.matcher(text).lookingAt()) {
      return YamlTree.parse(text, limits);
    }
    try {
      return JsonTree.parse(text, limits);
    } catch (InvalidInputException asJson) {
      try {
        return YamlTree.parse(text, limits);
      } catch (InvalidInputException asYaml) {
        throw asJson;
      }
    }
  }

  static void checkDepth(int depth, int line, Limits limits) {
    if (depth > limits.nesting()) {
      throw Messages.error(
          line, Messages.pastLimit("levels of nesting", "nesting", limits.nesting()));
    }
  }

  static void put(Map<String, Tree.Entry> entries, String key, Tree value, int line) {
    Tree.Entry first = entries.putIfAbsent(key, new Tree.Entry(value, line));
    if (first != null) {
      throw Messages.error(
          line, "the key " + Messages.quote(key) + " is repeated from line " + first.line());
    }
  }
}
