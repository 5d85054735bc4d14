package org.bierlab.engine.api;

/**
 * A built-in experiment.
 *
 * @param name its identifier, such as {@code paper-throughput}
 * @param lab the lab file, as YAML
 * @param jobs the runs that its sweep takes
 */
public record Experiment(
    String name, String title, String description, String lab, SweepRequest sweep, int jobs) {}
