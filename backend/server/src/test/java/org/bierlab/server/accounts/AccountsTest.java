package org.bierlab.server.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.bierlab.server.testing.Client;
import org.bierlab.server.testing.Reply;
import org.bierlab.server.testing.ServerTest;
import org.bierlab.server.web.Ids;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;

class AccountsTest extends ServerTest {
  @Autowired private JdbcClient jdbc;

  private Reply signIn(String username, String password) {
    return anonymous().post("/session", Map.of("username", username, "password", password));
  }

  private Reply accept(String invitation, String username, String password) {
    return anonymous()
        .post(
            "/invitations/accept",
            Map.of("token", invitation, "username", username, "password", password));
  }

  @Test
  void theAdministratorHasNoDefaultPassword() {
    signIn("admin", "admin").expect(401);
    signIn("admin", "").expect(401);
    Reply signIn = anonymous().post("/session", Map.of("token", ADMIN_TOKEN)).expect(200);

    assertThat(signIn.response().headers().allValues("Set-Cookie"))
        .anySatisfy(
            cookie -> assertThat(cookie).contains("BIERLAB_SESSION=", "HttpOnly", "SameSite=Lax"));
    assertThat(anonymous().withSessionOf(signIn).get("/me").json().at("/user/admin").asBoolean())
        .isTrue();
  }

  @Test
  void anInvitationSurvivesMistakesAndWorksOnce() {
    String invitation = admin().post("/invitations", null).field("token");
    String name = "Ada." + Ids.next();

    assertThat(accept(invitation, name, "short").expect(422).field("detail"))
        .startsWith("password:");
    assertThat(accept(invitation, "a b", PASSWORD).expect(422).field("detail"))
        .startsWith("username:");
    accept(invitation, "ADMIN", PASSWORD).expect(409);
    accept(invitation, name, PASSWORD).expect(201);
    accept(invitation, "second" + name, PASSWORD).expect(401);
    assertThat(
            signIn(" " + name.toUpperCase(Locale.ROOT), PASSWORD)
                .expect(200)
                .json()
                .at("/user/admin")
                .asBoolean())
        .isFalse();
  }

  @Test
  void aSecretServesOnlyItsOwnPurposeAndOnlyUntilItExpires() {
    Reply invitation = admin().post("/invitations", null);
    Reply token = admin().post("/me/tokens", Map.of("expiresInDays", 1));
    anonymous().withToken(invitation.field("token")).get("/me").expect(401);
    accept(token.field("token"), "someone", PASSWORD).expect(401);
    anonymous().withToken(token.field("token")).get("/me").expect(200);

    jdbc.sql("update credential set expires_at = created_at where id in (?, ?)")
        .params(invitation.field("id"), token.field("id"))
        .update();
    accept(invitation.field("token"), "someone", PASSWORD).expect(401);
    anonymous().withToken(token.field("token")).get("/me").expect(401);
  }

  @Test
  void revokingATokenEndsTheSessionsThatItOpened() {
    Reply token = admin().post("/me/tokens", null);
    Client browser =
        anonymous()
            .withSessionOf(anonymous().post("/session", Map.of("token", token.field("token"))));
    browser.get("/me").expect(200);

    admin().delete("/me/tokens/" + token.field("id")).expect(204);
    browser.get("/me").expect(401);
  }

  @Test
  void aNewPasswordNeedsTheOldOneAndEndsOtherSessions() {
    var user = newUser();
    Client elsewhere = anonymous().withSessionOf(signIn(user.username(), PASSWORD));
    String longPassword = "ü".repeat(100);

    user.browser().put("/me/password", Map.of("password", longPassword)).expect(422);
    user.browser()
        .put("/me/password", Map.of("currentPassword", PASSWORD, "password", longPassword))
        .expect(204);
    user.browser().get("/me").expect(200);
    elsewhere.get("/me").expect(401);
    signIn(user.username(), PASSWORD).expect(401);
    signIn(user.username(), longPassword).expect(200);
  }

  @Test
  void aResetLinkSetsAPasswordOnce() {
    var user = newUser();
    String secret =
        admin().post("/users/" + user.id() + "/password-reset", null).expect(201).field("token");
    Map<String, String> reset = Map.of("token", secret, "password", "another password");

    anonymous().post("/password-resets/accept", reset).expect(200);
    anonymous().post("/password-resets/accept", reset).expect(401);
    user.browser().get("/me").expect(401);
    signIn(user.username(), "another password").expect(200);
  }

  @Test
  void aDisabledAccountCannotSignInButTheFirstAdministratorStays() {
    var user = newUser();
    admin().put("/users/" + user.id(), Map.of("disabled", true)).expect(200);
    signIn(user.username(), PASSWORD).expect(401);

    admin().put("/users/" + user.id(), Map.of("disabled", false, "admin", true)).expect(200);
    user.api().put("/users/admin", Map.of("admin", false)).expect(409);
  }

  @Test
  void guessingLocksOneNameEvenForTheRightPassword() {
    var user = newUser();
    assertThat(IntStream.range(0, 10).map(i -> signIn(user.username(), "guess " + i).status()))
        .containsOnly(401);

    assertThat(signIn(user.username(), PASSWORD).expect(429).header("Retry-After"))
        .isEqualTo("300");
    signIn(newUser().username(), PASSWORD).expect(200);
  }
}
