package org.bierlab.engine.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bierlab.engine.api.Limits;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;

/** Reads JSON into a {@link Tree}. */
public final class JsonTree {
  /** Python writes NaN for a missing number, and people leave comments and trailing commas. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private JsonTree() {}

  static Tree parse(String text, Limits limits) {
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
      parser.nextToken();
      Tree tree = value(parser, 1, limits, new ValueBudget(limits));
      if (parser.nextToken() != null) {
        throw Messages.error(line(parser), "more text follows the end of the JSON document");
      }
      return tree;
    } catch (JacksonException e) {
      String cause = String.valueOf(e.getOriginalMessage());
      throw Messages.error(
          e.getLocation() == null ? 0 : e.getLocation().getLineNr(),
          e instanceof UnexpectedEndOfInputException || cause.contains("end-of-input")
              ? "the JSON ends before all its brackets are closed; the file may be cut off"
              : "not valid JSON: "
                  + cause.split(" \\((for |start marker)|, from `|: enable", 2)[0]);
    }
  }

  /** Returns the tree of a document that was never text, so that it has no lines. */
  public static Tree of(JsonNode node, Limits limits) {
    return of(node, 1, limits);
  }

  private static Tree of(JsonNode node, int depth, Limits limits) {
    if (node.isObject()) {
      Trees.checkDepth(depth, 0, limits);
      Map<String, Tree.Entry> entries = new LinkedHashMap<>();
      node.forEachEntry((key, value) -> Trees.put(entries, key, of(value, depth + 1, limits), 0));
      return new Tree.Mapping(entries, 0);
    } else if (node.isArray()) {
      Trees.checkDepth(depth, 0, limits);
      return new Tree.Sequence(node.valueStream().map(n -> of(n, depth + 1, limits)).toList(), 0);
    } else if (node.isNull() || node.isMissingNode()) {
      return new Tree.Scalar("", Tree.Kind.NULL, 0);
    }
    return new Tree.Scalar(
        node.asString(), node.isString() ? Tree.Kind.QUOTED : Tree.Kind.PLAIN, 0);
  }

  private static Tree value(JsonParser parser, int depth, Limits limits, ValueBudget budget) {
    int line = line(parser);
    budget.spend(1, line);
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Trees.checkDepth(depth, line, limits);
      Map<String, Tree.Entry> entries = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        int keyLine = line(parser);
        parser.nextToken();
        Trees.put(entries, key, value(parser, depth + 1, limits, budget), keyLine);
      }
      return new Tree.Mapping(entries, line);
    } else if (token == JsonToken.START_ARRAY) {
      Trees.checkDepth(depth, line, limits);
      List<Tree> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(parser, depth + 1, limits, budget));
      }
      return new Tree.Sequence(items, line);
    } else if (token == JsonToken.VALUE_NULL) {
      return new Tree.Scalar("", Tree.Kind.NULL, line);
    }
    return new Tree.Scalar(
        parser.getString(),
        token == JsonToken.VALUE_STRING ? Tree.Kind.QUOTED : Tree.Kind.PLAIN,
        line);
  }

  private static int line(JsonParser parser) {
    return parser.currentTokenLocation().getLineNr();
  }
}
