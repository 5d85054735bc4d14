package org.bierlab.engine.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bierlab.engine.bits.Bits;
import org.bierlab.engine.graph.Failures;
import org.bierlab.engine.graph.Graph;
import org.bierlab.engine.graph.Multigraph;
import org.bierlab.engine.graph.Route;
import org.bierlab.engine.planning.Approach;
import org.bierlab.engine.planning.Blueprint;
import org.bierlab.engine.planning.Copy;
import org.bierlab.engine.planning.Demand;
import org.bierlab.engine.planning.FlowPlanner;
import org.bierlab.engine.planning.SubsetGraph;
import org.bierlab.engine.planning.SubsetPaths;
import org.bierlab.engine.planning.Trees;
import org.jspecify.annotations.Nullable;

/**
 * Installs the per-group state of flows: at the source alone in BIER and BIER-TE, along the tree in
 * IP multicast.
 */
final class FlowInstaller {
  private final Blueprint blueprint;
  private final Graph graph;
  private final Failures failures;
  private final FlowPlanner planner;
  private final TunnelInstaller tunnels;
  private final Layer layer;
  private final Map<Integer, Map<Approach, Tunnel>> subsetTunnels = new HashMap<>();

  FlowInstaller(
      Blueprint blueprint,
      Failures failures,
      List<SubsetPaths> subsets,
      TunnelInstaller tunnels,
      Layer layer) {
    this.blueprint = blueprint;
    this.graph = blueprint.graph();
    this.failures = failures;
    this.tunnels = tunnels;
    this.layer = layer;
    planner = new FlowPlanner(blueprint, subsets, failures);
  }

  void install(Demand demand) {
    List<GroupCopy> atSource = group(demand.source(), demand);
    switch (blueprint.settings().mode()) {
      case BIER_TE ->
          planner
              .copies(demand)
              .forEach(
                  copy ->
                      atSource.add(
                          new GroupCopy.Encapsulated(
                              header(demand, copy.subset().si(), copy.bits()), tunnel(copy))));
      case BIER ->
          blueprint
              .plainBitStrings(demand)
              .forEach(
                  (si, bits) ->
                      atSource.add(new GroupCopy.Encapsulated(header(demand, si, bits), null)));
      case IP_MULTICAST -> installTree(demand);
    }
  }

  private List<GroupCopy> group(int node, Demand demand) {
    return layer.write(node).groups().computeIfAbsent(demand.index(), flow -> new ArrayList<>());
  }

  private void installTree(Demand demand) {
    if (demand.receivers().get(demand.source())) {
      group(demand.source(), demand).add(new GroupCopy.Host());
    }
    for (int arc : Trees.physical(blueprint, demand, failures)) {
      group(graph.from(arc), demand).add(new GroupCopy.Native(arc));
      if (demand.receivers().get(graph.to(arc))) {
        group(graph.to(arc), demand).add(new GroupCopy.Host());
      }
    }
  }

  private Header.Bier header(Demand demand, int si, Bits bits) {
    return new Header.Bier(
        si,
        bits,
        blueprint.settings().ttl(),
        false,
        demand.entropy(),
        blueprint.bfrIds()[demand.source()]);
  }

  private @Nullable Tunnel tunnel(Copy copy) {
    if (copy.approach().isLocal()) {
      return null;
    }
    return subsetTunnels
        .computeIfAbsent(copy.subset().si(), si -> new HashMap<>())
        .computeIfAbsent(
            copy.approach(),
            approach ->
                tunnels.install(
                    blueprint.settings().tunnel(),
                    approach.segments(),
                    Tunnel.Purpose.SUBSET,
                    new TunnelEntry.End(null, true),
                    egressProtection(copy)));
  }

  private @Nullable Detour egressProtection(Copy copy) {
    Route toBackup = copy.approach().toBackup();
    if (toBackup == null) {
      return null;
    }
    int[] arcs = copy.approach().route().arcs();
    SubsetGraph subset = copy.subset();
    Btaft standIn =
        new BtaftBuilder(blueprint.settings(), copy.paths(), tunnels)
            .forIngress(
                subset.member(toBackup.end()),
                subset.member(copy.approach().ingress()),
                Multigraph.linkOf(arcs[arcs.length - 1]));
    return tunnels.redirect(blueprint.settings().tunnel(), toBackup, standIn, true);
  }
}
