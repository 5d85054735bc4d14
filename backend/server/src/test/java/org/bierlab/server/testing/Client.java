package org.bierlab.server.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocketHandshakeException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletionException;
import tools.jackson.databind.json.JsonMapper;

/** Calls a running server over real HTTP. Paths are below /api/v1, unless they begin with "~". */
public record Client(int port, Map<String, String> headers) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  public static Client anonymous(int port) {
    return new Client(port, Map.of());
  }

  public Client withToken(String token) {
    return with("Authorization", "Bearer " + token);
  }

  public Client with(String header, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(header, value);
    return new Client(port, more);
  }

  /** Returns a client that acts as a browser that has received this answer's session cookie. */
  public Client withSessionOf(Reply signIn) {
    String session =
        signIn.response().headers().allValues("Set-Cookie").stream()
            .filter(cookie -> cookie.startsWith("BIERLAB_SESSION="))
            .findAny()
            .orElseThrow();
    return with("Cookie", session.substring(0, session.indexOf(';')) + "; XSRF-TOKEN=csrf")
        .with("X-XSRF-TOKEN", "csrf");
  }

  public Reply get(String path) {
    return send("GET", path, null);
  }

  public Reply post(String path, Object body) {
    return send("POST", path, body);
  }

  public Reply put(String path, Object body) {
    return send("PUT", path, body);
  }

  public Reply delete(String path) {
    return send("DELETE", path, null);
  }

  /** Sends bytes and strings as they are, and any other body as JSON. */
  public Reply send(String method, String path, Object body) {
    byte[] bytes =
        body == null
            ? new byte[0]
            : body instanceof byte[] raw
                ? raw
                : body instanceof String text
                    ? text.getBytes(UTF_8)
                    : JsonMapper.shared().writeValueAsBytes(body);
    return stream(method, path, HttpRequest.BodyPublishers.ofByteArray(bytes));
  }

  public Reply stream(String method, String path, HttpRequest.BodyPublisher body) {
    var request =
        HttpRequest.newBuilder(uri("http", path))
            .timeout(Duration.ofMinutes(3))
            .method(method, body);
    headers.forEach(request::header);
    return new Reply(
        HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray()).join());
  }

  /** Makes a lab and returns its id. */
  public String createLab(Object file) {
    return post("/labs", file).expect(201).field("id");
  }

  public Socket open(String path) {
    var builder = HTTP.newWebSocketBuilder();
    headers.forEach(builder::header);
    var socket = new Socket();
    socket.attach(builder.buildAsync(uri("ws", path), socket).join());
    return socket;
  }

  /** Returns the status with which a WebSocket handshake ends: 101 if it is accepted. */
  public int handshake(String path) {
    try {
      open(path).close();
      return 101;
    } catch (CompletionException e) {
      if (e.getCause() instanceof WebSocketHandshakeException refused) {
        return refused.getResponse().statusCode();
      }
      throw e;
    }
  }

  private URI uri(String scheme, String path) {
    return URI.create(
        scheme
            + "://127.0.0.1:"
            + port
            + (path.startsWith("~") ? path.substring(1) : "/api/v1" + path));
  }
}
