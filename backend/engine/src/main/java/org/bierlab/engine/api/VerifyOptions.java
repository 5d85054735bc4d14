package org.bierlab.engine.api;

/**
 * What to verify beyond each link alone and each node alone.
 *
 * @param pairs also every pair of links and nodes
 * @param riskGroups also each of the lab's shared-risk groups
 * @param everySource send each flow from every node in turn
 */
public record VerifyOptions(boolean pairs, boolean riskGroups, boolean everySource) {
  public static final VerifyOptions DEFAULT = new VerifyOptions(false, false, false);
}
