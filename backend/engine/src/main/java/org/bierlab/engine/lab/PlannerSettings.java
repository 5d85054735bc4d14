package org.bierlab.engine.lab;

import org.bierlab.engine.api.Keyword;

/**
 * The {@code planner} section.
 *
 * @param strict ingresses are never transit nodes, as the paper asks; off by default
 */
public record PlannerSettings(Goal goal, boolean strict) {
  /** What the planner optimises. */
  public enum Goal implements Keyword {
    FEWEST_SUBSETS,
    FEWEST_COPIES,
    MOST_DISJOINT_PATHS
  }
}
