package org.bierlab.server.cli;

import picocli.CommandLine.Option;

/** A command whose result is tables for people, or JSON for scripts. */
abstract class Report<T> extends Verb {
  @Option(names = "--json", order = 80, description = "Print JSON in place of tables.")
  boolean json;

  abstract T compute(Output out);

  abstract void print(T result, Output out);

  /** Returns whether standard output carries a file instead of the result. */
  boolean printsFile() {
    return false;
  }

  @Override
  void execute(Output out) {
    T result = compute(out);
    if (printsFile()) {
      return;
    }
    if (json) {
      out.json(result);
    } else {
      print(result, out);
    }
  }
}
