package org.bierlab.server.cli;

/** Spells arguments so that they can be pasted into a POSIX shell. */
final class Shell {
  private Shell() {}

  static String word(String text) {
    return text.matches("[\\w./=-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  static String option(String name, String value) {
    return name + "=" + word(value);
  }
}
