package org.bierlab.server.processes;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.bierlab.server.testing.Client;

/** Reads a stream without parsing it, so that a benchmark's clients take little of the machine. */
final class CountingClient implements WebSocket.Listener {
  private static final HttpClient HTTP = HttpClient.newHttpClient();

  /** What a client got. Its messages came with the numbers 1, 2, 3 and so on, up to the end. */
  record Tally(long messages, long characters) {}

  private final CompletableFuture<Tally> ended = new CompletableFuture<>();
  private final StringBuilder start = new StringBuilder();
  private long messages;
  private long characters;

  /** Connects, and returns a tally that fails on a gap, a repeat or an early close. */
  static CompletableFuture<Tally> watch(Client server, String run) {
    var client = new CountingClient();
    WebSocket.Builder builder = HTTP.newWebSocketBuilder();
    server.headers().forEach(builder::header);
    builder
        .buildAsync(
            URI.create("ws://127.0.0.1:" + server.port() + "/api/v1/runs/" + run + "/stream"),
            client)
        .join();
    return client.ended;
  }

  @Override
  public CompletionStage<?> onText(WebSocket socket, CharSequence data, boolean last) {
    characters += data.length();
    start.append(data, 0, Math.min(data.length(), 40 - start.length()));
    if (last) {
      messages++;
      if (start.indexOf("{\"seq\":" + messages + ",") != 0) {
        ended.completeExceptionally(new AssertionError("Message " + messages + " is " + start));
      } else if (start.indexOf("\"type\":\"end\"") > 0) {
        ended.complete(new Tally(messages, characters));
      }
      start.setLength(0);
    }
    socket.request(1);
    return null;
  }

  @Override
  public CompletionStage<?> onClose(WebSocket socket, int code, String reason) {
    ended.completeExceptionally(new AssertionError("Closed before the end, with code " + code));
    return null;
  }

  @Override
  public void onError(WebSocket socket, Throwable error) {
    ended.completeExceptionally(error);
  }
}
