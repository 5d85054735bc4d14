package org.bierlab.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.bierlab.server.runs.RunClient;
import org.bierlab.server.testing.ServerTest;
import org.junit.jupiter.api.Test;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import org.openapitools.openapidiff.core.output.ConsoleRender;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Keeps docs/openapi.json true and compatible. The script .ci/update-openapi rewrites it. */
class OpenApiTest extends ServerTest {
  private static final Path COMMITTED = ROOT.resolve("docs/openapi.json");
  private static final String UPDATE = System.getProperty("openapi.update", "no");

  @Test
  void committedDocumentIsWhatTheServerServesAndNoClientBreaks() throws IOException {
    String served = pretty(served());
    if (!UPDATE.equals("breaking")) {
      assertThat(breakingChanges(Files.readString(COMMITTED), served)).isEmpty();
    }
    if (!UPDATE.equals("no")) {
      Files.writeString(COMMITTED, served);
    }
    assertThat(JsonMapper.shared().readTree(COMMITTED).equals(JsonMapper.shared().readTree(served)))
        .as("docs/openapi.json is up to date; run .ci/update-openapi")
        .isTrue();
  }

  @Test
  void everyOperationHasItsOwnIdAndASummary() {
    List<JsonNode> operations = operations(served());
    assertThat(operations)
        .allSatisfy(
            it ->
                assertThat(it.path("summary").asString(""))
                    .as(it.path("operationId").asString())
                    .isNotBlank());
    assertThat(operations.stream().map(it -> it.path("operationId").asString()))
        .doesNotHaveDuplicates()
        .noneMatch(id -> id.contains("_"));
  }

  @Test
  void everyJsonBodyHasAnExampleThatItsRouteTakes() {
    Person user = newUser();
    String lab = user.api().createLab(RING);
    var runs = new RunClient(user.api());
    String run = runs.start(lab, RunClient.PAUSED);
    for (var path : served().get("paths").properties()) {
      String address =
          "~"
              + path.getKey()
                  .replace("{id}", path.getKey().contains("/labs/") ? lab : run)
                  .replace("{username}", "admin")
                  .replace("{userId}", "nobody");
      for (var operation : path.getValue().properties()) {
        JsonNode json = operation.getValue().at("/requestBody/content/application~1json");
        if (!json.isMissingNode() && !json.has("example")) {
          String method = operation.getKey().toUpperCase(Locale.ROOT);
          assertThat(json.path("examples"))
              .as(address)
              .isNotEmpty()
              .map(example -> user.api().send(method, address, example.get("value")))
              // The examples' secrets are made up.
              .filteredOn(reply -> !reply.text().contains("currentPassword: is wrong"))
              .allSatisfy(
                  reply -> assertThat(reply.status()).as(reply.text()).isNotIn(400, 422, 500));
        }
      }
    }
    for (JsonNode started : user.api().get("/labs/" + lab + "/runs").json().get("items")) {
      runs.cancel(started.get("id").asString());
    }
  }

  @Test
  void schemasFollowNullnessAndKeywords() {
    JsonNode schemas = served().at("/components/schemas");
    assertThat(schemas.at("/Problem/required").valueStream().map(JsonNode::asString))
        .containsExactlyInAnyOrder("path", "message");
    assertThat(schemas.at("/Member/properties/role/enum").valueStream().map(JsonNode::asString))
        .containsExactly("viewer", "editor", "owner");
  }

  @Test
  void theCheckSeesEachKindOfBreakButNoAddition() {
    JsonNode served = served();
    Map<String, Consumer<JsonNode>> breaks =
        Map.of(
            "route removed", api -> api.withObject("/paths").remove("/api/v1/limits"),
            "operation renamed",
                api -> api.withObject("/paths/~1api~1v1~1limits/get").put("operationId", "limits"),
            "answer's field removed",
                api -> api.withObject("/components/schemas/Lab/properties").remove("revision"),
            "field retyped",
                api ->
                    api.withObject("/components/schemas/Lab/properties/id").put("type", "integer"),
            "request's field now required",
                api -> api.withArray("/components/schemas/ForkRequest/required").add("name"));
    breaks.forEach(
        (name, change) -> {
          JsonNode changed = served.deepCopy();
          change.accept(changed);
          assertThat(breakingChanges(served.toString(), changed.toString())).as(name).isNotEmpty();
        });
    JsonNode extended = served.deepCopy();
    extended.withObject("/components/schemas/Lab/properties/colour").put("type", "string");
    assertThat(breakingChanges(served.toString(), extended.toString())).isEmpty();
  }

  private JsonNode served() {
    return anonymous().get("~/v3/api-docs").expect(200).json();
  }

  /** Generated clients name their methods and classes after operation ids and schemas. */
  private static List<String> breakingChanges(String before, String after) {
    List<String> breaks = new ArrayList<>(names(before));
    breaks.removeAll(names(after));
    ChangedOpenApi difference = OpenApiCompare.fromContents(before, after);
    if (difference.isIncompatible()) {
      var report = new ByteArrayOutputStream();
      new ConsoleRender().render(difference, new OutputStreamWriter(report, UTF_8));
      breaks.add(report.toString(UTF_8));
    }
    return breaks;
  }

  private static List<String> names(String document) {
    JsonNode api = JsonMapper.shared().readTree(document);
    List<String> names = new ArrayList<>();
    operations(api).forEach(it -> names.add("operation " + it.path("operationId").asString()));
    api.at("/components/schemas")
        .forEachEntry(
            (schema, body) -> {
              names.add("schema " + schema);
              body.path("properties")
                  .propertyNames()
                  .forEach(field -> names.add("field " + schema + "." + field));
            });
    return names;
  }

  private static List<JsonNode> operations(JsonNode api) {
    return api.path("paths").valueStream().flatMap(JsonNode::valueStream).toList();
  }

  private static String pretty(JsonNode document) {
    var printer =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectNameValueSpacing(Separators.Spacing.AFTER))
            .withObjectIndenter(new DefaultIndenter("  ", "\n"));
    return JsonMapper.shared().writer().with(printer).writeValueAsString(document) + "\n";
  }
}
