package org.bierlab.engine.planning;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bierlab.engine.api.InvalidInputException;
import org.bierlab.engine.bits.Bits;
import org.bierlab.engine.graph.Blocks;
import org.bierlab.engine.graph.Failures;
import org.bierlab.engine.graph.Graph;
import org.bierlab.engine.lab.BierSettings;
import org.bierlab.engine.lab.Lab;

/**
 * What is planned once for a lab and holds for every flow and source.
 *
 * @param subsets empty unless the mode is BIER-TE
 */
public record Blueprint(
    Lab lab, Graph graph, Blocks blocks, List<SubsetGraph> subsets, int[] bfrIds) {

  /** Takes the user's subsets, or plans them. */
  public static Blueprint of(Lab lab) {
    Graph graph = Graph.of(lab.topology());
    Blocks blocks = new Blocks(graph);
    Blueprint bare =
        new Blueprint(lab, graph, blocks, List.of(), BfrIds.assign(graph, blocks, lab.bier()));
    Blueprint blueprint =
        lab.bier().mode() == BierSettings.Mode.BIER_TE && graph.nodeCount() > 0
            ? new Blueprint(lab, graph, blocks, bare.chooseSubsets(), bare.bfrIds)
            : bare;
    GivenTunnels.check(blueprint);
    FlowPlanner.checkGiven(blueprint);
    return blueprint;
  }

  private List<SubsetGraph> chooseSubsets() {
    BitBudget budget = new BitBudget(graph, lab.bier(), Integer.MAX_VALUE);
    if (!lab.subsets().isEmpty()) {
      return List.copyOf(new GivenSubsets(lab, budget).resolve());
    }
    List<SubsetGraph> planned = plan(budget);
    return settings().tunnel() != BierSettings.TunnelType.NONE
            && planned.stream().anyMatch(subset -> Depth.outrunsTtl(this, subset, budget))
        ? plan(new BitBudget(graph, lab.bier(), Depth.SAFE_MEMBERS))
        : planned;
  }

  private List<SubsetGraph> plan(BitBudget budget) {
    List<Integer> sources =
        lab.flows().stream().map(flow -> graph.node(flow.source())).distinct().toList();
    List<Draft> drafts = new SubsetSearch(lab, budget, blocks, sources).drafts();
    DraftFinisher finisher = new DraftFinisher(lab, budget);
    return IntStream.range(0, drafts.size())
        .mapToObj(si -> finisher.finish(si, drafts.get(si)))
        .toList();
  }

  public BierSettings settings() {
    return lab.bier();
  }

  /** Returns the set of a BFER in plain BIER (RFC 8279, section 3). */
  public int plainSet(int node) {
    return (bfrIds[node] - 1) / settings().bitStringLength();
  }

  /** Returns the bit of a BFER in plain BIER. */
  public int plainBit(int node) {
    return (bfrIds[node] - 1) % settings().bitStringLength() + 1;
  }

  /** Returns a flow's BitStrings in plain BIER, by set. */
  public SortedMap<Integer, Bits> plainBitStrings(Demand demand) {
    SortedMap<Integer, Bits> bitStrings = new TreeMap<>();
    demand.receivers().stream()
        .forEach(node -> bitStrings.merge(plainSet(node), Bits.of(plainBit(node)), Bits::or));
    return bitStrings;
  }

  /** Returns the subsets in order, each with its paths round the failures. */
  public List<SubsetPaths> paths(Failures failures) {
    return subsets.stream().map(subset -> new SubsetPaths(this, subset, failures)).toList();
  }

  /** Returns the subset that the lab names at {@code path}. */
  SubsetGraph subset(int si, String path) {
    return subsets.stream()
        .filter(subset -> subset.si() == si)
        .findFirst()
        .orElseThrow(
            () -> new InvalidInputException(path, "no subset has the set identifier " + si));
  }

  /** Returns the BFERs of each set in plain BIER. */
  public SortedMap<Integer, List<Integer>> plainSets() {
    return IntStream.range(0, graph.nodeCount())
        .filter(graph::isBfer)
        .boxed()
        .collect(Collectors.groupingBy(this::plainSet, TreeMap::new, Collectors.toList()));
  }
}
