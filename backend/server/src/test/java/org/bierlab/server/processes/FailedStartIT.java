package org.bierlab.server.processes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A start that fails names the setting to change, with no stack trace and no password. */
class FailedStartIT {
  @TempDir private Path data;

  @ParameterizedTest
  @CsvSource({
    "BIERLAB_LIMITS_NODES, many, BIERLAB_LIMITS_NODES must be a whole number",
    "BIERLAB_DATABASE_URL, postgres://ada:hunter2@127.0.0.1/lab, must be like jdbc:postgresql:"
  })
  void badSetting(String name, String value, String message) throws IOException {
    assertFails(Map.of("BIERLAB_DATA_DIR", data.toString(), name, value), message);
  }

  @Test
  void dataFolderInUse() throws IOException, SQLException {
    try (var unused = DriverManager.getConnection("jdbc:h2:file:" + data.resolve("bierlab"))) {
      assertFails(Map.of("BIERLAB_DATA_DIR", data.toString()), "Another Bierlab is using");
    }
  }

  private static void assertFails(Map<String, String> settings, String message) throws IOException {
    try (var server = new ServerProcess("failed-start", settings)) {
      assertThat(server.failure()).contains(message).doesNotContain("\tat ", "hunter2");
    }
  }
}
