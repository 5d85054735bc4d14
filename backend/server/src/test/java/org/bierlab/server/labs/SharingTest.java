package org.bierlab.server.labs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bierlab.server.testing.Client;
import org.bierlab.server.testing.Reply;
import org.bierlab.server.testing.ServerTest;
import org.bierlab.server.testing.Socket;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SharingTest extends ServerTest {
  private static final int ACCESS_ENDED = 1008;

  private Client owner;
  private String ownerName;
  private String lab;
  private String path;

  @BeforeEach
  void makeLab() {
    lab = admin().createLab(RING);
    owner = admin();
    ownerName = "admin";
    path = "/labs/" + lab;
  }

  @Test
  void everyoneWhoHasTheLabOpenHearsOfChangesInOrder() {
    var editor = newMember(lab, "editor");
    try (Socket mine = owner.open(path + "/events");
        Socket theirs = editor.browser().open(path + "/events")) {
      for (Socket socket : List.of(mine, theirs)) {
        assertThat(socket.next().toString()).isEqualTo("{\"type\":\"revision\",\"revision\":1}");
      }
      editor.api().with("If-Match", "1").put(path, RING).expect(200);
      editor.api().with("If-Match", "1").put(path, RING).expect(412);
      owner.put(path + "/members/" + editor.username(), Map.of("role", "viewer")).expect(200);
      owner.delete(path).expect(204);

      for (Socket socket : List.of(mine, theirs)) {
        JsonNode saved = socket.next();
        assertThat(saved.get("revision").asInt()).isEqualTo(2);
        assertThat(saved.get("author").asString()).isEqualTo(editor.username());
        assertThat(socket.next().get("type").asString()).isEqualTo("access");
        assertThat(socket.next().get("type").asString()).isEqualTo("deleted");
        assertThat(socket.closeCode()).isEqualTo(ACCESS_ENDED);
      }
    }
  }

  @Test
  void eachWayOfRevokingClosesOpenSocketsButNoOthers() {
    var removed = newMember(lab, "viewer");
    var disabled = newMember(lab, "viewer");
    var leaving = newMember(lab, "viewer");
    Reply link = owner.post(path + "/links", null).expect(201);
    Client guest =
        anonymous()
            .withSessionOf(anonymous().post("/session", Map.of("token", link.field("token"))));
    List<Client> losers =
        List.of(removed.api(), disabled.api(), leaving.api(), leaving.browser(), guest);
    List<Socket> sockets = losers.stream().map(it -> it.open(path + "/events")).toList();

    try (Socket bystander = owner.open(path + "/events")) {
      admin().put("/users/" + disabled.id(), Map.of("disabled", true)).expect(200);
      leaving
          .browser()
          .delete(
              "/me/tokens/"
                  + leaving.browser().get("/me/tokens").json().at("/items/0/id").asString())
          .expect(204);
      leaving.browser().delete("/session").expect(204);
      owner.delete(path + "/links/" + link.field("id")).expect(204);
      owner.delete(path + "/members/" + removed.username()).expect(204);

      assertThat(sockets).extracting(Socket::closeCode).containsOnly(ACCESS_ENDED);
      assertThat(losers)
          .extracting(it -> it.get(path).status())
          .containsExactly(404, 401, 401, 401, 401);
      owner.with("If-Match", "1").put(path, RING).expect(200);
      assertThat(Stream.generate(bystander::next).limit(3).map(it -> it.get("type").asString()))
          .containsExactly("revision", "access", "revision");
    }
  }

  @Test
  void aLinkShowsOneLabToAGuest() {
    Reply link = owner.post(path + "/links", Map.of("name", "Class")).expect(201);
    assertThat(link.field("url"))
        .isEqualTo("http://127.0.0.1:" + port + "/sign-in#token=" + link.field("token"));
    assertThat(owner.get(path + "/links").text())
        .contains("Class")
        .doesNotContain(link.field("token"));

    Reply signIn = anonymous().post("/session", Map.of("token", link.field("token"))).expect(200);
    assertThat(signIn.field("openedLab")).isEqualTo(lab);
    assertThat(signIn.json().has("user")).isFalse();
    for (Client guest :
        List.of(anonymous().withSessionOf(signIn), anonymous().withToken(link.field("token")))) {
      assertThat(guest.get(path).expect(200).field("role")).isEqualTo("viewer");
      assertThat(guest.get("/labs").json().findValuesAsString("id")).containsExactly(lab);
      guest.get("/labs/" + admin().createLab(RING)).expect(404);
    }
  }

  @Test
  void aStudentFollowsALinkSignsInAndForks() {
    var student = newUser();
    String secret = owner.post(path + "/links", null).field("token");
    Client guest = anonymous().withSessionOf(anonymous().post("/session", Map.of("token", secret)));
    guest.post(path + "/fork", null).expect(403);

    Client signedIn =
        anonymous()
            .withSessionOf(
                guest.post(
                    "/session", Map.of("username", student.username(), "password", PASSWORD)));
    guest.get("/me").expect(401);
    Reply copy = signedIn.post(path + "/fork", Map.of("name", "My ring")).expect(201);
    assertThat(copy.field("role")).isEqualTo("owner");
    assertThat(copy.field("name")).isEqualTo("My ring");

    student.api().with("If-Match", "1").put("/labs/" + copy.field("id"), RING).expect(200);
    assertThat(owner.get(path).field("revision")).isEqualTo("1");
    assertThat(student.api().get("/labs").json().at("/items/0/forkedFrom").asString())
        .isEqualTo(lab);
  }

  @Test
  void aSignedInUserKeepsTheirAccountWhenTheyFollowALink() {
    var user = newUser();
    Map<String, String> link = Map.of("token", owner.post(path + "/links", null).field("token"));
    user.browser().post("/session", link).expect(200);

    assertThat(
            user.browser()
                .post("/session", link)
                .expect(200)
                .json()
                .at("/user/username")
                .asString())
        .isEqualTo(user.username());
    user.browser().get(path).expect(200);
  }

  @Test
  void aLinkIsRevokedOnlyThroughItsOwnLab() {
    Client other = newUser().api();
    String linkId = owner.post(path + "/links", null).field("id");

    other.delete("/labs/" + other.createLab(RING) + "/links/" + linkId).expect(404);
    other.delete("/me/tokens/" + linkId).expect(404);
    assertThat(owner.get(path + "/links").json().get("items")).hasSize(1);
  }

  @Test
  void aLabKeepsAnOwnerAndMembersMayLeave() {
    owner.delete(path + "/members/" + ownerName).expect(409);
    owner.put(path + "/members/" + ownerName, Map.of("role", "editor")).expect(409);
    owner.put(path + "/members/nobody", Map.of("role", "editor")).expect(404);

    var viewer = newMember(lab, "viewer");
    viewer.api().delete(path + "/members/" + viewer.username()).expect(204);
    var heir = newMember(lab, "owner");
    owner.delete(path + "/members/" + ownerName).expect(204);
    assertThat(heir.api().get(path + "/members").json().findValuesAsString("username"))
        .containsExactly(heir.username());
  }
}
