package org.bierlab.engine.planning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bierlab.engine.api.InvalidInputException;
import org.bierlab.engine.bits.Bits;
import org.bierlab.engine.graph.Failures;
import org.bierlab.engine.graph.Route;
import org.bierlab.engine.lab.BierSettings;
import org.jspecify.annotations.Nullable;

/**
 * Makes a flow's copies in BIER-TE: one for each subset, or part of one, that has receivers. Not
 * thread-safe.
 */
public final class FlowPlanner {
  private final Blueprint blueprint;
  private final Failures failures;
  private final List<SubsetPaths> subsets;
  private @Nullable Approaches approaches;

  /** Takes the paths of the blueprint's subsets under the same failures. */
  public FlowPlanner(Blueprint blueprint, List<SubsetPaths> subsets, Failures failures) {
    this.blueprint = blueprint;
    this.subsets = subsets;
    this.failures = failures;
  }

  /** Refuses a tree or a set identifier that the user gave a flow, if it cannot be followed. */
  static void checkGiven(Blueprint blueprint) {
    FlowPlanner planner = new FlowPlanner(blueprint, blueprint.paths(Failures.NONE), Failures.NONE);
    for (Demand demand : Demand.of(blueprint.lab(), blueprint.graph())) {
      boolean given = demand.flow().bits() != null || !demand.flow().tree().isEmpty();
      if (given && blueprint.settings().mode() == BierSettings.Mode.BIER_TE) {
        planner.copies(demand);
      } else if (blueprint.settings().mode() == BierSettings.Mode.IP_MULTICAST) {
        DrawnTree.of(blueprint.graph(), demand, Failures.NONE);
      }
    }
  }

  public List<Copy> copies(Demand demand) {
    List<Integer> ownBits = demand.flow().bits();
    if (demand.own() && ownBits != null) {
      return withOwnBits(demand, Bits.of(ownBits));
    }
    DrawnTree drawn = DrawnTree.of(blueprint.graph(), demand, failures);
    List<Copy> copies = new ArrayList<>();
    GreedySetCover.shares(
            subsets.stream().map(paths -> addressable(paths.subset(), demand)).toList(),
            demand.receivers())
        .forEach(
            (index, receivers) -> {
              if (drawn == null) {
                automatic(demand, subsets.get(index), receivers, copies);
              } else {
                following(drawn, demand, subsets.get(index), receivers, copies);
              }
            });
    return copies;
  }

  /** Returns how a source enters a subset, whether or not a flow has receivers there. */
  public @Nullable Approach approach(int source, SubsetPaths paths) {
    return from(source).into(paths, member -> true);
  }

  private Approaches from(int source) {
    if (approaches == null || approaches.source() != source) {
      approaches = new Approaches(blueprint, failures, source);
    }
    return approaches;
  }

  private int[] addressable(SubsetGraph subset, Demand demand) {
    if (blueprint.settings().tunnel() == BierSettings.TunnelType.NONE
        && !subset.contains(demand.source())) {
      return new int[0];
    }
    return IntStream.range(0, subset.nodeCount())
        .filter(member -> subset.decapBit(member) != 0)
        .map(subset::node)
        .toArray();
  }

  private List<Copy> withOwnBits(Demand demand, Bits bits) {
    Integer si = demand.flow().si();
    if (subsets.isEmpty()) {
      return List.of();
    }
    SubsetPaths paths =
        subsets.get(
            si == null ? 0 : blueprint.subsets().indexOf(blueprint.subset(si, demand.path("si"))));
    Approach approach = approach(demand.source(), paths);
    return approach == null
        ? List.of()
        : List.of(
            new Copy(paths, approach, bits, new int[0], demand.receivers().stream().toArray()));
  }

  private void automatic(Demand demand, SubsetPaths paths, int[] receivers, List<Copy> copies) {
    SubsetGraph subset = paths.subset();
    Map<Integer, BitSet> byPart = new TreeMap<>();
    Arrays.stream(receivers)
        .map(subset::member)
        .forEach(
            member -> byPart.computeIfAbsent(paths.part(member), part -> new BitSet()).set(member));
    byPart.forEach(
        (part, terminals) -> {
          Approach approach =
              from(demand.source()).into(paths, member -> paths.part(member) == part);
          if (approach != null) {
            int root = subset.member(approach.ingress());
            copies.add(
                copy(
                    paths,
                    approach,
                    Trees.build(
                        blueprint.settings().trees(),
                        subset,
                        paths.treeCost(root),
                        root,
                        terminals),
                    terminals));
          }
        });
  }

  /**
   * Cuts the user's tree into the pieces that lie in the subset. A tunnel follows the tree to each.
   */
  private void following(
      DrawnTree drawn, Demand demand, SubsetPaths paths, int[] receivers, List<Copy> copies) {
    SubsetGraph subset = paths.subset();
    Map<Integer, BitSet> terminalsByRoot = new TreeMap<>();
    Map<Integer, Set<Integer>> arcsByRoot = new HashMap<>();
    for (int receiver : receivers) {
      Deque<Integer> branch = new ArrayDeque<>();
      int root = receiver;
      for (int arc = drawn.arcInto(subset, root); arc >= 0; arc = drawn.arcInto(subset, root)) {
        branch.push(arc);
        root = subset.node(subset.from(arc));
      }
      terminalsByRoot.computeIfAbsent(root, key -> new BitSet()).set(subset.member(receiver));
      arcsByRoot.computeIfAbsent(root, key -> new LinkedHashSet<>()).addAll(branch);
    }
    terminalsByRoot.forEach(
        (root, terminals) -> {
          Route way = drawn.routeTo(root);
          BierSettings.TunnelType type = blueprint.settings().tunnel();
          if (way.length() > 0 && type == BierSettings.TunnelType.NONE) {
            throw new InvalidInputException(
                demand.path("tree"),
                "link \"%s\" has no bit in subset %d, and there is no tunnel to cross it"
                    .formatted(way.linkIds(blueprint.graph()).get(way.length() - 1), subset.si()));
          }
          Approach approach =
              type == BierSettings.TunnelType.IP
                  ? from(demand.source()).shortest(paths, root)
                  : from(demand.source()).along(paths, List.of(way));
          copies.add(
              copy(
                  paths,
                  approach,
                  requireNonNull(arcsByRoot.get(root)).stream()
                      .mapToInt(Integer::intValue)
                      .toArray(),
                  terminals));
        });
  }

  private static Copy copy(SubsetPaths paths, Approach approach, int[] tree, BitSet terminals) {
    SubsetGraph subset = paths.subset();
    int[] reached =
        IntStream.concat(
                IntStream.of(subset.member(approach.ingress())),
                Arrays.stream(tree).map(subset::to))
            .filter(terminals::get)
            .sorted()
            .toArray();
    Bits bits =
        Bits.of(
            IntStream.concat(
                    Arrays.stream(tree).map(subset::bit),
                    Arrays.stream(reached).map(subset::decapBit))
                .toArray());
    return new Copy(
        paths, approach, bits, tree, Arrays.stream(reached).map(subset::node).toArray());
  }
}
