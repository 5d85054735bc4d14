package org.bierlab.engine.planning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.bierlab.engine.graph.Dijkstra;
import org.bierlab.engine.graph.Failures;
import org.bierlab.engine.graph.Multigraph;

/** Finds the subsets in which a path has more hops than any TTL allows. O(n m log n). */
final class Depth {
  /** A subset of this many members has no such path. */
  static final int SAFE_MEMBERS = 255;

  private Depth() {}

  /** Tries the tree to all members from each member, and every backup path. */
  static boolean outrunsTtl(Blueprint blueprint, SubsetGraph subset, BitBudget budget) {
    if (subset.nodeCount() <= SAFE_MEMBERS) {
      return false;
    }
    SubsetPaths paths = new SubsetPaths(blueprint, subset, Failures.NONE);
    return IntStream.range(0, subset.nodeCount())
            .anyMatch(root -> treeDepth(blueprint, paths, root) >= SAFE_MEMBERS)
        || (budget.repairsInside()
            && IntStream.range(0, subset.arcCount())
                .anyMatch(arc -> longestBackup(paths, arc) >= SAFE_MEMBERS));
  }

  private static int treeDepth(Blueprint blueprint, SubsetPaths paths, int root) {
    SubsetGraph subset = paths.subset();
    BitSet all = new BitSet();
    all.set(0, subset.nodeCount());
    int[] depth = new int[subset.nodeCount()];
    for (int arc :
        Trees.build(blueprint.settings().trees(), subset, paths.treeCost(root), root, all)) {
      depth[subset.to(arc)] = depth[subset.from(arc)] + 1;
    }
    return Arrays.stream(depth).max().orElse(0);
  }

  private static int longestBackup(SubsetPaths paths, int arc) {
    SubsetGraph subset = paths.subset();
    int lost = subset.to(arc);
    int[] under = subset.route(arc).arcs();
    Dijkstra search =
        paths.backupPaths(subset.from(arc), lost, Multigraph.linkOf(under[under.length - 1]));
    return IntStream.concat(
            IntStream.of(lost), Arrays.stream(subset.arcsFrom(lost)).map(subset::to))
        .mapToObj(search::routeTo)
        .mapToInt(route -> route == null ? 0 : route.length())
        .max()
        .orElse(0);
  }
}
