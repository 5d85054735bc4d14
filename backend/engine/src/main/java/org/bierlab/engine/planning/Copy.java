package org.bierlab.engine.planning;

import org.bierlab.engine.bits.Bits;

/**
 * One copy that a source makes of a flow's packets.
 *
 * @param tree the subset's arcs; empty for a BitString that the user wrote
 * @param receivers as nodes
 */
public record Copy(SubsetPaths paths, Approach approach, Bits bits, int[] tree, int[] receivers) {
  public SubsetGraph subset() {
    return paths.subset();
  }
}
