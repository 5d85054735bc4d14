package org.bierlab.benchmarks;

import java.util.Locale;

/** Prints results as the rows of a Markdown table. */
final class Report {
  private Report() {}

  static void heading() {
    Runtime runtime = Runtime.getRuntime();
    System.out.printf(
        Locale.ROOT,
        "Java %s, %d cores, %d MB of heap%n%n",
        Runtime.version(),
        runtime.availableProcessors(),
        runtime.maxMemory() >> 20);
    System.out.println("| what | measured | target | from |\n| --- | --- | --- | --- |");
  }

  static void ratio(String what, double ratio, String target, String from) {
    row(what, number(ratio) + " times", target, from);
  }

  static void row(String what, String measured, String target, String from) {
    System.out.println("| " + String.join(" | ", what, measured, target, from) + " |");
  }

  /** Returns "a against b unit". */
  static String against(double a, double b, String unit) {
    return number(a) + " against " + number(b) + " " + unit;
  }

  static String number(double value) {
    return String.format(Locale.ROOT, value >= 100 ? "%.0f" : value >= 10 ? "%.1f" : "%.2f", value);
  }
}
