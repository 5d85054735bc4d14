package org.bierlab.engine.lab;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Nodes and full-duplex links. Links may be parallel, and none joins a node to itself. */
public record Topology(List<Node> nodes, List<Link> links) {

  /**
   * A router.
   *
   * @param bfer whether it can be a receiver
   * @param bfrId 1 to 65535 and unique; the engine numbers the others
   * @param switchSettings the lab's settings with this node's {@code switch} laid over them
   */
  public record Node(
      String id,
      @Nullable String label,
      @Nullable Double lat,
      @Nullable Double lon,
      boolean bfer,
      @Nullable Integer bfrId,
      @Nullable SwitchSettings switchSettings) {}

  /** A link. Its metric lies between 0.001 and 10^8. */
  public record Link(String id, String a, String b, double gbps, double delayUs, double metric) {}
}
