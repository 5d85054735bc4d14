package org.bierlab.server.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bierlab.server.testing.Client;
import org.bierlab.server.testing.Reply;
import org.bierlab.server.testing.Socket;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The routes of runs, as tests use them. JSON bodies are written with single quotes. */
public record RunClient(Client http) {
  public static final String SIMULATE = "{'kind': 'simulate'}";
  public static final String PAUSED = "{'kind': 'simulate', 'paused': true}";
  public static final String VERIFY = "{'kind': 'verify'}";

  public Reply post(String path, String body) {
    return http.with("Content-Type", "application/json").post(path, body.replace('\'', '"'));
  }

  public Reply tryStart(String lab, String body) {
    return post("/labs/" + lab + "/runs", body);
  }

  public String start(String lab, String body) {
    return tryStart(lab, body).expect(202).field("id");
  }

  public Reply tryControl(String run, String body) {
    return post("/runs/" + run + "/control", body);
  }

  public JsonNode control(String run, String body) {
    return tryControl(run, body).expect(200).json();
  }

  public JsonNode cancel(String run) {
    return http.post("/runs/" + run + "/cancel", null).expect(200).json();
  }

  public String replay(String run) {
    return http.post("/runs/" + run + "/replay", null).expect(202).field("id");
  }

  public JsonNode get(String run) {
    return http.get("/runs/" + run).expect(200).json();
  }

  /** Waits for a run's end. */
  public JsonNode ended(String run) {
    return http.get("/runs/" + run + "?waitSeconds=170").expect(200).json();
  }

  /** Waits for a run to succeed. */
  public JsonNode result(String run) {
    JsonNode ended = ended(run);
    assertThat(ended.path("status").asString()).as("%s", ended).isEqualTo("succeeded");
    return ended.required("result");
  }

  public String fingerprint(String run) {
    return result(run).required("fingerprint").asString();
  }

  public void awaitRunning(String run) {
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> get(run).path("status").asString().equals("running"));
  }

  public Socket watch(String run) {
    return http.open("/runs/" + run + "/stream");
  }

  public Socket watch(String run, long after) {
    return http.open("/runs/" + run + "/stream?after=" + after);
  }

  /** Reads a stream from its start to its end, and checks its numbers. */
  public List<JsonNode> stream(String run) {
    try (Socket socket = watch(run)) {
      List<JsonNode> messages = readUntil(socket, "end");
      assertNumbered(messages);
      return messages;
    }
  }

  /** Returns the next messages, up to and with the first of a type. */
  public static List<JsonNode> readUntil(Socket socket, String type) {
    List<JsonNode> messages = new ArrayList<>();
    String seen;
    do {
      messages.add(socket.next());
      seen = last(messages).required("type").asString();
    } while (!seen.equals(type) && !seen.equals("end"));
    assertThat(seen).as("%s", last(messages)).isEqualTo(type);
    return messages;
  }

  public static JsonNode last(List<JsonNode> messages) {
    return messages.get(messages.size() - 1);
  }

  public static List<JsonNode> ofType(List<JsonNode> messages, String... types) {
    return messages.stream()
        .filter(it -> List.of(types).contains(it.path("type").asString()))
        .toList();
  }

  /** Returns the engine's messages without their numbers, which those of the service shift. */
  public static List<ObjectNode> fromEngine(List<JsonNode> messages) {
    return ofType(messages, "start", "trace", "stats", "event").stream()
        .map(it -> ((ObjectNode) it.deepCopy()).without("seq"))
        .toList();
  }

  public static void assertNumbered(List<JsonNode> messages) {
    assertThat(messages.stream().map(it -> it.required("seq").asInt()).toList())
        .isEqualTo(IntStream.rangeClosed(1, messages.size()).boxed().toList());
  }
}
