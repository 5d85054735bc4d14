package org.bierlab.engine.sweeps;

import java.util.Locale;

/** Builds SVG text. Everything that users wrote passes through {@link #escape}. */
final class Svg {
  private final StringBuilder text = new StringBuilder();

  /** Appends a line. Coordinates are given as {@code %.1f}. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for one line.
  void add(String format, Object... arguments) {
    text.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }

  void line(double x1, double y1, double x2, double y2, String style) {
    add("<path d=\"M%.1f %.1fL%.1f %.1f\" %s/>", x1, y1, x2, y2, style);
  }

  void text(double x, double y, String anchor, String style, String words) {
    add(
        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" %s>%s</text>",
        x, y, anchor, style, escape(words));
  }

  static String escape(String words) {
    return words
        .replaceAll("[\\p{Cntrl}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
