package org.bierlab.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.http.HttpRequest;
import java.util.Arrays;
import java.util.Map;
import org.bierlab.engine.api.Limits;
import org.bierlab.server.testing.Reply;
import org.bierlab.server.testing.ServerTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RequestChecksTest extends ServerTest {
  /** The JDK's client does not let a caller set the Host header. */
  private String askAs(String host, String path) throws IOException {
    try (var socket = new java.net.Socket(InetAddress.getLoopbackAddress(), port)) {
      String request = "GET %s HTTP/1.0\r\nHost: %s\r\nAuthorization: Bearer %s\r\n\r\n";
      socket.getOutputStream().write(request.formatted(path, host, ADMIN_TOKEN).getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @Test
  void aForeignHostNameIsRefusedExceptForHealth() throws IOException {
    assertThat(askAs("localhost:" + port, "/api/v1/me")).startsWith("HTTP/1.1 200");
    assertThat(askAs("other.example", "/api/v1/me"))
        .startsWith("HTTP/1.1 403")
        .contains("BIERLAB_ALLOWED_HOSTS");
    assertThat(askAs("127.0.0.1.other.example", "/")).startsWith("HTTP/1.1 403");
    assertThat(askAs("other.example", "/actuator/health")).startsWith("HTTP/1.1 200");
  }

  @ParameterizedTest
  @ValueSource(strings = {"https://other.example", "null", "http://127.0.0.1:1"})
  void aForeignOriginCannotSignIn(String origin) {
    Map<String, String> body = Map.of("token", ADMIN_TOKEN);
    anonymous().with("Origin", origin).post("/session", body).expect(403);
    anonymous().with("Origin", "http://127.0.0.1:" + port).post("/session", body).expect(200);
  }

  @Test
  void answersCarryAContentPolicyAndHandOutTheCsrfCookie() {
    Reply reply = anonymous().get("/me").expect(401);

    assertThat(reply.header("Content-Security-Policy"))
        .startsWith("default-src 'self';")
        .contains("frame-ancestors 'none'")
        .doesNotContain("script-src");
    assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
    assertThat(reply.header("Set-Cookie")).startsWith("XSRF-TOKEN=").doesNotContain("HttpOnly");
  }

  @Test
  void healthIsOpenAndMetricsAreNot() {
    assertThat(anonymous().get("~/actuator/health").expect(200).field("status")).isEqualTo("UP");
    anonymous().get("~/actuator/prometheus").expect(401);
    assertThat(admin().get("~/actuator/prometheus").expect(200).text())
        .contains("http_server_requests_seconds", "jvm_memory_used_bytes");
    admin().get("~/actuator/env").expect(404);
  }

  @Test
  void aBodyPastTheLimitIsRefusedWithOrWithoutALength() {
    byte[] large = new byte[(int) Limits.DEFAULT.fileBytes() + 1];
    Arrays.fill(large, (byte) ' ');
    var chunked = HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large));

    assertThat(admin().post("/labs", large).expect(413).field("detail"))
        .contains("BIERLAB_LIMITS_FILE_BYTES");
    admin().stream("POST", "/labs", chunked).expect(413);
    admin().stream("POST", "/me/tokens", chunked).expect(413);
    anonymous().post("/session", new byte[20_000]).expect(413);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                              | 400 | The request needs a JSON body.
          {"role":                        | 400 | not valid JSON
          []                              | 400 | must be an object
          {}                              | 422 | role: is required
          {"role": "king"}                | 400 | role: must be one of viewer, editor, owner (line 1)
          {"role": 2}                     | 400 | role: must be one of
          {"role": "owner", "rol": 1}     | 400 | rol: unknown key; the keys here are role
          {"role": "owner", "role": "x"}  | 400 | twice
          """)
  void aBadBodyNamesItsFault(String body, int status, String detail) {
    String path = "/labs/" + admin().createLab(RING) + "/members/admin";
    assertThat(admin().put(path, body).expect(status).field("detail")).contains(detail);
  }

  @Test
  void aBadQueryOrRouteGivesProblemDetails() {
    String lab = "/labs/" + admin().createLab(RING);
    assertThat(admin().get(lab + "/file?format=xml").expect(400).field("detail"))
        .isEqualTo("format: must be one of yaml, json");
    assertThat(admin().get(lab + "/file?revision=x").expect(400).field("detail"))
        .isEqualTo("revision: must be a whole number");
    assertThat(admin().get("/labs?page=x").expect(400).field("detail")).startsWith("page:");
    assertThat(admin().post("/me/tokens", Map.of("expiresInDays", 0)).expect(422).field("detail"))
        .startsWith("expiresInDays:");
    assertThat(admin().get("/nothing").expect(404).field("detail")).contains("/api/v1/nothing");
    assertThat(admin().post("/nothing", "").expect(404).field("detail"))
        .contains("/api/v1/nothing");
    assertThat(admin().put("/limits", "").expect(405).header("Allow")).isEqualTo("GET");
    assertThat(admin().get("/labs/a;b").expect(400).header("Content-Type"))
        .startsWith("application/problem+json");
    admin().with("Accept", "text/html").get(lab).expect(200);
  }

  @ParameterizedTest
  @CsvSource({
    "/labs?search=%ff, percent-encoded UTF-8",
    "/labs/%00, cannot use this request's address",
    "/labs/a%2Fb, cannot use this request's address",
    "/labs/LAB/events, WebSocket client"
  })
  void aMalformedRequestGivesProblemDetails(String path, String detail) {
    Reply reply = admin().get(path.replace("LAB", admin().createLab(RING))).expect(400);
    assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
    assertThat(reply.field("detail")).contains(detail);
  }

  @Test
  void aDeeplyNestedBodyNamesTheLimit() {
    String body = "{\"parameters\": [{\"values\": " + "[".repeat(600);
    assertThat(admin().post("/labs/any/runs", body).expect(400).field("detail"))
        .contains("levels of nesting");
  }

  @Test
  void swaggerUiIsServed() {
    assertThat(anonymous().get("~/swagger-ui/index.html").expect(200).text())
        .contains("swagger-ui");
  }
}
