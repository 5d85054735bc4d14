package org.bierlab.engine.formats;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What can be measured on a link, with the names and units under which files give it. */
enum Quantity {
  RATE(
      "(?:link)?(?:bandwidth|bw|capacity|speed|rate|datarate)",
      "(?<prefix>[kmgt]?)(?:bps|bits?|bitps|bs)|(?<bare>[kmgt])(?:b|be)?",
      "Mbit/s",
      "gbps"),
  DELAY(
      "(?:link|propagation)?(?:delay|latency)",
      "(?<prefix>[num]?)s(?:ec)?(?<bare>)",
      "ms",
      "delayUs"),
  LENGTH("(?:link)?(?:dist|distance|length|len)", "(?<prefix>k?)m(?<bare>)", "km", "km");

  /** What holds for a whole file, and where to say that it was assumed. */
  record Assumptions(boolean ratesInBits, Warnings warnings) {
    /** Speeds with no unit are bit/s if any of them reaches a million. */
    static Assumptions of(List<Draft.Edge> edges, Warnings warnings) {
      boolean large =
          edges.stream()
              .flatMap(edge -> edge.attributes().all().entrySet().stream())
              .filter(entry -> "".equals(RATE.unitOf(entry.getKey())))
              .map(entry -> entry.getValue().number())
              .anyMatch(number -> number != null && number >= 1e6);
      return new Assumptions(large, warnings);
    }
  }

  private static final Pattern VALUE =
      Pattern.compile("([-+]?[\\d.]{1,40}(?:[eE][-+]?\\d{1,3})?)[\\s\\h]*(\\p{L}[\\p{L}/]{0,9})?");
  private static final Map<String, Integer> EXPONENTS =
      Map.of("", 0, "k", 3, "m", 6, "g", 9, "t", 12);
  private static final Map<String, Integer> FRACTIONS = Map.of("", 0, "m", -3, "u", -6, "n", -9);

  private final Pattern name;
  private final Pattern unit;
  private final String usualUnit;
  private final String clearName;

  Quantity(String names, String units, String usualUnit, String clearName) {
    this.name = Pattern.compile(names + "(?:in)?(.*)");
    this.unit = Pattern.compile(units);
    this.usualUnit = usualUnit;
    this.clearName = clearName;
  }

  /**
   * Returns the unit that an attribute's key states, "" for none, or null for another attribute.
   */
  @Nullable String unitOf(String key) {
    if (this == RATE && key.equals("linkspeedraw")) {
      return "bps";
    } else if (key.equals("linkspeed") || key.equals("linkspeedunits")) {
      return null;
    }
    Matcher named = name.matcher(key);
    if (named.matches()) {
      return named.group(1).isEmpty() || unit.matcher(named.group(1)).matches()
          ? named.group(1)
          : null;
    }
    return (key.length() > 3 || key.equals("km"))
            && unit.matcher(key).matches()
            && !key.equals("bits")
        ? key
        : null;
  }

  /** Returns Gbit/s, µs or km; null if the text is no such quantity. */
  @Nullable Double read(Attributes.Attribute attribute, String keyUnit, Assumptions assumptions) {
    Matcher value = VALUE.matcher(attribute.text().strip());
    BigDecimal number = value.matches() ? Numbers.parse(value.group(1)) : null;
    if (number == null || number.signum() < 0) {
      return null;
    }
    String stated = value.group(2) == null ? keyUnit : Attributes.key(value.group(2));
    if (stated.isEmpty()) {
      String assumed = this == RATE && assumptions.ratesInBits() ? "bit/s" : usualUnit;
      if (!attribute.name().equals("dist")) {
        assumptions
            .warnings()
            .add(
                "%s has no unit and was read as %s. Name it %s to be exact."
                    .formatted(Messages.quote(attribute.name()), assumed, clearName));
      }
      stated = Attributes.key(assumed);
    }
    Matcher parts = unit.matcher(stated);
    if (!parts.matches()) {
      return null;
    }
    String prefix = parts.group("prefix") == null ? parts.group("bare") : parts.group("prefix");
    int exponent =
        switch (this) {
          case RATE -> EXPONENTS.getOrDefault(prefix, 0) - 9;
          case DELAY -> FRACTIONS.getOrDefault(prefix, 0) + 6;
          case LENGTH -> EXPONENTS.getOrDefault(prefix, 0) - 3;
        };
    return Math.min(Double.MAX_VALUE, number.scaleByPowerOfTen(exponent).doubleValue());
  }

  String example() {
    return switch (this) {
      case RATE -> "a speed such as 10 or 10 Gbps";
      case DELAY -> "a delay such as 5 or 5 ms";
      case LENGTH -> "a length such as 80 or 80 km";
    };
  }
}
