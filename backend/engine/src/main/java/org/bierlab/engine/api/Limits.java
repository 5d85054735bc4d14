package org.bierlab.engine.api;

/**
 * Bounds on one input and on the work that it may cause.
 *
 * @param copiesPerPacket pipeline passes that the copies of one packet may take in all
 */
public record Limits(
    long fileBytes,
    int nesting,
    int yamlAliases,
    int nodes,
    int links,
    int flows,
    int events,
    int copiesPerPacket,
    int sweepRuns) {
  public static final Limits DEFAULT =
      new Limits(32L << 20, 64, 1_000, 20_000, 100_000, 10_000, 10_000, 250_000, 10_000);
}
