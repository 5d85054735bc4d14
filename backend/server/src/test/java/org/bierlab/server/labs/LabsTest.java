package org.bierlab.server.labs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.bierlab.server.testing.Client;
import org.bierlab.server.testing.Reply;
import org.bierlab.server.testing.ServerTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class LabsTest extends ServerTest {
  private static String named(String name) {
    return RING.replace("name: Ring", "name: " + name);
  }

  private Reply save(String lab, int base, String file) {
    return admin().with("If-Match", "\"" + base + "\"").put("/labs/" + lab, file);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "application/x-www-form-urlencoded",
        "application/json",
        "application/yaml",
        "text/plain",
        "multipart/form-data",
        "nonsense"
      })
  void takesYamlAndJsonWhateverTheContentType(String type) {
    Client client = admin().with("Content-Type", type);
    Reply fromYaml = client.post("/labs?requirePlan=false", named("a+b & c=100% é")).expect(201);
    assertThat(fromYaml.field("name")).isEqualTo("a+b & c=100% é");
    assertThat(fromYaml.header("Location")).isEqualTo("/api/v1/labs/" + fromYaml.field("id"));

    Reply fromJson =
        client
            .with("If-Match", fromYaml.header("ETag"))
            .put("/labs/" + fromYaml.field("id"), fromYaml.json().get("document"))
            .expect(200);
    assertThat(fromJson.json().get("document")).isEqualTo(fromYaml.json().get("document"));
    assertThat(fromJson.header("ETag")).isEqualTo("\"2\"");
  }

  @Test
  void refusesAStaleOrBlindWrite() {
    String lab = admin().createLab(RING);
    save(lab, 1, named("Second")).expect(200);

    assertThat(save(lab, 1, named("Stale")).expect(412).field("detail")).contains("revision 2");
    admin().put("/labs/" + lab, named("Blind")).expect(428);
    assertThat(admin().get("/labs/" + lab).field("name")).isEqualTo("Second");
  }

  @ParameterizedTest
  @ValueSource(strings = {"W/\"1\"", "1", "\"7\", \"1\"", "*"})
  void acceptsTheSpellingsOfIfMatch(String tag) {
    admin().with("If-Match", tag).put("/labs/" + admin().createLab(RING), RING).expect(200);
  }

  @Test
  void ofWritersThatRaceExactlyOneWins() {
    String lab = admin().createLab(RING);
    ExecutorService writers = Executors.newFixedThreadPool(8);
    var racing =
        IntStream.range(0, 8)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () -> save(lab, 1, named("Writer " + i)), writers))
            .toList();
    List<Reply> replies = racing.stream().map(CompletableFuture::join).toList();
    writers.shutdown();

    assertThat(replies).extracting(Reply::status).containsOnly(200, 412).containsOnlyOnce(200);
    Reply winner = replies.stream().filter(it -> it.status() == 200).findAny().orElseThrow();
    assertThat(admin().get("/labs/" + lab).json()).isEqualTo(winner.json());
  }

  @Test
  void aBrokenFileNamesItsPathAndLineAndSavesNothing() {
    String lab = admin().createLab(RING);
    Reply refused = save(lab, 1, RING.replace("source: A", "source: Z")).expect(422);

    assertThat(refused.header("Content-Type")).startsWith("application/problem+json");
    assertThat(refused.json().at("/problems/0/path").asString()).isEqualTo("flows[0].source");
    assertThat(refused.json().at("/problems/0/line").asInt()).isEqualTo(12);
    assertThat(admin().get("/labs/" + lab).field("revision")).isEqualTo("1");
    assertThat(admin().post("/labs", "").expect(422).field("detail")).containsIgnoringCase("empty");
  }

  @Test
  void historyShowsEachRevisionAndRestoringAddsOne() {
    String lab = admin().createLab(RING);
    var editor = newMember(lab, "editor");
    editor
        .api()
        .with("If-Match", "1")
        .put("/labs/" + lab, RING.replace("gbps: 10", "gbps: 40"))
        .expect(200);

    JsonNode change = admin().get("/labs/" + lab + "/diff").json().at("/changes/0");
    assertThat(change.get("path").asString()).isEqualTo("flows[tv].gbps");
    assertThat(change.get("after").asInt()).isEqualTo(40);

    admin().with("If-Match", "1").post("/labs/" + lab + "/revisions/1/restore", null).expect(412);
    admin().with("If-Match", "2").post("/labs/" + lab + "/revisions/1/restore", null).expect(200);
    JsonNode history = admin().get("/labs/" + lab + "/revisions").json().get("items");
    assertThat(history.findValuesAsString("author"))
        .containsExactly("admin", editor.username(), "admin");
    assertThat(history.at("/0/restoredFrom").asInt()).isEqualTo(1);
    assertThat(admin().get("/labs/" + lab + "/diff?from=1&to=3").json().get("changes")).isEmpty();
    assertThat(
            admin()
                .get("/labs/" + lab + "/revisions/2")
                .json()
                .at("/document/flows/0/gbps")
                .asInt())
        .isEqualTo(40);
    admin().get("/labs/" + lab + "/revisions/4").expect(404);
  }

  @Test
  void aDownloadKeepsCommentsAndLoadsAgain() {
    String lab = admin().createLab(RING);
    JsonNode document = admin().get("/labs/" + lab).json().get("document");
    assertThat(admin().get("/labs/" + lab + "/file").text()).isEqualTo(RING);

    save(lab, 1, document.toString()).expect(200);
    for (String format : List.of("yaml", "json")) {
      Reply file = admin().get("/labs/" + lab + "/file?format=" + format).expect(200);
      assertThat(file.header("Content-Disposition")).contains("Ring.lab." + format);
      assertThat(admin().post("/labs/validate", file.text()).expect(200).json().get("document"))
          .isEqualTo(document);
    }
  }

  @Test
  void aNameStaysTextInHeadersAndSearches() {
    Client user = newUser().api();
    String lab = user.createLab(named("'../\"; x=1 <b>100%</b> Zürich'"));
    user.createLab(named("100 plain"));

    assertThat(user.get("/labs/" + lab + "/file").header("Content-Disposition"))
        .endsWith("''x-1-b-100-b-Z%C3%BCrich.lab.yaml");
    assertThat(user.get("/labs?search=100%25").json().findValuesAsString("id"))
        .containsExactly(lab);
  }

  @Test
  void listsArePagedAndHoldOnlyTheCallersLabs() {
    Client user = newUser().api();
    admin().createLab(RING);
    List<String> made = IntStream.range(0, 3).mapToObj(i -> user.createLab(RING)).toList();

    JsonNode first = user.get("/labs?size=2").json();
    List<String> listed = new ArrayList<>(first.findValuesAsString("id"));
    listed.addAll(user.get("/labs?size=2&page=1").json().findValuesAsString("id"));
    assertThat(listed).containsExactlyInAnyOrderElementsOf(made);
    assertThat(first.get("total").asInt()).isEqualTo(3);
    assertThat(first.at("/items/0/links").asInt()).isEqualTo(4);
    assertThat(user.get("/labs?size=0").expect(422).field("detail"))
        .isEqualTo("size: must be from 1 to 1000");
    user.get("/labs?all=true").expect(403);
    assertThat(admin().get("/labs?all=true&size=1000").json().findValuesAsString("id"))
        .containsAll(made);
  }

  @Test
  void deletingCanBeUndone() {
    Client owner = newUser().api();
    String lab = owner.createLab(RING);
    Client editor = newMember(lab, "editor").api();

    owner.delete("/labs/" + lab).expect(204);
    owner.get("/labs/" + lab).expect(404);
    assertThat(owner.get("/labs").json().get("items")).isEmpty();
    assertThat(owner.get("/labs?deleted=true").json().findValuesAsString("id"))
        .containsExactly(lab);
    assertThat(editor.get("/labs?deleted=true").json().get("items")).isEmpty();

    owner.post("/labs/" + lab + "/undelete", null).expect(200);
    assertThat(editor.get("/labs/" + lab).expect(200).field("role")).isEqualTo("editor");
  }
}
