package org.bierlab.server.processes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bierlab.engine.LabFile;
import org.bierlab.engine.Network;
import org.bierlab.engine.Simulation;
import org.bierlab.engine.api.Limits;
import org.bierlab.engine.api.Progress;
import org.bierlab.engine.api.SimulationOptions;
import org.bierlab.engine.api.SimulationResult;
import org.bierlab.server.runs.RunClient;
import org.bierlab.server.runs.TestLabs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times a run through the service, from the request until one stream client has {@code end},
 * against the engine alone with no stream. The two take turns, and each figure is a median.
 */
class RunOverheadBenchmark {
  private static final int WARM_UP = 5;
  private static final int ROUNDS = 7;

  @Test
  void measure(@TempDir Path data) throws IOException {
    try (var server =
        new ServerProcess("run-overhead", Map.of("BIERLAB_DATA_DIR", data.toString()), List.of())) {
      var runs = new RunClient(server.ready());
      System.out.println(
          "A 100-node grid with one flow to all; the target is a ratio of at most 1.10");
      compare(runs, 1_000_000);
      compare(runs, 100_000);
    }
  }

  private static void compare(RunClient runs, long packets) {
    String file = TestLabs.grid(10, packets);
    String lab = runs.http().createLab(file);
    Network network = Network.of(LabFile.parse(file, Limits.DEFAULT));
    List<Double> engine = new ArrayList<>();
    List<Double> service = new ArrayList<>();
    List<Double> reported = new ArrayList<>();
    for (int round = 0; round < WARM_UP + ROUNDS; round++) {
      long began = System.nanoTime();
      SimulationResult bare = Simulation.run(network, SimulationOptions.DEFAULT, Progress.NONE);
      long between = System.nanoTime();
      String id = runs.start(lab, RunClient.SIMULATE);
      CountingClient.watch(runs.http(), id).join();
      service.add((System.nanoTime() - between) / 1e9);
      engine.add((between - began) / 1e9);
      reported.add(runs.result(id).get("wallSeconds").asDouble());
      assertThat(runs.fingerprint(id)).isEqualTo(bare.fingerprint());
    }
    System.out.printf(
        Locale.ROOT,
        "%d packets: engine %.3f s; service %.3f s, ratio %.2f; its wallSeconds %.3f s, ratio %.2f%n",
        packets,
        median(engine),
        median(service),
        median(service) / median(engine),
        median(reported),
        median(reported) / median(engine));
  }

  private static double median(List<Double> seconds) {
    return seconds.stream().skip(WARM_UP).sorted().toList().get(ROUNDS / 2);
  }
}
