package org.bierlab.engine.sweeps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.bierlab.engine.api.SweepResult.Estimate;
import org.junit.jupiter.api.Test;

class EstimatesTest {
  @Test
  void intervalsMatchThePrintedTablesOfStudentsT() {
    Estimate five = new Estimates(0.95).of(new double[] {1, 2, 3, 4, 5});
    assertThat(five.mean()).isEqualTo(3);
    assertThat(five.high()).isCloseTo(3 + 2.7764 * Math.sqrt(2.5 / 5), within(1e-4));
    assertThat(five.low()).isCloseTo(3 - 2.7764 * Math.sqrt(2.5 / 5), within(1e-4));
    assertThat(new Estimates(0.99).of(new double[] {-1, 1}).high()).isCloseTo(63.657, within(1e-3));
  }

  @Test
  void oneSampleHasNoIntervalAndEqualSamplesHaveAnEmptyOne() {
    assertThat(new Estimates(0.95).of(new double[] {7})).isEqualTo(new Estimate(1, 7, null, null));
    assertThat(new Estimates(0.95).of(new double[] {0.1, 0.1, 0.1}))
        .isEqualTo(new Estimate(3, 0.1, 0.1, 0.1));
  }
}
