package org.bierlab.engine.tables;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a router does with a copy whose bit is set (RFC 9262, section 4.2). */
public sealed interface Adjacency {
  /** Sends on a port. */
  record Connected(int arc, boolean doNotClear) implements Adjacency {}

  /**
   * Sends through the underlay. The tunnels are absent where it has no path.
   *
   * @param forRepairs for a copy that is already being repaired, and so must not be turned back
   */
  record Routed(int neighbor, @Nullable Tunnel tunnel, @Nullable Tunnel forRepairs)
      implements Adjacency {}

  /** Takes one choice by the packet's entropy. */
  record Ecmp(List<Adjacency> choices, int seed) implements Adjacency {}

  /** Removes the header. {@code end} is present where the header was a tunnel's. */
  record Decap(TunnelEntry.@Nullable End end) implements Adjacency {}
}
