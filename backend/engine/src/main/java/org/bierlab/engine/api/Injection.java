package org.bierlab.engine.api;

import org.jspecify.annotations.Nullable;

/**
 * Failures and restorations that a user made in a running simulation.
 *
 * @param atPs the simulated time in picoseconds, which a replay needs exactly
 */
public record Injection(long atPs, Elements fail, Elements restore) {
  public Injection(long atPs, @Nullable Elements fail, @Nullable Elements restore) {
    this.atPs = atPs;
    this.fail = fail == null ? Elements.NONE : fail;
    this.restore = restore == null ? Elements.NONE : restore;
  }
}
