package org.bierlab.engine.graph;

import java.util.Arrays;

/**
 * An undirected graph with parallel links, by index. Link {@code l} has the arcs {@code 2l}, from
 * its first end to its second, and {@code 2l + 1}, back.
 */
public class Multigraph {
  private final int[] ends;
  private final int[][] arcsFrom;

  /** Takes the two ends of each link in turn. */
  public Multigraph(int nodeCount, int[] ends) {
    this.ends = ends;
    int[] degree = new int[nodeCount];
    for (int end : ends) {
      degree[end]++;
    }
    arcsFrom = new int[nodeCount][];
    Arrays.setAll(arcsFrom, node -> new int[degree[node]]);
    for (int arc = ends.length - 1; arc >= 0; arc--) {
      arcsFrom[ends[arc]][--degree[ends[arc]]] = arc;
    }
  }

  public static int linkOf(int arc) {
    return arc >> 1;
  }

  public static int reverse(int arc) {
    return arc ^ 1;
  }

  public final int nodeCount() {
    return arcsFrom.length;
  }

  public final int linkCount() {
    return ends.length / 2;
  }

  public final int arcCount() {
    return ends.length;
  }

  public final int from(int arc) {
    return ends[arc];
  }

  public final int to(int arc) {
    return ends[arc ^ 1];
  }

  /** Returns the arcs that leave a node, in the order of the links. Do not change the array. */
  public final int[] arcsFrom(int node) {
    return arcsFrom[node];
  }
}
