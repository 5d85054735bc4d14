package org.bierlab.server.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bierlab.server.runs.RunClient.SIMULATE;
import static org.bierlab.server.runs.RunClient.ofType;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bierlab.server.testing.ServerTest;
import org.bierlab.server.testing.Socket;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RunStreamTest extends ServerTest {
  private RunClient runs;
  private String lab;

  @BeforeEach
  void makeLab() {
    runs = new RunClient(admin());
    lab = admin().createLab(RING);
  }

  @Test
  void earlyLateAndReturningClientsGetTheSameMessages() {
    String id = runs.start(lab, "{'kind': 'simulate', 'usPerSecond': 500}");
    List<JsonNode> early = runs.stream(id);

    assertThat(ofType(early, "trace")).isNotEmpty();
    assertThat(runs.get(id).has("result")).isTrue();
    assertThat(runs.stream(id)).isEqualTo(early);
    for (int after : List.of(1, 17, early.size() - 1, early.size())) {
      try (Socket socket = runs.watch(id, after)) {
        early.stream()
            .skip(after)
            .forEach(expected -> assertThat(socket.next()).isEqualTo(expected));
        assertThat(socket.closeCode()).isEqualTo(1000);
      }
    }
  }

  @Test
  void pagesHoldWhatTheSocketSends() {
    String id = runs.start(lab, SIMULATE);
    List<JsonNode> sent = runs.stream(id);

    List<JsonNode> paged = new ArrayList<>();
    JsonNode page;
    do {
      page =
          admin()
              .get("/runs/" + id + "/messages?limit=70&after=" + paged.size())
              .expect(200)
              .json();
      assertThat(page.get("messages").size()).isBetween(1, 70);
      page.get("messages").forEach(paged::add);
    } while (paged.size() < page.get("lastSeq").asInt());
    assertThat(paged).isEqualTo(sent);
    assertThat(page.get("ended").asBoolean()).isTrue();
  }

  @Test
  void userSetsTheSampling() {
    List<JsonNode> messages =
        runs.stream(runs.start(lab, "{'kind': 'simulate', 'traceEvery': 250}"));

    assertThat(ofType(messages, "trace").stream().map(it -> it.get("packet").asInt()))
        .containsExactly(0, 250, 500, 750);
    assertThat(ofType(messages, "stats").stream().mapToInt(it -> it.get("untraced").asInt()).sum())
        .isEqualTo(996);
  }

  @Test
  void clientsThatDoNotReadHoldUpNobody() throws IOException {
    String id =
        runs.start(
            admin().createLab(TestLabs.grid(8, 800)),
            "{'kind': 'simulate', 'paused': true, 'traceEvery': 1, 'maxTraces': 800}");
    List<StalledClient> stalled = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      stalled.add(new StalledClient(admin(), id));
    }
    runs.control(id, "{'action': 'resume'}");

    int characters = runs.stream(id).stream().mapToInt(it -> it.toString().length()).sum();
    assertThat(characters).as("more than a socket's buffers hold").isGreaterThan(8 << 20);
    for (StalledClient client : stalled) {
      client.close();
    }
  }

  @Test
  void badPositionIsRefused() {
    String id = runs.start(lab, SIMULATE);

    assertThat(admin().handshake("/runs/" + id + "/stream?after=-1")).isEqualTo(400);
    assertThat(admin().handshake("/runs/" + id + "/stream?after=x")).isEqualTo(400);
    admin().get("/runs/" + id + "/messages?after=-1").expect(422);
  }
}
