package org.bierlab.engine.tables;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bierlab.engine.graph.Failures;

/**
 * Reconvergence in one run: new trees, tunnels and backups round the known failures, with the same
 * subsets and bits. Old tunnels stay installed for the packets in them. Not thread-safe.
 */
public final class Controller {
  private final CompiledLab compiled;
  private final TunnelKeys keys;
  private final Map<Failures, Layer> installed = new LinkedHashMap<>();

  public Controller(CompiledLab compiled) {
    this.compiled = compiled;
    keys = compiled.keys();
    installed.put(Failures.NONE, compiled.tables().layers().get(0));
  }

  /** Returns the tables for the network without {@code failures}. */
  public Tables reconverge(Failures failures) {
    Layer current =
        installed.computeIfAbsent(
            failures,
            key ->
                new Installation(compiled.blueprint(), failures)
                    .everything(compiled.demands(), keys));
    List<Layer> layers =
        Stream.of(List.of(current), installed.values(), compiled.tables().layers())
            .flatMap(Collection::stream)
            .distinct()
            .toList();
    return new Tables(compiled.lab(), compiled.graph(), layers, compiled.tables().clusters());
  }
}
