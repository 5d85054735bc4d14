package org.bierlab.engine.hardware;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Groups one switch's ports into clusters that save as much recirculation as a budget of static
 * multicast groups allows. A packet takes one pass for each cluster that it touches.
 *
 * <p>The method is greedy. For each size up to 16 and each count, it grows that many clusters to
 * that size and the rest to one less, always by the port that saves most, then spends the groups
 * that are left. The best outcome wins. Where all packets use the same ports, that takes the fewest
 * passes.
 */
final class PortPartition {
  /** A cluster of 17 ports would take more groups than the chip has. */
  private static final int LARGEST_CLUSTER = 16;

  /** Bounds the work at a node with far more ports than any chip. The busiest ones are taken. */
  private static final int MOST_PORTS = 128;

  private final double[] rates;
  private final List<Cluster> free = new ArrayList<>();
  private final List<Cluster> clusters = new ArrayList<>();
  private int budget;
  private double saved;

  /** Ports, and the indices of the demands that use any of them. */
  private record Cluster(List<Integer> ports, BitSet demands) {}

  private PortPartition(double[] rates, int budget) {
    this.rates = rates;
    this.budget = budget;
  }

  /** Returns the groups for every choice of two or more of a cluster's ports. */
  static int groups(int ports) {
    return (1 << ports) - ports - 1;
  }

  /** Returns the clusters of two or more ports, given the rate that uses each set of ports. */
  static List<List<Integer>> best(Map<List<Integer>, Double> demand, int budget) {
    double[] rates = demand.values().stream().mapToDouble(Double::doubleValue).toArray();
    Map<Integer, BitSet> users = new TreeMap<>();
    int index = 0;
    for (List<Integer> ports : demand.keySet()) {
      for (int port : ports) {
        users.computeIfAbsent(port, unused -> new BitSet()).set(index);
      }
      index++;
    }
    PortPartition best = new PortPartition(rates, budget);
    int usable = Math.min(users.size(), MOST_PORTS);
    for (int size = 2; size <= LARGEST_CLUSTER; size++) {
      for (int count = 1; count * size <= usable && count * groups(size) <= budget; count++) {
        PortPartition attempt = new PortPartition(rates, budget);
        attempt.fill(users, size, count);
        if (attempt.beats(best)) {
          best = attempt;
        }
      }
    }
    return best.clusters.stream().map(Cluster::ports).filter(ports -> ports.size() > 1).toList();
  }

  private boolean beats(PortPartition other) {
    double gain = saved - other.saved;
    double noise = 1e-9 * other.saved;
    return gain > noise || (gain >= -noise && budget > other.budget);
  }

  private void fill(Map<Integer, BitSet> users, int size, int count) {
    users.entrySet().stream()
        .map(
            port ->
                new Cluster(
                    new ArrayList<>(List.of(port.getKey())), (BitSet) port.getValue().clone()))
        .sorted(Comparator.comparingDouble(port -> -shared(port, port)))
        .limit(MOST_PORTS)
        .forEach(free::add);
    while (!free.isEmpty()) {
      Cluster cluster = free.remove(0);
      clusters.add(cluster);
      long full = clusters.stream().filter(other -> other.ports().size() == size).count();
      boolean grew = true;
      while (grew && cluster.ports().size() < (full < count ? size : size - 1)) {
        grew = addBestPort(List.of(cluster));
      }
    }
    clusters.stream().filter(cluster -> cluster.ports().size() == 1).forEach(free::add);
    clusters.removeIf(cluster -> cluster.ports().size() == 1);
    boolean grew = true;
    while (grew) {
      grew = addBestPort(clusters);
    }
  }

  /** Adds the free port that saves most for each further group, if any saves and fits. */
  private boolean addBestPort(List<Cluster> candidates) {
    Cluster target = null;
    int chosen = -1;
    double bestYield = 0;
    for (Cluster cluster : candidates) {
      int cost = growthCost(cluster);
      for (int port = 0; cost <= budget && port < free.size(); port++) {
        double yield = shared(cluster, free.get(port)) / cost;
        if (yield > bestYield) {
          bestYield = yield;
          target = cluster;
          chosen = port;
        }
      }
    }
    if (target == null) {
      return false;
    }
    Cluster port = free.remove(chosen);
    budget -= growthCost(target);
    saved += shared(target, port);
    target.ports().addAll(port.ports());
    target.demands().or(port.demands());
    return true;
  }

  private static int growthCost(Cluster cluster) {
    return groups(cluster.ports().size() + 1) - groups(cluster.ports().size());
  }

  /** Returns the rate of the packets that use both. */
  private double shared(Cluster one, Cluster other) {
    double rate = 0;
    for (int i = other.demands().nextSetBit(0); i >= 0; i = other.demands().nextSetBit(i + 1)) {
      rate += one.demands().get(i) ? rates[i] : 0;
    }
    return rate;
  }
}
