package org.bierlab.engine.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.bierlab.engine.formats.Attributes.Attribute;
import org.bierlab.engine.formats.Quantity.Assumptions;
import org.jspecify.annotations.Nullable;

/** The speed, delay, length and metric that a link's attributes state. */
record LinkMeasures(
    @Nullable Double gbps, @Nullable Double delayUs, @Nullable Double km, @Nullable Double metric) {
  private static final List<String> METRICS =
      List.of("metric", "igpmetric", "igpweight", "ospfcost", "weight", "cost");
  private static final String[] SPEED_LABELS = {"linklabel", "label"};

  /** Returns whether an attribute's key is that of a number that is read. */
  static boolean isMeasure(String key) {
    return METRICS.contains(key)
        || Arrays.stream(Quantity.values()).anyMatch(quantity -> quantity.unitOf(key) != null);
  }

  /** Returns whether the key is read, or belongs to one that is. */
  static boolean isUsed(String key) {
    return isMeasure(key) || key.startsWith("linkspeed") || key.equals("linklabel");
  }

  static LinkMeasures of(Attributes attributes, String link, Assumptions assumptions) {
    Double gbps = read(Quantity.RATE, attributes, link, assumptions);
    if (gbps == null) {
      gbps = fromLabels(attributes, link, assumptions);
    }
    return new LinkMeasures(
        gbps == null || gbps == 0 ? null : gbps,
        read(Quantity.DELAY, attributes, link, assumptions),
        read(Quantity.LENGTH, attributes, link, assumptions),
        metric(attributes));
  }

  /** Takes the first attribute whose name states a unit, or else the first without one. */
  private static @Nullable Double read(
      Quantity quantity, Attributes attributes, String link, Assumptions assumptions) {
    Attribute best = null;
    String unit = "";
    for (Map.Entry<String, Attribute> entry : attributes.all().entrySet()) {
      String stated = quantity.unitOf(entry.getKey());
      if (stated != null
          && !entry.getValue().missing()
          && (best == null || (unit.isEmpty() && !stated.isEmpty()))) {
        best = entry.getValue();
        unit = stated;
      }
    }
    if (best == null) {
      return null;
    }
    Double value = quantity.read(best, unit, assumptions);
    if (value == null && quantity == Quantity.RATE && !best.text().strip().startsWith("-")) {
      value = fromLabel(best, link, assumptions);
    }
    if (value == null) {
      throw best.isNot(quantity.example());
    }
    return value;
  }

  /** The Topology Zoo gives a speed as a number with a separate unit, or only in a label. */
  private static @Nullable Double fromLabels(
      Attributes attributes, String link, Assumptions assumptions) {
    Attribute speed = attributes.first("linkspeed");
    if (speed != null) {
      Attribute unit = attributes.first("linkspeedunits");
      Double gbps =
          Quantity.RATE.read(speed, unit == null ? "" : Attributes.key(unit.text()), assumptions);
      gbps = gbps == null ? fromLabel(speed, link, assumptions) : gbps;
      if (gbps != null) {
        return gbps;
      }
    }
    Attribute label = attributes.first(SPEED_LABELS);
    return label == null ? null : fromLabel(label, link, assumptions);
  }

  private static @Nullable Double fromLabel(Attribute label, String link, Assumptions assumptions) {
    Double gbps = SpeedLabel.gbps(label.text());
    if (gbps != null) {
      assumptions
          .warnings()
          .add(
              "Speeds read from free text, taking a bound or the lower end of a range",
              link + " (" + label.text() + ")");
    }
    return gbps;
  }

  private static @Nullable Double metric(Attributes attributes) {
    Attribute metric = attributes.first(METRICS.toArray(String[]::new));
    if (metric == null) {
      return null;
    }
    Double value = metric.number();
    if (value == null || value < 0) {
      throw metric.isNot("a positive number");
    }
    return value;
  }
}
