package org.bierlab.engine.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What failures do to a lab's flows. The counts run over all (scenario, flow, receiver), and over
 * all sources where every node is one.
 *
 * @param cutOff receivers with no physical path from the source, or that failed themselves
 * @param lost receivers that have a path and get nothing
 * @param duplicated receivers that get more than one copy
 * @param looped scenarios in which a copy runs out of TTL or the copies pass their limit
 * @param findings the faults, each with its witness, in the order of the scenarios
 * @param findingsOmitted findings that are counted but not listed
 * @param intact the same counts with no failure, which the totals leave out
 * @param impacts what each link and each node does when it fails alone
 */
public record Verification(
    long scenarios,
    long cutOff,
    long lost,
    long duplicated,
    long looped,
    List<Fault> findings,
    long findingsOmitted,
    Intact intact,
    List<Impact> impacts,
    List<LinkLoad> linkLoads,
    Stretch stretch) {

  /** Returns whether anything avoidable went wrong, with or without a failure. */
  public boolean faulty() {
    return lost + duplicated + looped + intact.lost() + intact.duplicated() > 0 || intact.looped();
  }

  /**
   * The network with no failure.
   *
   * @param transmissions link transmissions for one packet of each flow from its own source
   */
  public record Intact(
      long cutOff, long lost, long duplicated, boolean looped, long transmissions) {}

  /**
   * One flow going wrong in one scenario.
   *
   * @param count the receivers concerned
   * @param receivers some of them
   */
  public record Fault(
      FaultKind kind, String message, int count, List<String> receivers, TraceRequest witness) {}

  /** The avoidable faults. */
  public enum FaultKind implements Keyword {
    LOST,
    DUPLICATED,
    LOOPED
  }

  /** The counts for one failed element. Either {@code link} or {@code node} is present. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Impact(
      @Nullable String link,
      @Nullable String node,
      long cutOff,
      long lost,
      long duplicated,
      boolean looped) {}

  /**
   * The offered layer-1 load on a link's busier direction, headers included.
   *
   * @param worstFailure a scenario with the worst load; empty if no failure raises the load
   */
  public record LinkLoad(
      String link,
      double capacityGbps,
      double intactGbps,
      double worstGbps,
      Elements worstFailure) {}

  /**
   * For receivers that get exactly one copy, the metric of its way over that of the shortest path
   * in the intact network. {@code mean} and {@code max} run over all scenarios. All are 0 where
   * nothing arrives.
   */
  public record Stretch(double intactMean, double intactMax, double mean, double max) {}
}
