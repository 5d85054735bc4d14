package org.bierlab.engine.sweeps;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bierlab.engine.api.InvalidInputException;
import org.bierlab.engine.api.SweepRequest;
import org.bierlab.engine.api.SweepRequest.SweepParameter;
import org.bierlab.engine.formats.Messages;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** All combinations of a sweep's parameters, numbered with the last parameter varying fastest. */
public final class Grid {
  private static final int MOST_PARAMETERS = 32;

  private final List<Dimension> dimensions = new ArrayList<>();
  private final int points;
  private final int repetitions;

  /** Expands the parameters, and refuses more than {@code limit} runs. */
  public Grid(SweepRequest request, int limit) {
    repetitions = Objects.requireNonNullElse(request.repetitions(), 1);
    if (repetitions < 1) {
      throw new InvalidInputException("repetitions", "must be at least 1");
    }
    long runs = withinLimit(repetitions, limit, "repetitions");
    Set<String> names = new HashSet<>();
    Set<String> paths = new HashSet<>();
    for (SweepParameter parameter :
        Objects.requireNonNullElse(request.parameters(), List.<SweepParameter>of())) {
      String place = "parameters[" + dimensions.size() + "]";
      if (dimensions.size() == MOST_PARAMETERS) {
        throw new InvalidInputException(
            place, "a sweep has at most " + MOST_PARAMETERS + " parameters");
      }
      Dimension dimension = Dimension.of(parameter, limit, place);
      String path = parameter.path();
      if (path != null && !paths.add(path.strip())) {
        throw new InvalidInputException(place, Messages.quote(path) + " is varied twice");
      }
      if (!names.add(dimension.quantity().name())) {
        throw new InvalidInputException(
            place,
            "the name "
                + Messages.quote(dimension.quantity().name())
                + " is taken; give each parameter its own");
      }
      dimensions.add(dimension);
      runs = withinLimit(runs * dimension.size(), limit, place);
    }
    points = (int) (runs / repetitions);
  }

  private static long withinLimit(long runs, int limit, String place) {
    if (runs > limit) {
      throw new InvalidInputException(
          place, Messages.pastLimit("runs (" + runs + " or more)", "sweepRuns", limit));
    }
    return runs;
  }

  public int points() {
    return points;
  }

  public int repetitions() {
    return repetitions;
  }

  public int jobs() {
    return points * repetitions;
  }

  /** Changes a lab's document into that of a point. */
  public void apply(int point, JsonNode document) {
    for (int d = 0; d < dimensions.size(); d++) {
      for (Dimension.Change change : dimensions.get(d).levels().get(level(point, d)).changes()) {
        change.path().set(document, change.value());
      }
    }
  }

  /** Returns a point's values by the names of the parameters. */
  public Map<String, @Nullable Object> values(int point) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (int d = 0; d < dimensions.size(); d++) {
      Dimension dimension = dimensions.get(d);
      values.put(dimension.quantity().name(), dimension.levels().get(level(point, d)).value());
    }
    return values;
  }

  /** Returns a point in words, for a message. */
  public String describe(int point) {
    return IntStream.range(0, dimensions.size())
        .mapToObj(
            d ->
                Messages.shorten(dimensions.get(d).quantity().name())
                    + " = "
                    + Messages.shorten(dimensions.get(d).text(level(point, d))))
        .collect(Collectors.joining(", "));
  }

  /**
   * Returns the points to check: all of them, or where there are more than {@code budget}, some
   * that between them hold each parameter's levels, thinned evenly with both ends kept.
   */
  public int[] sample(int budget) {
    if (points <= budget) {
      return IntStream.range(0, points).toArray();
    }
    int count = Math.min(budget, dimensions.stream().mapToInt(Dimension::size).max().orElse(1));
    int[] sample = new int[count];
    for (int i = 0; i < count; i++) {
      for (Dimension dimension : dimensions) {
        long level = Math.round((double) i * (dimension.size() - 1) / Math.max(1, count - 1));
        sample[i] = sample[i] * dimension.size() + (int) level;
      }
    }
    return sample;
  }

  List<Dimension> dimensions() {
    return dimensions;
  }

  int level(int point, int dimension) {
    int rest = point;
    for (int d = dimensions.size() - 1; d > dimension; d--) {
      rest /= dimensions.get(d).size();
    }
    return rest % dimensions.get(dimension).size();
  }
}
