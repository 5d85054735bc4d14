package org.bierlab.benchmarks;

import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.bierlab.engine.LabFile;
import org.bierlab.engine.Network;
import org.bierlab.engine.Simulation;
import org.bierlab.engine.api.Limits;
import org.bierlab.engine.api.Progress;
import org.bierlab.engine.api.SimulationOptions;
import org.bierlab.engine.api.SimulationResult;
import org.bierlab.engine.api.Trace;
import org.bierlab.engine.api.TraceRequest;
import org.bierlab.engine.api.Verification;
import org.bierlab.engine.api.VerifyOptions;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * JMH benchmarks on a full 10 by 10 grid, which needs no files. A simulation's operation is one
 * packet for one receiver.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class HotPaths {
  private static final int SIDE = 10;
  private static final int PACKETS = 48_000;
  private static final int OFFERED = PACKETS * (SIDE * SIDE - 1);

  private final Network steady = grid(1, flow -> {});
  private final Network mixed =
      grid(1, flow -> flow.put("arrivals", "poisson").put("sizes", "imix"));
  private final Network overloaded = grid(1, flow -> flow.put("gbps", 100).put("frameBytes", 64));
  private final Network crossing = grid(4, flow -> flow.put("arrivals", "poisson"));

  /** Ports that are idle when a frame comes. */
  @Benchmark
  @OperationsPerInvocation(OFFERED)
  public SimulationResult simulateSteady() {
    return simulate(steady);
  }

  /** Short queues, and recirculation ports that overtake each other. */
  @Benchmark
  @OperationsPerInvocation(OFFERED)
  public SimulationResult simulatePoissonImix() {
    return simulate(mixed);
  }

  /** Ports that are always busy, and receivers that miss packets. */
  @Benchmark
  @OperationsPerInvocation(OFFERED)
  public SimulationResult simulateOverload() {
    return simulate(overloaded);
  }

  /** Flows from four corners, whose switches must wait for each other. */
  @Benchmark
  @OperationsPerInvocation(OFFERED)
  public SimulationResult simulateCrossingFlows() {
    return simulate(crossing);
  }

  @Benchmark
  @OutputTimeUnit(TimeUnit.MICROSECONDS)
  public Trace trace() {
    return steady.trace(new TraceRequest("f0", null, null));
  }

  @Benchmark
  @OutputTimeUnit(TimeUnit.MICROSECONDS)
  public Network plan() {
    return Network.of(steady.file());
  }

  @Benchmark
  @OutputTimeUnit(TimeUnit.MICROSECONDS)
  public Verification verify() {
    return steady.verify(VerifyOptions.DEFAULT, 1, Progress.NONE);
  }

  private static SimulationResult simulate(Network network) {
    return Simulation.run(network, SimulationOptions.DEFAULT, message -> {}, Progress.NONE);
  }

  private static Network grid(int flows, Consumer<ObjectNode> traffic) {
    ObjectNode lab = JsonNodeFactory.instance.objectNode().put("version", 1).put("name", "Grid");
    ObjectNode topology = lab.putObject("topology");
    ArrayNode nodes = topology.putArray("nodes");
    ArrayNode links = topology.putArray("links");
    for (int node = 0; node < SIDE * SIDE; node++) {
      nodes.addObject().put("id", "n" + node);
      if (node % SIDE > 0) {
        links.addObject().put("a", "n" + (node - 1)).put("b", "n" + node);
      }
      if (node >= SIDE) {
        links.addObject().put("a", "n" + (node - SIDE)).put("b", "n" + node);
      }
    }
    int[] corners = {0, SIDE - 1, SIDE * (SIDE - 1), SIDE * SIDE - 1};
    ArrayNode list = lab.putArray("flows");
    for (int i = 0; i < flows; i++) {
      ObjectNode flow = list.addObject().put("id", "f" + i).put("source", "n" + corners[i]);
      traffic.accept(flow.put("receivers", "all").put("packets", PACKETS / flows));
    }
    return Network.of(LabFile.parse(lab, Limits.DEFAULT));
  }
}
