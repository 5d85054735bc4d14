package org.bierlab.engine.formats;

import java.math.BigDecimal;

/** The values that a lab allows for a quantity. Imports keep to the same ones. */
public record Range(double min, double max) {
  public static final Range GBPS = new Range(1e-5, 1e5);
  public static final Range DELAY_US = new Range(0, 1e7);
  public static final Range METRIC = new Range(1e-3, 1e8);
  public static final Range LATITUDE = new Range(-90, 90);
  public static final Range LONGITUDE = new Range(-180, 180);

  public boolean contains(double value) {
    return value >= min && value <= max;
  }

  public double clamp(double value) {
    return Math.max(min, Math.min(max, value));
  }

  /** Returns a finite number with no exponent and no trailing zeros. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    return "from " + plain(min) + " to " + plain(max);
  }
}
