package org.bierlab.benchmarks;

import java.util.Arrays;
import java.util.function.DoubleSupplier;

/** Measures several things in turn, so that a change in the machine's load meets them all. */
final class Turns {
  private static final int ROUNDS = 5;

  private Turns() {}

  /** Returns each measurement's median over five rounds, after one round to warm up. */
  static double[] medians(DoubleSupplier... measurements) {
    double[][] samples = new double[measurements.length][ROUNDS + 1];
    for (int round = 0; round <= ROUNDS; round++) {
      for (int i = 0; i < measurements.length; i++) {
        samples[i][round] = measurements[i].getAsDouble();
      }
    }
    return Arrays.stream(samples)
        .mapToDouble(values -> Arrays.stream(values).skip(1).sorted().toArray()[ROUNDS / 2])
        .toArray();
  }

  /** Returns the seconds on the wall clock that some work takes. */
  static double seconds(Runnable work) {
    long began = System.nanoTime();
    work.run();
    return (double) (System.nanoTime() - began) / 1e9;
  }
}
