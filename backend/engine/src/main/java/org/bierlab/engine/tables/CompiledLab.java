package org.bierlab.engine.tables;

import java.util.ArrayList;
import java.util.List;
import org.bierlab.engine.graph.Failures;
import org.bierlab.engine.graph.Graph;
import org.bierlab.engine.lab.Lab;
import org.bierlab.engine.planning.Blueprint;
import org.bierlab.engine.planning.Demand;
import org.bierlab.engine.planning.SubsetGraph;

/** A lab with its tables, ready to forward. Immutable. */
public final class CompiledLab {
  private final Installation installation;
  private final TunnelKeys keys;
  private final List<Demand> demands;
  private final Tables tables;

  private CompiledLab(
      Installation installation, TunnelKeys keys, List<Demand> demands, Tables tables) {
    this.installation = installation;
    this.keys = keys;
    this.demands = demands;
    this.tables = tables;
  }

  /** Computes every switch's entries. */
  public static CompiledLab of(Blueprint blueprint) {
    Lab lab = blueprint.lab();
    TunnelKeys keys =
        new TunnelKeys(blueprint.subsets().stream().mapToInt(SubsetGraph::si).max().orElse(-1) + 1);
    List<Demand> demands = Demand.of(lab, blueprint.graph());
    Installation installation = new Installation(blueprint, Failures.NONE);
    Layer layer = installation.everything(demands, keys);
    return new CompiledLab(
        installation,
        keys,
        demands,
        new Tables(lab, blueprint.graph(), List.of(layer), PortClusters.none(blueprint.graph())));
  }

  public Lab lab() {
    return tables.lab();
  }

  public Graph graph() {
    return tables.graph();
  }

  public Tables tables() {
    return tables;
  }

  public Blueprint blueprint() {
    return installation.blueprint();
  }

  /** Returns the flows in the lab's order, with their sources and receivers as nodes. */
  public List<Demand> demands() {
    return demands;
  }

  /** Returns the set identifiers that BIER-TE tunnels use. */
  public int transportSets() {
    return keys.setsUsed();
  }

  public CompiledLab withClusters(PortClusters clusters) {
    return new CompiledLab(installation, keys, demands, tables.withClusters(clusters));
  }

  /** Returns the lab with the same subsets, and with every flow sent from {@code source}. */
  public CompiledLab from(int source) {
    List<Demand> moved = demands.stream().map(demand -> demand.from(graph(), source)).toList();
    TunnelKeys further = keys();
    List<Layer> layers = new ArrayList<>(tables.layers());
    layers.add(0, installation.flows(moved, further));
    return new CompiledLab(
        installation, further, moved, new Tables(lab(), graph(), layers, tables.clusters()));
  }

  /** Returns a source of the keys that these tables have not used. */
  TunnelKeys keys() {
    return keys.copy();
  }
}
