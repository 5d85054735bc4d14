package org.bierlab.engine.api;

import org.jspecify.annotations.Nullable;

/**
 * A synthetic topology. Each kind takes only its own sizes, and all have defaults.
 *
 * @param nodes of a ring (8) or a Waxman graph (50)
 * @param rows of a grid; 4 by default
 * @param columns of a grid; as many as rows by default
 * @param k the even number of ports on a fat tree's switches; 4 by default
 * @param alpha Waxman: the reach of links as a share of the diagonal; 0.15 by default
 * @param beta Waxman: the chance of a link of no length; by default it aims at a mean degree of 4
 * @param seed 1 by default; only Waxman graphs are random
 * @param gbps of every link
 * @param delayUs of every link; by default a Waxman link's follows from its length
 */
public record GenerateRequest(
    TopologyKind kind,
    @Nullable Integer nodes,
    @Nullable Integer rows,
    @Nullable Integer columns,
    @Nullable Integer k,
    @Nullable Double alpha,
    @Nullable Double beta,
    @Nullable Long seed,
    @Nullable Double gbps,
    @Nullable Double delayUs) {

  /** The families of graphs. */
  public enum TopologyKind implements Keyword {
    RING,
    GRID,
    FAT_TREE,
    WAXMAN
  }
}
