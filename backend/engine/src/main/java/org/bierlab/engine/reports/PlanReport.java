package org.bierlab.engine.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bierlab.engine.api.Plan;
import org.bierlab.engine.graph.Blocks;
import org.bierlab.engine.graph.Failures;
import org.bierlab.engine.graph.Graph;
import org.bierlab.engine.graph.Multigraph;
import org.bierlab.engine.graph.Route;
import org.bierlab.engine.lab.BierSettings;
import org.bierlab.engine.planning.Approach;
import org.bierlab.engine.planning.Blueprint;
import org.bierlab.engine.planning.Copy;
import org.bierlab.engine.planning.Demand;
import org.bierlab.engine.planning.FlowPlanner;
import org.bierlab.engine.planning.SubsetGraph;
import org.bierlab.engine.planning.SubsetPaths;
import org.bierlab.engine.planning.Trees;

/** Describes a planned lab's subsets, tunnels and trees by their ids. */
public final class PlanReport {
  private final List<Demand> demands;
  private final Blueprint blueprint;
  private final Graph graph;
  private final List<SubsetPaths> paths;
  private final FlowPlanner planner;
  private final List<Plan.PlanFinding> findings = new ArrayList<>();
  private final List<Plan.PlannedTunnel> tunnels = new ArrayList<>();
  private final Map<Integer, List<Copy>> copiesBySet = new HashMap<>();

  private PlanReport(Blueprint blueprint) {
    this.blueprint = blueprint;
    graph = blueprint.graph();
    demands = Demand.of(blueprint.lab(), graph);
    paths = blueprint.paths(Failures.NONE);
    planner = new FlowPlanner(blueprint, paths, Failures.NONE);
  }

  /** Asks for {@code transportSets}, which takes the tables, only where tunnels are BIER-TE. */
  public static Plan of(Blueprint blueprint, IntSupplier transportSets) {
    return new PlanReport(blueprint)
        .plan(
            blueprint.settings().tunnel() == BierSettings.TunnelType.BIER_TE
                ? transportSets.getAsInt()
                : 0);
  }

  private Plan plan(int transportSets) {
    BierSettings settings = blueprint.settings();
    List<Plan.PlannedFlow> flows = demands.stream().map(this::flow).toList();
    List<Plan.PlannedSubset> subsets =
        settings.mode() == BierSettings.Mode.BIER ? plainSets() : subsets();
    Blocks blocks = blueprint.blocks();
    return new Plan(
        settings.mode().keyword(),
        settings.bitStringLength(),
        blueprint.lab().subsets().isEmpty() || settings.mode() != BierSettings.Mode.BIER_TE,
        subsets,
        tunnels,
        flows,
        transportSets,
        IntStream.range(0, graph.linkCount())
            .filter(blocks::isBridge)
            .mapToObj(graph::linkId)
            .toList(),
        nodeIds(IntStream.range(0, graph.nodeCount()).filter(blocks::isCutVertex)),
        flows.stream().mapToLong(this::groupEntries).sum(),
        findings.stream()
            .distinct()
            .sorted(Comparator.comparing(Plan.PlanFinding::severity).reversed())
            .toList());
  }

  /** A group has an entry at its source, and in IP multicast behind each link of its tree. */
  private long groupEntries(Plan.PlannedFlow flow) {
    return blueprint.settings().mode() == BierSettings.Mode.IP_MULTICAST
        ? 1L + flow.copies().get(0).links().size()
        : 1;
  }

  private Plan.PlannedFlow flow(Demand demand) {
    List<Copy> copies =
        blueprint.settings().mode() == BierSettings.Mode.BIER_TE
            ? planner.copies(demand)
            : List.of();
    copies.forEach(
        copy -> copiesBySet.computeIfAbsent(copy.subset().si(), si -> new ArrayList<>()).add(copy));
    String source = graph.nodeId(demand.source());
    int[] connected =
        demand.receivers().stream()
            .filter(
                node ->
                    blueprint.blocks().component(node)
                        == blueprint.blocks().component(demand.source()))
            .toArray();
    List<Plan.PlannedCopy> planned =
        switch (blueprint.settings().mode()) {
          case BIER_TE ->
              copies.stream()
                  .map(
                      copy ->
                          new Plan.PlannedCopy(
                              copy.subset().si(),
                              graph.nodeId(copy.approach().ingress()),
                              copy.bits().positions(),
                              Arrays.stream(copy.tree())
                                  .mapToObj(arc -> copy.subset().edge(arc).id())
                                  .toList(),
                              nodeIds(Arrays.stream(copy.receivers()))))
                  .toList();
          case BIER ->
              blueprint.plainBitStrings(demand).entrySet().stream()
                  .map(
                      set ->
                          new Plan.PlannedCopy(
                              set.getKey(),
                              source,
                              set.getValue().positions(),
                              List.of(),
                              nodeIds(
                                  Arrays.stream(connected)
                                      .filter(node -> blueprint.plainSet(node) == set.getKey()))))
                  .toList();
          case IP_MULTICAST ->
              List.of(
                  new Plan.PlannedCopy(
                      0,
                      source,
                      List.of(),
                      Arrays.stream(Trees.physical(blueprint, demand, Failures.NONE))
                          .map(Multigraph::linkOf)
                          .mapToObj(graph::linkId)
                          .toList(),
                      nodeIds(Arrays.stream(connected))));
        };
    Set<String> served =
        planned.stream().flatMap(copy -> copy.receivers().stream()).collect(Collectors.toSet());
    Plan.PlannedFlow flow =
        new Plan.PlannedFlow(
            demand.flow().id(),
            planned,
            demand.flow().receivers().stream().filter(id -> !served.contains(id)).toList());
    findings.addAll(FlowCheck.findings(blueprint, demand, flow, copies));
    return flow;
  }

