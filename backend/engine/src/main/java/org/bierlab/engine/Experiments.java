package org.bierlab.engine;

import java.util.List;
import java.util.Optional;
import org.bierlab.engine.api.Experiment;
import org.bierlab.engine.sweeps.Catalogue;

/** The built-in experiments. Each is a lab and a request that {@link Sweep} runs like any other. */
public final class Experiments {
  private Experiments() {}

  public static List<Experiment> all() {
    return Catalogue.all();
  }

  public static Optional<Experiment> named(String name) {
    return all().stream().filter(experiment -> experiment.name().equals(name)).findFirst();
  }
}
