package org.bierlab.engine.hardware;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.bierlab.engine.api.Progress;
import org.bierlab.engine.dataplane.Pipeline;
import org.bierlab.engine.dataplane.PortRegister;
import org.bierlab.engine.graph.Failures;
import org.bierlab.engine.graph.Graph;
import org.bierlab.engine.graph.Multigraph;
import org.bierlab.engine.hardware.PassTree.Visit;
import org.bierlab.engine.lab.Lab;
import org.bierlab.engine.lab.Traffic;
import org.bierlab.engine.simulation.Chip;
import org.bierlab.engine.tables.CompiledLab;

/**
 * The passes and the recirculated rate at every switch, with no failure and at worst over all
 * single failures. A failure changes only the passes that sent onto what failed, so only those and
 * their effects are walked again: the cost is a tree's size times its depth, for each flow.
 *
 * <p>Scenarios are numbered links first, then nodes.
 */
final class Workload {
  private static final double NOISE_GBPS = 1e-9;

  final int[] intactPasses;
  final int[] worstPasses;
  final double[] intactGbps;
  final double[] worstGbps;
  final Failures[] worstFailure;

  /** The flows whose copies passed the limit, so that their figures are too low. */
  final BitSet truncatedFlows = new BitSet();

  private final Lab lab;
  private final Graph graph;
  private final Pipeline pipeline;
  private final int limit;

  /** For each scenario, by node, what it adds to the recirculated rate. */
  private final Map<Integer, Map<Integer, Double>> extraGbps = new TreeMap<>();

  Workload(CompiledLab compiled, int limit, Progress progress) {
    lab = compiled.lab();
    graph = compiled.graph();
    pipeline = new Pipeline(compiled.tables());
    this.limit = limit;
    intactPasses = new int[graph.nodeCount()];
    worstPasses = new int[graph.nodeCount()];
    intactGbps = new double[graph.nodeCount()];
    int flows = lab.flows().size();
    for (int flow = 0; flow < flows; flow++) {
      double done = flow;
      add(flow, share -> progress.report((done + share) / flows));
    }
    worstGbps = intactGbps.clone();
    worstFailure = new Failures[graph.nodeCount()];
    Arrays.fill(worstFailure, Failures.NONE);
    extraGbps.forEach(
        (scenario, byNode) -> byNode.forEach((n, extra) -> raise(n, extra, scenario)));
  }

  private void raise(int node, double extra, int scenario) {
    if (intactGbps[node] + extra > worstGbps[node] + NOISE_GBPS) {
      worstGbps[node] = intactGbps[node] + extra;
      worstFailure[node] = failuresOf(scenario);
    }
  }

  private void add(int flow, Progress progress) {
    progress.report(0);
    PassTree tree = PassTree.ofFlow(pipeline, flow, limit);
    Map<Integer, Tally> intact = new HashMap<>();
    count(tree.visits(), 1, intact);
    intact.forEach(
        (node, tally) -> {
          intactPasses[node] = Math.max(intactPasses[node], tally.passes);
          worstPasses[node] = Math.max(worstPasses[node], tally.passes);
          intactGbps[node] += gbps(flow, tally);
        });
    if (tree.truncated()) {
      truncatedFlows.set(flow);
      return;
    }
    Map<Integer, SortedSet<Integer>> senders = sendersByScenario(tree);
    int done = 0;
    for (Map.Entry<Integer, SortedSet<Integer>> scenario : senders.entrySet()) {
      Map<Integer, Double> extra =
          extraGbps.computeIfAbsent(scenario.getKey(), unused -> new HashMap<>());
      change(flow, tree, failuresOf(scenario.getKey()), scenario.getValue())
          .forEach(
              (node, tally) -> {
                Tally before = intact.get(node);
                int passes = tally.passes + (before == null ? 0 : before.passes);
                worstPasses[node] = Math.max(worstPasses[node], passes);
                if (tally.recirculations != 0 || tally.headerBytes != 0) {
                  extra.merge(node, gbps(flow, tally), Double::sum);
                }
              });
      progress.report((double) ++done / senders.size());
    }
  }

  /** Returns, for each scenario that touches the tree, the passes that sent onto what fails. */
  private Map<Integer, SortedSet<Integer>> sendersByScenario(PassTree tree) {
    Map<Integer, SortedSet<Integer>> senders = new HashMap<>();
    senders.put(graph.linkCount() + tree.visits().get(0).node(), new TreeSet<>());
    for (Visit visit : tree.visits()) {
      if (visit.arc() >= 0) {
        for (int scenario :
            List.of(Multigraph.linkOf(visit.arc()), graph.linkCount() + visit.node())) {
          senders.computeIfAbsent(scenario, unused -> new TreeSet<>()).add(visit.cause());
        }
      }
    }
    return senders;
  }

  /** Returns, by node, how the failures change one packet's passes. */
  private Map<Integer, Tally> change(
      int flow, PassTree tree, Failures failures, SortedSet<Integer> senders) {
    Map<Integer, Tally> change = new HashMap<>();
    if (failures.hasNode(tree.visits().get(0).node())) {
      count(tree.visits(), -1, change);
      return change;
    }
    PortRegister ports = PortRegister.after(graph, failures);
    int replacedUpTo = -1;
    int budget = limit;
    for (int index : senders) {
      if (index > replacedUpTo) {
        Visit sender = tree.visits().get(index);
        PassTree again = new PassTree(pipeline, ports, sender.node(), sender.packet(), budget);
        count(tree.causedBy(index), -1, change);
        count(again.causedBy(0), 1, change);
        replacedUpTo = index + tree.causedBy(index).size();
        budget = Math.max(1, budget - again.visits().size());
        if (again.truncated()) {
          truncatedFlows.set(flow);
        }
      }
    }
    return change;
  }

  private void count(List<Visit> visits, int sign, Map<Integer, Tally> byNode) {
    for (Visit visit : visits) {
      Tally tally = byNode.computeIfAbsent(visit.node(), unused -> new Tally());
      tally.passes += sign;
      if (visit.recirculated()) {
        tally.recirculations += sign;
        tally.headerBytes += (long) sign * visit.packet().overheadBytes(lab.bier());
      }
    }
  }

  private double gbps(int flow, Tally tally) {
    Traffic traffic = lab.flows().get(flow).traffic();
    double wireBytes = traffic.meanFrameBytes() + Chip.LAYER_1_BYTES;
    return traffic.gbps() * (tally.recirculations + tally.headerBytes / wireBytes);
  }

  private Failures failuresOf(int scenario) {
    return scenario < graph.linkCount()
        ? Failures.ofLink(scenario)
        : Failures.ofNode(scenario - graph.linkCount());
  }

  /** One packet's work at one switch. The header bytes are those of the recirculated copies. */
  private static final class Tally {
    int passes;
    int recirculations;
    long headerBytes;
  }
}
