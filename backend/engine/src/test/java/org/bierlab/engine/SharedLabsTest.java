package org.bierlab.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.bierlab.engine.api.Limits;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class SharedLabsTest {
  private static final Path SHARED = Path.of(System.getProperty("bierlab.root"), "..", "shared");

  @Test
  void theVectorsParseAndSurviveYaml() throws IOException {
    assumeTrue(Files.isDirectory(SHARED));
    try (Stream<Path> files = Files.list(SHARED.resolve("vectors"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".json")))
          .isNotEmpty()
          .allSatisfy(
              file -> {
                JsonNode written = JsonMapper.shared().readTree(file).get("lab");
                LabFile lab = LabFile.parse(written, Limits.DEFAULT);
                assertThat(lab.document()).isEqualTo(written);
                assertThat(LabFile.parse(lab.toYaml(), Limits.DEFAULT).lab()).isEqualTo(lab.lab());
              });
    }
  }

  @Test
  void thePeerWorkloadParses() throws IOException {
    assumeTrue(Files.isDirectory(SHARED));
    byte[] bytes = Files.readAllBytes(SHARED.resolve("peer/grid.lab.yaml"));
    assertThat(LabFile.parse(bytes, Limits.DEFAULT).lab().flows().get(0).receivers()).hasSize(99);
  }
}
