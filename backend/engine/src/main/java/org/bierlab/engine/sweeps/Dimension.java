package org.bierlab.engine.sweeps;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bierlab.engine.api.InvalidInputException;
import org.bierlab.engine.api.SweepRequest.SweepCase;
import org.bierlab.engine.api.SweepRequest.SweepParameter;
import org.bierlab.engine.api.SweepRequest.SweepRange;
import org.bierlab.engine.api.SweepResult.Quantity;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** One checked parameter of a sweep, with the levels that it takes. */
record Dimension(Quantity quantity, List<Level> levels) {
  /** One value or case, and what it changes in the document. */
  record Level(@Nullable Object value, List<Change> changes) {}

  record Change(SettingPath path, JsonNode value) {}

  static Dimension of(@Nullable SweepParameter parameter, int limit, String place) {
    if (parameter == null) {
      throw new InvalidInputException(place, "is empty");
    }
    List<@Nullable Object> values = parameter.values();
    SweepRange range = parameter.range();
    List<SweepCase> cases = parameter.cases();
    String path = parameter.path();
    if (Stream.of(values, range, cases).filter(Objects::nonNull).count() != 1
        || (path == null) == (cases == null)) {
      throw new InvalidInputException(
          place, "give a path with either values or a range, or else cases");
    }
    List<Level> levels = new ArrayList<>();
    Quantity natural = new Quantity("case", "Case", "");
    if (path != null) {
      SettingPath setting = new SettingPath(path, place + ".path");
      natural = SettingNames.describe(setting);
      List<?> all =
          range == null ? requireNonNull(values) : Ranges.expand(range, limit, place + ".range");
      for (Object value : all) {
        levels.add(new Level(value, List.of(new Change(setting, Json.tree(value)))));
      }
    } else {
      for (SweepCase one : requireNonNull(cases)) {
        levels.add(levelOf(one, place + ".cases[" + levels.size() + "]"));
      }
    }
    if (levels.isEmpty()) {
      throw new InvalidInputException(place, "has no values");
    }
    return new Dimension(
        new Quantity(
            Objects.requireNonNullElse(parameter.name(), natural.name()),
            Objects.requireNonNullElse(parameter.label(), natural.label()),
            natural.unit()),
        levels);
  }

  private static Level levelOf(@Nullable SweepCase one, String place) {
    if (one == null || one.label() == null || one.set() == null) {
      throw new InvalidInputException(place, "a case needs a label and the settings to set");
    }
    // Sorted, so that a section is set before a key inside it whatever order the map has.
    List<Change> changes = new ArrayList<>();
    new TreeMap<>(one.set())
        .forEach(
            (path, value) ->
                changes.add(new Change(new SettingPath(path, place + ".set"), Json.tree(value))));
    return new Level(one.label(), changes);
  }

  int size() {
    return levels.size();
  }

  boolean isNumeric() {
    return levels.stream().allMatch(level -> level.value() instanceof Number);
  }

  double number(int level) {
    return ((Number) requireNonNull(levels.get(level).value())).doubleValue();
  }

  /** Returns a level as it stands on an axis of categories. */
  String text(int level) {
    Object value = levels.get(level).value();
    return value == null ? "not set" : Json.text(value);
  }

  /** Returns a level as it stands in a legend, where a bare number would say nothing. */
  String caption(int level) {
    Object value = levels.get(level).value();
    if (value instanceof String) {
      return text(level);
    }
    return value instanceof Number && !quantity.unit().isEmpty()
        ? text(level) + " " + quantity.unit()
        : quantity.label() + ": " + text(level);
  }
}