  /**
   * A subset that no flow enters is shown as the first source, or failing that the first node,
   * would enter it.
   */
  private List<Plan.PlannedSubset> subsets() {
    int source = demands.isEmpty() ? 0 : demands.get(0).source();
    List<Plan.PlannedSubset> subsets = new ArrayList<>();
    for (SubsetPaths subset : paths) {
      List<Copy> copies = copiesBySet.getOrDefault(subset.subset().si(), List.of());
      List<Approach> used = copies.stream().map(Copy::approach).distinct().toList();
      used.stream()
          .filter(approach -> !approach.isLocal())
          .forEach(approach -> tunnels.add(tunnel(subset.subset().si(), approach)));
      subsets.add(
          subset(
              subset.subset(),
              used.isEmpty() ? Stream.ofNullable(planner.approach(source, subset)).toList() : used,
              copies));
    }
    return subsets;
  }

  private Plan.PlannedTunnel tunnel(int si, Approach approach) {
    Route toBackup = approach.toBackup();
    return new Plan.PlannedTunnel(
        graph.nodeId(approach.source()),
        si,
        graph.nodeId(approach.ingress()),
        approach.route().linkIds(graph),
        toBackup == null ? null : graph.nodeId(toBackup.end()),
        toBackup == null ? List.of() : toBackup.linkIds(graph));
  }

  private Plan.PlannedSubset subset(
      SubsetGraph subset, List<Approach> approaches, List<Copy> copies) {
    Set<Integer> ingresses = new LinkedHashSet<>(subset.ingresses().nodes());
    Set<Plan.IngressBackup> backups = new LinkedHashSet<>();
    new TreeMap<>(subset.ingresses().backups())
        .forEach(
            (ingress, listed) -> listed.forEach(backup -> backups.add(backup(ingress, backup))));
    for (Approach approach : approaches) {
      if (!approach.isLocal() || subset.ingresses().nodes().isEmpty()) {
        approach.ingresses().forEach(ingresses::add);
      }
      approach
          .ingresses()
          .skip(1)
          .forEach(backup -> backups.add(backup(approach.ingress(), backup)));
    }
    return new Plan.PlannedSubset(
        subset.si(),
        nodeIds(IntStream.range(0, subset.nodeCount()).map(subset::node)),
        subset.edges().stream()
            .filter(edge -> !edge.virtual())
            .map(SubsetGraph.Edge::id)
            .distinct()
            .toList(),
        subset.edges().stream()
            .filter(SubsetGraph.Edge::virtual)
            .map(
                edge ->
                    new Plan.PlannedVirtualLink(
                        edge.id(),
                        graph.nodeId(edge.route().start()),
                        graph.nodeId(edge.route().end()),
                        edge.route().linkIds(graph)))
            .distinct()
            .toList(),
        ingresses.stream().map(graph::nodeId).toList(),
        List.copyOf(backups),
        subset.bitsUsed(),
        BitMeanings.of(graph, subset),
        new SubsetCheck(blueprint, subset, findings).check(approaches, copies));
  }

  private Plan.IngressBackup backup(int ingress, int backup) {
    return new Plan.IngressBackup(graph.nodeId(ingress), graph.nodeId(backup));
  }

  /** Plain BIER's sets have no shape to check: the underlay routes and repairs them. */
  private List<Plan.PlannedSubset> plainSets() {
    return blueprint.plainSets().entrySet().stream()
        .map(
            set ->
                new Plan.PlannedSubset(
                    set.getKey(),
                    set.getValue().stream().map(graph::nodeId).toList(),
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    set.getValue().size(),
                    set.getValue().stream()
                        .map(
                            node -> BitMeanings.decap(blueprint.plainBit(node), graph.nodeId(node)))
                        .sorted(Comparator.comparingInt(Plan.BitMeaning::bit))
                        .toList(),
                    new Plan.Requirements(true, true, true, true)))
        .toList();
  }

  private List<String> nodeIds(IntStream nodes) {
    return nodes.mapToObj(graph::nodeId).toList();
  }
}
