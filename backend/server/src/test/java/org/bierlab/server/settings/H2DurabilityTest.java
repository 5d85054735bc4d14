package org.bierlab.server.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A copy of an open database's file is what kill -9 leaves. H2 2.5.252 loses commits from it once
 * it reuses space, which a server's does after 45 seconds, and so later than any process test.
 */
class H2DurabilityTest {
  @Test
  void everyCommitIsInAFileThatReusesItsSpace(@TempDir Path data) throws IOException, SQLException {
    var random = new Random(1);
    try (Connection live = open(data.resolve("live"));
        var statement = live.createStatement()) {
      statement.execute("create table saved (id int primary key, body bytea)");
      for (int id = 1; id <= 150; id++) {
        try (var insert = live.prepareStatement("insert into saved values (?, ?)")) {
          insert.setInt(1, id);
          insert.setBytes(2, new byte[random.nextInt(random.nextInt(5) == 0 ? 30_000 : 500)]);
          insert.execute();
        }
        Files.copy(
            data.resolve("live.mv.db"),
            data.resolve("killed.mv.db"),
            StandardCopyOption.REPLACE_EXISTING);
        assertThat(rows(data.resolve("killed"))).isEqualTo(id);
      }
    }
  }

  private static int rows(Path database) throws SQLException {
    try (Connection connection = open(database);
        var statement = connection.createStatement();
        var count = statement.executeQuery("select count(*) from saved")) {
      count.next();
      return count.getInt(1);
    }
  }

  private static Connection open(Path database) throws SQLException {
    return DriverManager.getConnection(
        "jdbc:h2:file:"
            + database
            + SettingsConfiguration.H2_OPTIONS
            + ";RETENTION_TIME=0;MAX_COMPACT_TIME=0");
  }
}
