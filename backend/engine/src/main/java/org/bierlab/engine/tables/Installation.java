package org.bierlab.engine.tables;

import java.util.List;
import org.bierlab.engine.graph.Failures;
import org.bierlab.engine.lab.BierSettings;
import org.bierlab.engine.planning.Blueprint;
import org.bierlab.engine.planning.Bypasses;
import org.bierlab.engine.planning.Demand;
import org.bierlab.engine.planning.SubsetPaths;

/** Computes table entries for the network as the controller knows it. Thread-safe. */
final class Installation {
  private final Blueprint blueprint;
  private final Failures failures;
  private final Bypasses bypasses;
  private final List<SubsetPaths> subsets;

  Installation(Blueprint blueprint, Failures failures) {
    this.blueprint = blueprint;
    this.failures = failures;
    bypasses = new Bypasses(blueprint, failures);
    subsets = blueprint.paths(failures);
  }

  Blueprint blueprint() {
    return blueprint;
  }

  /** Returns the entries of the flows alone, for use over those of {@link #everything}. */
  Layer flows(List<Demand> demands, TunnelKeys keys) {
    Layer layer = new Layer(blueprint.graph().nodeCount());
    installFlows(demands, new TunnelInstaller(blueprint, bypasses, layer, keys), layer);
    return layer;
  }

  Layer everything(List<Demand> demands, TunnelKeys keys) {
    Layer layer = new Layer(blueprint.graph().nodeCount());
    TunnelInstaller tunnels = new TunnelInstaller(blueprint, bypasses, layer, keys);
    installFlows(demands, tunnels, layer);
    if (blueprint.settings().mode() == BierSettings.Mode.BIER) {
      new PlainBierInstaller(blueprint, failures, tunnels).install(layer);
    }
    for (SubsetPaths paths : subsets) {
      if (paths.subset().raw().isEmpty()) {
        new SubsetInstaller(blueprint, paths, tunnels).install(layer);
      } else {
        new RawInstaller(blueprint.graph(), failures, tunnels).install(paths.subset(), layer);
      }
    }
    return layer;
  }

  private void installFlows(List<Demand> demands, TunnelInstaller tunnels, Layer layer) {
    demands.forEach(new FlowInstaller(blueprint, failures, subsets, tunnels, layer)::install);
  }
}
