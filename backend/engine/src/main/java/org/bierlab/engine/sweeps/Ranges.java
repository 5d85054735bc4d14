package org.bierlab.engine.sweeps;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.bierlab.engine.api.InvalidInputException;
import org.bierlab.engine.api.SweepRequest.SweepRange;
import org.bierlab.engine.formats.Messages;

/** Expands a range in decimal arithmetic, so that steps of 0.1 reach 0.3 exactly. */
final class Ranges {
  private Ranges() {}

  static List<Object> expand(SweepRange range, int limit, String place) {
    Double step = range.step();
    Double factor = range.factor();
    if (!Double.isFinite(range.from()) || !Double.isFinite(range.to())) {
      throw new InvalidInputException(place, "from and to must be finite numbers");
    }
    if (range.to() < range.from()) {
      throw new InvalidInputException(place + ".to", "must not be less than from");
    }
    if (step != null && factor != null) {
      throw new InvalidInputException(place, "give a step or a factor, not both");
    }
    if (step != null && !(step > 0 && Double.isFinite(step))) {
      throw new InvalidInputException(place + ".step", "must be above 0");
    }
    if (factor != null && !(factor > 1 && Double.isFinite(factor) && range.from() > 0)) {
      throw new InvalidInputException(place + ".factor", "must be above 1, and from above 0");
    }
    List<Object> values = new ArrayList<>();
    BigDecimal end = BigDecimal.valueOf(range.to());
    BigDecimal value = BigDecimal.valueOf(range.from());
    while (value.compareTo(end) <= 0) {
      if (values.size() == limit) {
        throw new InvalidInputException(place, Messages.pastLimit("values", "sweepRuns", limit));
      }
      values.add(number(value.doubleValue()));
      value =
          factor != null
              ? value.multiply(BigDecimal.valueOf(factor), MathContext.DECIMAL64)
              : value.add(step == null ? BigDecimal.ONE : BigDecimal.valueOf(step));
    }
    return values;
  }

  /** Returns a whole value as an integer, since many settings take no other. */
  private static Object number(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return (long) value;
    }
    return value;
  }
}
