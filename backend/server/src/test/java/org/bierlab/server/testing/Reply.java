package org.bierlab.server.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An HTTP answer, as tests want to look at it. */
public record Reply(HttpResponse<byte[]> response) {
  public int status() {
    return response.statusCode();
  }

  public String text() {
    return new String(response.body(), UTF_8);
  }

  public JsonNode json() {
    return JsonMapper.shared().readTree(response.body());
  }

  /** Returns a field of the body as text. */
  public String field(String name) {
    return json().required(name).asString();
  }

  public String header(String name) {
    return response.headers().firstValue(name).orElse(null);
  }

  /** Fails, showing the body, unless the status is this one. */
  public Reply expect(int status) {
    assertThat(status()).as("%s answered %s", response.request(), text()).isEqualTo(status);
    return this;
  }
}
