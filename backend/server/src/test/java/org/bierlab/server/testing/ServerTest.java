package org.bierlab.server.testing;

import java.nio.file.Path;
import java.util.Map;
import org.bierlab.server.Bierlab;
import org.bierlab.server.web.Ids;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.crypto.password.Pbkdf2PasswordEncoder;

/**
 * The base of tests that share one server on a fresh H2 file. Each makes its own labs and users.
 */
@SpringBootTest(
    classes = {Bierlab.class, ServerTest.QuickHashes.class},
    webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
    properties = {
      "bierlab.admin-token=" + ServerTest.ADMIN_TOKEN,
      "bierlab.data-dir=target/test-data/${random.uuid}"
    })
public abstract class ServerTest {
  public static final String ADMIN_TOKEN = "the-administrators-token-in-tests";
  public static final String PASSWORD = "a password for tests";
  public static final Path ROOT = Path.of(System.getProperty("bierlab.root", "../.."));

  /** A ring of four with one flow. */
  public static final String RING =
      """
      # A ring of four.
      version: 1
      name: Ring
      topology:
        nodes: [{id: A}, {id: B}, {id: C}, {id: D}]
        links:
          - {id: A-B, a: A, b: B}
          - {id: B-C, a: B, b: C}
          - {id: C-D, a: C, b: D}
          - {id: D-A, a: D, b: A}
      flows:
        - {id: tv, source: A, receivers: all, gbps: 10, packets: 1000}
      """;

  @LocalServerPort protected int port;

  /** A user who was just invited, with a browser's session and an API token. */
  public record Person(String username, String id, Client api, Client browser) {}

  /** Tests make many users, and a real password hash is slow on purpose. */
  @TestConfiguration(proxyBeanMethods = false)
  static class QuickHashes {
    @Bean
    @Primary
    PasswordEncoder quickPasswordEncoder() {
      return new Pbkdf2PasswordEncoder(
          "", 16, 10, Pbkdf2PasswordEncoder.SecretKeyFactoryAlgorithm.PBKDF2WithHmacSHA256);
    }
  }

  protected Client anonymous() {
    return Client.anonymous(port);
  }

  protected Client admin() {
    return anonymous().withToken(ADMIN_TOKEN);
  }

  protected Person newUser() {
    String username = "user-" + Ids.next();
    String invitation = admin().post("/invitations", null).expect(201).field("token");
    Reply joined =
        anonymous()
            .post(
                "/invitations/accept",
                Map.of("token", invitation, "username", username, "password", PASSWORD))
            .expect(201);
    Client browser = anonymous().withSessionOf(joined);
    Client api = anonymous().withToken(browser.post("/me/tokens", null).expect(201).field("token"));
    return new Person(username, joined.json().at("/user/id").asString(), api, browser);
  }

  /** Returns a new user who has a role in a lab. */
  protected Person newMember(String labId, String role) {
    Person person = newUser();
    admin()
        .put("/labs/" + labId + "/members/" + person.username(), Map.of("role", role))
        .expect(200);
    return person;
  }
}
