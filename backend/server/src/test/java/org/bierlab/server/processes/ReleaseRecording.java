package org.bierlab.server.processes;

import static org.bierlab.server.runs.RunClient.readUntil;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bierlab.engine.Network;
import org.bierlab.server.runs.RunClient;
import org.bierlab.server.testing.Client;
import org.bierlab.server.testing.ServerTest;
import org.bierlab.server.testing.Socket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Writes the folder of this release for {@link EarlierReleasesIT}. .ci/record-release runs it. */
class ReleaseRecording {
  private static final String SIMULATION =
      "{'kind': 'simulate', 'paused': true, 'maxTraces': 1, 'windowUs': 1000}";
  private static final String SWEEP =
      "{'kind': 'sweep', 'repetitions': 2, 'parameters': [{'path': 'flows[0].frameBytes', 'values': [64, 512]}]}";

  @Test
  void record(@TempDir Path data) throws IOException, SQLException {
    Path release =
        Files.createDirectories(EarlierReleasesIT.RELEASES.resolve(Network.ENGINE_VERSION));
    try (var server = new ServerProcess("recording", Map.of("BIERLAB_DATA_DIR", data.toString()))) {
      Client admin = server.ready();
      var recording = fill(admin);
      Files.writeString(
          release.resolve(EarlierReleasesIT.RECORDING),
          JsonMapper.shared().writeValueAsString(recording) + "\n");
      Files.writeString(
          release.resolve(EarlierReleasesIT.LAB_FILE),
          admin.get("/labs/" + recording.lab() + "/file").expect(200).text());
      server.stop();
    }
    try (var h2 = DriverManager.getConnection("jdbc:h2:file:" + data.resolve("bierlab"));
        var statement = h2.createStatement()) {
      statement.execute("shutdown compact");
    }
    Files.write(
        release.resolve(EarlierReleasesIT.DATABASE),
        Files.readAllBytes(data.resolve(EarlierReleasesIT.DATABASE)));
  }

  private static EarlierReleasesIT.Recording fill(Client admin) {
    String invitation = admin.post("/invitations", null).expect(201).field("token");
    Client.anonymous(admin.port())
        .post(
            "/invitations/accept",
            Map.of(
                "token", invitation,
                "username", EarlierReleasesIT.USERNAME,
                "password", ServerTest.PASSWORD))
        .expect(201);

    String id = admin.createLab(ServerTest.RING);
    String lab = "/labs/" + id;
    admin.put(lab + "/members/" + EarlierReleasesIT.USERNAME, Map.of("role", "editor")).expect(200);
    List<String> runs = run(new RunClient(admin), id);
    admin
        .with("If-Match", "*")
        .put(lab, admin.get("/examples/two-subsets").field("yaml"))
        .expect(200);
    JsonNode planned = admin.get(lab + "/planned-document").expect(200).json().get("document");
    admin.with("If-Match", "*").put(lab, planned).expect(200);

    List<String> paths =
        new ArrayList<>(
            List.of("/labs", lab, lab + "/revisions", lab + "/revisions/2", lab + "/members"));
    runs.forEach(run -> paths.addAll(List.of("/runs/" + run, "/runs/" + run + "/messages")));
    ObjectNode answers = JsonMapper.shared().createObjectNode();
    paths.forEach(path -> answers.set(path, admin.get(path).expect(200).json()));
    // Without its prefix, no secret scanner takes this test's link for a leak.
    String link = admin.post(lab + "/links", null).expect(201).field("token");
    return new EarlierReleasesIT.Recording(
        id, link.substring(EarlierReleasesIT.TOKEN_PREFIX.length()), runs, answers);
  }

  private static List<String> run(RunClient runs, String lab) {
    String simulation = runs.start(lab, SIMULATION);
    try (Socket socket = runs.watch(simulation)) {
      runs.control(simulation, "{'action': 'fail', 'links': ['A-B']}");
      readUntil(socket, "injection");
      runs.control(simulation, "{'action': 'resume'}");
    }
    List<String> ids =
        List.of(simulation, runs.start(lab, RunClient.VERIFY), runs.start(lab, SWEEP));
    ids.forEach(runs::result);
    return ids;
  }
}
