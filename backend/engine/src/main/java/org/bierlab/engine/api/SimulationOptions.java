package org.bierlab.engine.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one run changes in its lab's {@code simulation} section. What is absent stays as it is.
 *
 * @param windowUs the length of a statistics window
 * @param traceEvery trace every n-th packet of a flow, or none for 0
 * @param maxTraces the most traces in the stream
 * @param injected the events that were injected into an earlier run, to replay it
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SimulationOptions(
    @Nullable Long seed,
    @Nullable Double windowUs,
    @Nullable Long traceEvery,
    @Nullable Integer maxTraces,
    List<Injection> injected) {
  public static final SimulationOptions DEFAULT =
      new SimulationOptions(null, null, null, null, List.of());

  public SimulationOptions(
      @Nullable Long seed,
      @Nullable Double windowUs,
      @Nullable Long traceEvery,
      @Nullable Integer maxTraces,
      @Nullable List<Injection> injected) {
    this.seed = seed;
    this.windowUs = windowUs;
    this.traceEvery = traceEvery;
    this.maxTraces = maxTraces;
    this.injected = injected == null ? List.of() : List.copyOf(injected);
  }

  /** Returns these options with other injected events. */
  public SimulationOptions withInjected(List<Injection> events) {
    return new SimulationOptions(seed, windowUs, traceEvery, maxTraces, events);
  }
}
