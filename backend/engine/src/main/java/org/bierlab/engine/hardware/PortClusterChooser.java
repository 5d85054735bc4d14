package org.bierlab.engine.hardware;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.bierlab.engine.api.Limits;
import org.bierlab.engine.dataplane.Pipeline;
import org.bierlab.engine.hardware.PassTree.Visit;
import org.bierlab.engine.lab.Flow;
import org.bierlab.engine.lab.Lab;
import org.bierlab.engine.tables.Adjacency;
import org.bierlab.engine.tables.Bift;
import org.bierlab.engine.tables.CompiledLab;
import org.bierlab.engine.tables.Header;
import org.bierlab.engine.tables.PortClusters;
import org.bierlab.engine.tables.Tables;

/**
 * Chooses each switch's port clusters from the ports that the lab's flows use together there, with
 * no failure, within the switch's {@code clusterGroups}.
 */
public final class PortClusterChooser {
  /** Stands among arcs for the port towards the node's own receiver. */
  private static final int HOST = -1;

  private PortClusterChooser() {}

  /** Takes a lab whose tables have no clusters yet. */
  public static PortClusters choose(CompiledLab compiled) {
    Lab lab = compiled.lab();
    PortClusters clusters = PortClusters.none(compiled.graph());
    if (IntStream.range(0, compiled.graph().nodeCount())
        .allMatch(node -> lab.switchOf(node).clusterGroups() == 0)) {
      return clusters;
    }
    demands(compiled)
        .forEach(
            (node, demand) -> {
              List<List<Integer>> chosen =
                  PortPartition.best(demand, lab.switchOf(node).clusterGroups());
              for (int cluster = 0; cluster < chosen.size(); cluster++) {
                for (int port : chosen.get(cluster)) {
                  if (port == HOST) {
                    clusters.ofHost()[node] = cluster;
                  } else {
                    clusters.ofArc()[port] = cluster;
                  }
                }
              }
            });
    return clusters;
  }

  /** Returns, by node, the rate of the packets that leave on each set of ports. */
  private static Map<Integer, Map<List<Integer>, Double>> demands(CompiledLab compiled) {
    Pipeline pipeline = new Pipeline(compiled.tables());
    Map<Integer, Map<List<Integer>, Double>> demands = new HashMap<>();
    List<Flow> flows = compiled.lab().flows();
    for (int flow = 0; flow < flows.size(); flow++) {
      List<Visit> visits =
          PassTree.ofFlow(pipeline, flow, Limits.DEFAULT.copiesPerPacket()).visits();
      for (Visit visit : visits) {
        List<Integer> ports =
            isClone(visit, visits) ? List.of() : portsOf(visit, compiled.tables());
        if (ports.size() > 1) {
          demands
              .computeIfAbsent(visit.node(), unused -> new LinkedHashMap<>())
              .merge(ports, flows.get(flow).traffic().gbps(), Double::sum);
        }
      }
    }
    return demands;
  }

  /** Returns whether a pass only goes on with the BitString of the pass before it. */
  private static boolean isClone(Visit visit, List<Visit> visits) {
    return visit.recirculated()
        && visits.get(visit.cause()).packet().headers().size() == visit.packet().headers().size();
  }

  /** Returns the ports of the active entries that a cluster can serve. */
  private static List<Integer> portsOf(Visit visit, Tables tables) {
    List<Header> headers = visit.packet().headers();
    if (headers.isEmpty() || !(headers.get(0) instanceof Header.Bier header)) {
      return List.of();
    }
    Bift bift = tables.bift(visit.node(), header.si());
    SortedSet<Integer> ports = new TreeSet<>();
    for (Bift.Entry entry : bift == null ? List.<Bift.Entry>of() : bift.entries()) {
      if (entry.match().intersects(header.bits()) && entry.adjacencies().size() == 1) {
        Adjacency adjacency = entry.adjacencies().get(0);
        if (adjacency instanceof Adjacency.Connected connected) {
          ports.add(connected.arc());
        } else if (adjacency instanceof Adjacency.Decap && headers.size() == 1) {
          ports.add(HOST);
        }
      }
    }
    return List.copyOf(ports);
  }
}
