package org.bierlab.server.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bierlab.server.runs.RunClient.PAUSED;
import static org.bierlab.server.runs.RunClient.SIMULATE;
import static org.bierlab.server.runs.RunClient.VERIFY;
import static org.bierlab.server.runs.RunClient.fromEngine;
import static org.bierlab.server.runs.RunClient.last;
import static org.bierlab.server.runs.RunClient.readUntil;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.bierlab.server.testing.ServerTest;
import org.bierlab.server.testing.Socket;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class LiveRunTest extends ServerTest {
  private RunClient runs;
  private String lab;

  @BeforeEach
  void makeLab() {
    runs = new RunClient(admin());
    lab = admin().createLab(RING);
  }

  @Test
  void injectedFailureIsSeenByAllAndReplaysToTheSameFingerprint() {
    String id = runs.start(lab, "{'kind': 'simulate', 'usPerSecond': 40}");
    List<JsonNode> seen = new ArrayList<>();
    try (Socket socket = runs.watch(id)) {
      seen.addAll(readUntil(socket, "trace"));
      runs.control(id, "{'action': 'pause'}");
      seen.addAll(readUntil(socket, "clock"));
      double pausedAt = last(seen).get("atUs").asDouble();
      runs.control(id, "{'action': 'fail', 'links': ['A-B']}");
      seen.addAll(readUntil(socket, "injection"));
      assertThat(last(seen).get("atUs").asDouble()).isPositive().isEqualTo(pausedAt);

      runs.control(id, "{'action': 'resume'}");
      seen.addAll(readUntil(socket, "event"));
      assertThat(last(seen).get("atUs").asDouble()).isEqualTo(pausedAt);
      runs.control(id, "{'action': 'restore', 'links': ['A-B']}");
      assertThat(runs.control(id, "{'action': 'pace'}").has("usPerSecond")).isFalse();
      seen.addAll(readUntil(socket, "end"));
    }

    String replay = runs.replay(id);
    assertThat(runs.result(id).get("injected")).hasSize(2);
    assertThat(runs.stream(id)).isEqualTo(seen);
    assertThat(runs.fingerprint(replay))
        .isEqualTo(runs.fingerprint(id))
        .isNotEqualTo(runs.fingerprint(runs.start(lab, SIMULATE)));
    assertThat(fromEngine(runs.stream(replay))).isEqualTo(fromEngine(seen));
    assertThat(runs.get(replay).get("replayOf").asString()).isEqualTo(id);
  }

  @Test
  void paceSlowsARunAndChangesNothingElse() {
    String id = runs.start(lab, "{'kind': 'simulate', 'usPerSecond': 400}");
    JsonNode run = runs.ended(id);

    Duration lasted =
        Duration.between(
            Instant.parse(run.get("startedAt").asString()),
            Instant.parse(run.get("finishedAt").asString()));
    assertThat(lasted.toNanos() / 1e9)
        .isGreaterThanOrEqualTo(run.at("/result/simulatedUs").asDouble() / 400);
    assertThat(runs.fingerprint(id)).isEqualTo(runs.fingerprint(runs.start(lab, SIMULATE)));
  }

  @Test
  void runAtFullSpeedCanBePaused() {
    String id =
        runs.start(admin().createLab(TestLabs.ENDLESS), "{'kind': 'simulate', 'windowUs': 1}");
    try (Socket socket = runs.watch(id)) {
      readUntil(socket, "trace");
      assertThat(runs.control(id, "{'action': 'pause'}").get("paused").asBoolean()).isTrue();
      assertThat(last(readUntil(socket, "clock")).get("paused").asBoolean()).isTrue();
      runs.cancel(id);
      assertThat(socket.next().get("type").asString()).isEqualTo("end");
    }
  }

  @Test
  void pausedAndPacedRunsLeaveThePoolFree() {
    int count = Math.min(20, Math.max(4, Runtime.getRuntime().availableProcessors()) + 1);
    List<String> live = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      live.add(runs.start(lab, PAUSED));
      live.add(runs.start(lab, "{'kind': 'simulate', 'usPerSecond': 0.001}"));
    }

    live.forEach(runs::awaitRunning);
    runs.result(runs.start(lab, SIMULATE));
    live.forEach(runs::cancel);
  }

  @Test
  void badControlIsRefused() {
    String id = runs.start(lab, PAUSED);

    assertThat(
            runs.tryControl(id, "{'action': 'fail', 'links': ['A-X']}").expect(422).field("detail"))
        .startsWith("links[0]")
        .contains("A-X");
    assertThat(runs.tryControl(id, "{'action': 'fail'}").expect(422).field("detail"))
        .contains("at least one id");
    runs.tryControl(id, "{'action': 'pause', 'nodes': ['A']}").expect(422);
    runs.tryControl(id, "{'action': 'pace', 'usPerSecond': -1}").expect(422);
    admin().post("/runs/" + id + "/replay", null).expect(409);
    runs.cancel(id);
    runs.tryControl(id, "{'action': 'resume'}").expect(409);
    runs.tryControl(runs.start(lab, VERIFY), "{'action': 'pause'}").expect(409);
  }
}
