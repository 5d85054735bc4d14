package org.bierlab.server.processes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bierlab.server.runs.RunClient.SIMULATE;
import static org.bierlab.server.runs.RunClient.fromEngine;
import static org.bierlab.server.runs.RunClient.ofType;
import static org.bierlab.server.runs.RunClient.readUntil;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bierlab.server.runs.RunClient;
import org.bierlab.server.testing.Client;
import org.bierlab.server.testing.ServerTest;
import org.bierlab.server.testing.Socket;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** One process on an H2 file. The tests share it, as a start takes seconds. */
class SingleServerIT {
  private static ServerProcess server;

  @BeforeAll
  static void start(@TempDir Path data) throws IOException {
    // With takeovers this slow, only the recovery at the start can make the tests pass.
    server =
        new ServerProcess(
            "h2",
            Map.of("BIERLAB_DATA_DIR", data.toString(), "BIERLAB_WORKER_TAKEOVER_AFTER", "1h"));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void realTopologyRunsAndSurvivesARestart() throws IOException {
    Path file = ServerTest.ROOT.resolve("../shared/topologies/zoo/graphml/Geant2012.graphml");
    assumeTrue(Files.exists(file), "needs the Topology Zoo");
    Client api = server.ready();
    JsonNode topology =
        api.post("/topologies/import?name=Geant2012.graphml", Files.readAllBytes(file))
            .expect(200)
            .json()
            .get("topology");
    List<String> nodes =
        topology.get("nodes").valueStream().map(it -> it.get("id").asString()).toList();
    var flow =
        Map.of(
            "id",
            "tv",
            "source",
            nodes.get(0),
            "receivers",
            nodes.subList(1, 11),
            "gbps",
            0.1,
            "packets",
            500);
    String lab =
        api.createLab(
            Map.of("version", 1, "name", "GÉANT", "topology", topology, "flows", List.of(flow)));
    var runs = new RunClient(api);
    String id = runs.start(lab, SIMULATE);
    List<JsonNode> messages = runs.stream(id);
    JsonNode run = runs.get(id);

    assertThat(nodes).hasSize(40);
    assertThat(ofType(messages, "trace"))
        .isNotEmpty()
        .allSatisfy(trace -> assertThat(trace.get("deliveries")).hasSize(10));
    assertThat(ofType(messages, "trace").get(0).at("/hops/0/headers/0/bits")).isNotEmpty();
    assertThat(
            ofType(messages, "stats").stream()
                .mapToInt(it -> it.at("/flows/0/received/9").asInt())
                .sum())
        .isEqualTo(500);
    assertThat(run.at("/result/flows/0/receivers"))
        .hasSize(10)
        .allSatisfy(it -> assertThat(it.get("gbps").asDouble()).isCloseTo(0.1, within(0.001)));

    String interrupted = runs.start(lab, "{'kind': 'simulate', 'usPerSecond': 2000}");
    try (Socket socket = runs.watch(interrupted)) {
      readUntil(socket, "stats");
      server.stop();
    }
    server.restart();
    server.ready();

    assertThat(api.get("/labs/" + lab).expect(200).json().at("/document/topology"))
        .isEqualTo(topology);
    assertThat(runs.get(id)).isEqualTo(run);
    assertThat(runs.stream(id)).isEqualTo(messages);
    runs.control(interrupted, "{'action': 'pace'}");
    assertThat(fromEngine(runs.stream(interrupted))).isEqualTo(fromEngine(messages));
    assertThat(server.output()).doesNotContain("ERROR");
  }

  @Test
  void killDuringWritesAndRunsLosesNothing() throws IOException {
    var crash = new Crash(server.ready());
    crash.awaitLoad();
    server.kill();
    server.restart();

    crash.assertNothingIsLost(server.ready());
    assertThat(server.metric("bierlab_run_takeovers_total")).isPositive();
    assertThat(server.metric("bierlab_run_duration_seconds_count")).isPositive();
    assertThat(server.metric("bierlab_stream_sent_messages_total")).isPositive();
  }
}
