package org.bierlab.benchmarks;

import java.lang.management.ManagementFactory;
import org.bierlab.engine.Network;
import org.bierlab.engine.Simulation;
import org.bierlab.engine.api.Progress;
import org.bierlab.engine.api.SimulationOptions;
import org.bierlab.engine.api.SimulationResult;
import tools.jackson.databind.JsonNode;

/** The simulator on one thread, with statistics and default trace sampling. */
record SimulationRatios(Workloads workloads) {
  private record Timed(SimulationResult result, double seconds) {
    /** Times all from the set-up to the result, with the stream's messages made and dropped. */
    static Timed run(Network network) {
      long began = System.nanoTime();
      SimulationResult result =
          Simulation.run(network, SimulationOptions.DEFAULT, message -> {}, Progress.NONE);
      return new Timed(result, (double) (System.nanoTime() - began) / 1e9);
    }

    double millionDeliveries() {
      return (double) result.deliveries() / seconds / 1e6;
    }

    double nanosPerTransmission() {
      return seconds * 1e9 / (double) result.transmissions();
    }
  }

  void againstNs3() {
    Network grid = Network.of(workloads.grid());
    Simulation.check(grid, SimulationOptions.DEFAULT); // Makes the tables, which are not timed.
    Timed first = Timed.run(grid);
    double[] rates =
        Turns.medians(() -> Timed.run(grid).millionDeliveries(), () -> ns3(first.result()));
    String unit = "million a second";
    Report.ratio(
        "deliveries on the grid, against ns-3 bare",
        rates[0] / rates[1],
        "at least 20",
        Report.against(rates[0], rates[1], unit));
    Report.ratio(
        "the same in the first run of a new JVM",
        first.millionDeliveries() / rates[1],
        "",
        Report.against(first.millionDeliveries(), rates[1], unit));
  }

  private double ns3(SimulationResult ours) {
    JsonNode theirs = new Ns3(workloads.folder()).bare(ours.flows().get(0).sent());
    if (theirs.get("delivered").asLong() != ours.deliveries()) {
      throw new IllegalStateException(ours.deliveries() + " deliveries, and in ns-3 " + theirs);
    }
    return theirs.get("deliveredPerSecond").asDouble() / 1e6;
  }

  void otherWorkloads() {
    Network grid = Network.of(workloads.grid());
    Network poisson = Network.of(workloads.grid(flow -> flow.put("arrivals", "poisson")));
    Network kdl = Network.of(workloads.kdlWithFailure());
    double[] nanos =
        Turns.medians(
            () -> Timed.run(grid).nanosPerTransmission(),
            () -> Timed.run(poisson).nanosPerTransmission(),
            () -> Timed.run(kdl).nanosPerTransmission());
    compareWithGrid(
        nanos, "at most 2", "Poisson arrivals", "Kdl with subsets, tunnels and a failure");
  }

  /** Traffic in which copies wait for each other, or flows run against each other. */
  void contention() {
    Network grid = Network.of(workloads.grid());
    Network imix =
        Network.of(workloads.grid(flow -> flow.put("arrivals", "poisson").put("sizes", "imix")));
    Network crossing = Network.of(workloads.gridFromFourCorners());
    double[] nanos =
        Turns.medians(
            () -> Timed.run(grid).nanosPerTransmission(),
            () -> Timed.run(imix).nanosPerTransmission(),
            () -> Timed.run(crossing).nanosPerTransmission());
    compareWithGrid(nanos, "", "Poisson arrivals of IMIX", "Poisson flows from four corners");
  }

  /** Reports all times but the first, which is the grid's. */
  private static void compareWithGrid(double[] nanos, String target, String... names) {
    for (int i = 0; i < names.length; i++) {
      Report.ratio(
          "time for a transmission, " + names[i] + " against the grid",
          nanos[i + 1] / nanos[0],
          target,
          Report.against(nanos[i + 1], nanos[0], "ns"));
    }
  }

  void tenTimesLonger() {
    Network grid = Network.of(workloads.grid());
    Network longer =
        Network.of(workloads.grid(flow -> flow.put("packets", 10 * flow.get("packets").asLong())));
    double[] seconds =
        Turns.medians(() -> Timed.run(longer).seconds(), () -> Timed.run(grid).seconds());
    Report.ratio(
        "time of a run ten times longer",
        seconds[0] / seconds[1],
        "at most 11",
        Report.against(seconds[0], seconds[1], "s"));
    double[] heap = Turns.medians(() -> liveKilobytes(longer), () -> liveKilobytes(grid));
    Report.ratio(
        "live heap of a run ten times longer",
        heap[0] / heap[1],
        "the same",
        Report.against(heap[0], heap[1], "kB"));
  }

  /** Returns what a simulation keeps alive when it is nine tenths through. */
  private static double liveKilobytes(Network network) {
    long before = liveBytes();
    Simulation simulation = Simulation.start(network, SimulationOptions.DEFAULT, message -> {});
    simulation.advance(simulation.expectedPs() / 10 * 9, Long.MAX_VALUE);
    long during = liveBytes();
    simulation.advance(Long.MAX_VALUE, Long.MAX_VALUE);
    return (double) (during - before) / 1000;
  }

  private static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
