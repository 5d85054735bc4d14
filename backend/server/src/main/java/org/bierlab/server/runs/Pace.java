package org.bierlab.server.runs;

import org.bierlab.engine.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * How fast a simulation goes.
 *
 * @param usPerSecond simulated microseconds in one second; absent for full speed
 */
record Pace(boolean paused, @Nullable Double usPerSecond) {
  static final double PS_PER_US = 1e6;
  static final Pace FULL_SPEED = new Pace(false, null);

  Pace {
    if (usPerSecond != null && !(usPerSecond > 0 && Double.isFinite(usPerSecond))) {
      throw new InvalidInputException(
          "usPerSecond", "must be a number above 0; leave it out for full speed");
    }
  }

  static Pace of(@Nullable Boolean paused, @Nullable Double usPerSecond) {
    return new Pace(Boolean.TRUE.equals(paused), usPerSecond);
  }

  boolean isLive() {
    return !equals(FULL_SPEED);
  }
}
