package org.bierlab.engine.api;

import java.util.List;

/**
 * What a lab asks of each switch when all its flows run at their mean rates.
 *
 * @param scenarios the single link and node failures that {@code worst} covers
 */
public record Sizing(int scenarios, List<SwitchSizing> switches) {
  /**
   * One switch.
   *
   * @param links the front ports that its links take
   * @param multicastGroups all its static groups, those of port clusters included
   * @param recirculationPorts the ports that it has
   * @param worst the greatest of each figure over no failure and every single failure
   * @param worstFailure a failure that causes the worst recirculation; empty if none raises it
   */
  public record SwitchSizing(
      String node,
      String model,
      int links,
      TableSizes entries,
      long multicastGroups,
      List<PortCluster> clusters,
      int recirculationPorts,
      SwitchLoad intact,
      SwitchLoad worst,
      Elements worstFailure,
      List<SizingWarning> warnings) {}

  /** The entries in each table. */
  public record TableSizes(long ip, long mpls, long mept, long bift, long btaft, long sBtaft) {}

  /**
   * Ports that one pass serves together.
   *
   * @param host whether the port towards the node's own receiver is among them
   * @param groups the static multicast groups that it takes
   */
  public record PortCluster(List<String> links, boolean host, int groups) {}

  /**
   * The work of one switch.
   *
   * @param passesPerPacket the most passes that the copies of one packet of a flow take here
   * @param recirculationGbps the layer-1 rate offered to recirculation, headers included
   * @param recirculationPortsNeeded the ports that carry that rate; 0 on an ideal switch
   */
  public record SwitchLoad(
      int passesPerPacket, double recirculationGbps, int recirculationPortsNeeded) {}

  /** A limit of the chip, or of the switch's settings, that the lab passes. */
  public record SizingWarning(SizingLimit limit, String message) {}

  /** The limits that sizing checks. */
  public enum SizingLimit implements Keyword {
    PORTS,
    PORT_RATE,
    MULTICAST_GROUPS,
    TABLE_SIZE,
    RECIRCULATION,
    RECIRCULATION_UNDER_FAILURE,
    COPY_LIMIT
  }
}
