package org.bierlab.engine.sweeps;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.statistics.distribution.TDistribution;
import org.bierlab.engine.api.SweepResult.Estimate;

/** The mean of independent samples, and its two-sided Student-t confidence interval. */
final class Estimates {
  private final double confidence;
  private final Map<Integer, Double> quantiles = new HashMap<>();

  Estimates(double confidence) {
    this.confidence = confidence;
  }

  Estimate of(double[] samples) {
    int n = samples.length;
    // Summing the differences keeps the mean of equal samples exact.
    double mean = samples[0] + Arrays.stream(samples).map(x -> x - samples[0]).sum() / n;
    if (n == 1) {
      return new Estimate(1, mean, null, null);
    }
    double variance = Arrays.stream(samples).map(x -> (x - mean) * (x - mean)).sum() / (n - 1);
    double t =
        quantiles.computeIfAbsent(
            n - 1, df -> TDistribution.of(df).inverseSurvivalProbability((1 - confidence) / 2));
    double half = t * Math.sqrt(variance / n);
    return new Estimate(n, mean, mean - half, mean + half);
  }
}
