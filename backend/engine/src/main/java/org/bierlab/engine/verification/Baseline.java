package org.bierlab.engine.verification;

import org.bierlab.engine.dataplane.Pipeline;
import org.bierlab.engine.graph.Dijkstra;
import org.bierlab.engine.graph.Failures;
import org.bierlab.engine.graph.Graph;
import org.bierlab.engine.planning.Demand;
import org.bierlab.engine.tracing.Visit;
import org.bierlab.engine.tracing.Walk;

/** One flow in the intact network, against which each scenario is a difference. Immutable. */
final class Baseline {
  /**
   * Stretch is counted in these parts of one, as whole numbers, so that sums do not depend on their
   * order.
   */
  static final double STRETCH_UNIT = 10_000;

  final Walk walk;
  final Reachability reachability;
  final int receivers;

  /** For each node, the copies that it gets and the sum of their distances. */
  final int[] copies;

  final long[] distances;

  final Outcome outcome = new Outcome();

  private final double[] perShortest;
  private final double bitsPerByte;
  private final double frameBytes;

  Baseline(Pipeline pipeline, Demand demand, int mostPasses) {
    Graph graph = pipeline.tables().graph();
    walk = new Walk(pipeline, demand, Failures.NONE, mostPasses);
    reachability = new Reachability(graph, demand);
    receivers = demand.receivers().cardinality();
    frameBytes = demand.flow().traffic().meanFrameBytes() + 20;
    bitsPerByte = demand.flow().traffic().gbps() * 1e9 / frameBytes;
    copies = new int[graph.nodeCount()];
    distances = new long[graph.nodeCount()];
    for (int i = 0; i < walk.size(); i++) {
      Visit visit = walk.visit(i);
      copies[visit.node()] += visit.deliveries();
      distances[visit.node()] += visit.deliveries() * walk.distance(i);
      outcome.expiries += visit.expired() ? 1 : 0;
    }
    Dijkstra shortest =
        new Dijkstra(graph, arc -> (double) Walk.length(graph, arc), demand.source());
    perShortest = new double[graph.nodeCount()];
    demand.receivers().stream()
        .forEach(
            node -> {
              perShortest[node] =
                  node == demand.source() ? 0 : STRETCH_UNIT / shortest.distance(node);
              count(outcome, node, copies[node], distances[node], 1);
            });
  }

  Demand demand() {
    return walk.demand();
  }

  /** Returns the layer-1 bit rate of the copies that arrive in a visit. */
  long load(Visit visit) {
    return Math.round(bitsPerByte * (frameBytes + visit.overheadBytes()));
  }

  /** Adds a receiver to an outcome, or takes it away. */
  void count(Outcome into, int receiver, int copiesOfIt, long distance, int sign) {
    if (copiesOfIt == 0) {
      return;
    }
    into.served += sign;
    if (copiesOfIt > 1) {
      into.duplicated += sign;
    } else if (perShortest[receiver] > 0) {
      double stretch = Math.rint(distance * perShortest[receiver]);
      into.stretched += sign;
      into.stretchSum += sign * stretch;
      into.stretchMax = stretch > into.stretchMax ? stretch : into.stretchMax;
    }
  }
}
