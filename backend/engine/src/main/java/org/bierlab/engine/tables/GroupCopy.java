package org.bierlab.engine.tables;

import org.jspecify.annotations.Nullable;

/** One member of the static multicast group that the IP table picks for a flow. */
public sealed interface GroupCopy {
  /** IP multicast to a neighbour. */
  record Native(int arc) implements GroupCopy {}

  /** IP multicast to the node's own receiver. */
  record Host() implements GroupCopy {}

  /** A copy for one set, in a tunnel unless the source is its ingress. */
  record Encapsulated(Header.Bier header, @Nullable Tunnel tunnel) implements GroupCopy {}
}
