package org.bierlab.engine.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.bierlab.engine.graph.Blocks;
import org.bierlab.engine.graph.Graph;
import org.bierlab.engine.lab.BierSettings;
import org.bierlab.engine.lab.Lab;

/**
 * Chooses subsets for the planner's goal by trying a fixed, seeded series of growth styles, so the
 * same lab always gives the same plan. It is a heuristic: the protection is guaranteed, the count
 * is not least.
 */
final class SubsetSearch {
  private static final double ALL_LINKS = Double.POSITIVE_INFINITY;

  /** Links for each member, from the richest to the poorest. */
  private static final double[] DENSITIES = {ALL_LINKS, 1.6, 1.4, 1.25, 1.15};

  /** Nodes times attempts, which keeps the planning time level across sizes. */
  private static final int EFFORT = 24_000;

  /** The flows, heaviest first, that may get subsets of their own. */
  private static final int DEDICATED_FLOWS = 32;

  private final Lab lab;
  private final Graph graph;
  private final BitBudget budget;
  private final Drafter drafter;
  private final Partitioner partitioner;
  private final boolean tunnels;
  private final int attempts;

  private record Attempt(BitSet wanted, RegionGrower.Style style, List<Draft> drafts) {
    int total(ToIntFunction<Draft> measure) {
      return drafts.stream().mapToInt(measure).sum();
    }
  }

  SubsetSearch(Lab lab, BitBudget budget, Blocks blocks, List<Integer> sources) {
    this.lab = lab;
    this.budget = budget;
    graph = budget.graph();
    tunnels = lab.bier().tunnel() != BierSettings.TunnelType.NONE;
    drafter =
        new Drafter(
            budget,
            blocks,
            lab.planner().strict() && tunnels ? new StrictIngresses(graph, blocks, sources) : null);
    partitioner =
        new Partitioner(budget, blocks, drafter, tunnels ? null : new Ways(graph, blocks, sources));
    attempts = tunnels ? Math.max(4, Math.min(32, EFFORT / graph.nodeCount())) : 2;
  }

  List<Draft> drafts() {
    BitSet all = new BitSet();
    all.set(0, graph.nodeCount());
    if (!lab.planner().strict()
        && graph.nodeCount() <= budget.mostMembers()
        && budget.bits(all.stream().toArray(), graph.linkCount()) <= budget.length()) {
      return List.of(drafter.draft(all.stream().toArray()));
    }
    return switch (lab.planner().goal()) {
      case FEWEST_SUBSETS -> fewest(all, false);
      case FEWEST_COPIES -> fewestCopies(all);
      case MOST_DISJOINT_PATHS ->
          tryStyles(all, false, ALL_LINKS, attempts).stream()
              .max(
                  Comparator.comparingInt(
                      attempt ->
                          attempt.total(
                              draft ->
                                  draft.links().size()
                                      + draft.spareLinks().size()
                                      - draft.members().length)))
              .orElseThrow()
              .drafts();
    };
  }

  /**
   * Finds the fewest subsets with the fewest links, then spreads the bits left over as further
   * links.
   */
  private List<Draft> fewest(BitSet wanted, boolean virtualJumps) {
    List<Attempt> ranked = tryStyles(wanted, virtualJumps, 0, virtualJumps ? 2 : attempts);
    ranked.sort(
        Comparator.<Attempt>comparingInt(attempt -> attempt.drafts().size())
            .thenComparingInt(
                attempt ->
                    attempt.total(draft -> draft.members().length + draft.virtualLinks().size())));
    List<Draft> sparse = ranked.get(0).drafts();
    for (double density : DENSITIES) {
      int bits = ranked.get(0).total(draft -> partitioner.bits(draft, density));
      if (!tunnels || bits > 1.05 * sparse.size() * budget.length()) {
        continue;
      }
      for (Attempt attempt : ranked.subList(0, Math.min(ranked.size(), 1 + attempts / 8))) {
        List<Draft> richer = cover(attempt.wanted(), attempt.style(), density);
        if (richer.size() <= sparse.size()) {
          return richer;
        }
      }
    }
    return sparse;
  }

  /** Every other attempt leaves out the nodes that are no BFERs, unless a way passes them. */
  private List<Attempt> tryStyles(BitSet wanted, boolean virtualJumps, double density, int count) {
    BitSet bfers = new BitSet();
    wanted.stream().filter(graph::isBfer).forEach(bfers::set);
    List<Attempt> tried = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      BitSet nodes = i % 2 == 0 && tunnels ? wanted : bfers;
      RegionGrower.Style style = RegionGrower.Style.numbered(i, virtualJumps);
      tried.add(new Attempt(nodes, style, cover(nodes, style, density)));
    }
    return tried;
  }

  private List<Draft> cover(BitSet wanted, RegionGrower.Style style, double density) {
    return partitioner.cover(wanted, style, density).stream()
        .filter(draft -> Arrays.stream(draft.members()).anyMatch(graph::isBfer))
        .toList();
  }

  /**
   * Weighs the plain partition against subsets of all receivers, and against subsets for each flow.
   */
  private List<Draft> fewestCopies(BitSet all) {
    List<BitSet> groups =
        lab.flows().stream()
            .sorted(Comparator.comparingDouble(flow -> -flow.traffic().gbps()))
            .map(
                flow -> {
                  BitSet receivers = new BitSet();
                  flow.receivers().forEach(id -> receivers.set(graph.node(id)));
                  return receivers;
                })
            .toList();
    BitSet anyReceiver = new BitSet();
    groups.forEach(anyReceiver::or);

    List<Draft> plain = fewest(all, false);
    List<List<Draft>> candidates =
        new ArrayList<>(List.of(plain, completed(fewest(anyReceiver, tunnels), all)));
    List<Draft> dedicated = new ArrayList<>();
    for (BitSet receivers : groups.stream().distinct().limit(DEDICATED_FLOWS).toList()) {
      List<Draft> own = fewest(receivers, tunnels);
      if (own.size() < Math.min(copies(plain, receivers), copies(dedicated, receivers))) {
        dedicated.addAll(own);
      }
    }
    candidates.add(completed(dedicated, all));
    candidates.add(Stream.concat(dedicated.stream(), plain.stream()).toList());
    return candidates.stream()
        .min(
            Comparator.<List<Draft>>comparingLong(
                    drafts ->
                        groups.stream().mapToLong(receivers -> copies(drafts, receivers)).sum())
                .thenComparingInt(List::size))
        .orElseThrow();
  }

  private List<Draft> completed(List<Draft> drafts, BitSet all) {
    BitSet rest = (BitSet) all.clone();
    drafts.forEach(draft -> Arrays.stream(draft.members()).forEach(rest::clear));
    return Stream.concat(drafts.stream(), fewest(rest, false).stream()).toList();
  }

  private static int copies(List<Draft> drafts, BitSet receivers) {
    Collection<int[]> shares =
        GreedySetCover.shares(drafts.stream().map(Draft::members).toList(), receivers).values();
    return shares.stream().mapToInt(share -> share.length).sum() < receivers.cardinality()
        ? Integer.MAX_VALUE
        : shares.size();
  }
}
