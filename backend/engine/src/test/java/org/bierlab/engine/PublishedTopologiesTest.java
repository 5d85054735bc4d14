package org.bierlab.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bierlab.engine.api.ImportedTopology;
import org.bierlab.engine.api.Limits;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class PublishedTopologiesTest {
  private static final Path FILES =
      Path.of(System.getProperty("bierlab.root"), "..", "shared", "topologies");

  @BeforeEach
  void needsTheFiles() {
    assumeTrue(Files.isDirectory(FILES));
  }

  private static ImportedTopology read(String path) throws IOException {
    return Topologies.read("upload", Files.readAllBytes(FILES.resolve(path)), Limits.DEFAULT);
  }

  @Test
  void everyFileGivesItsCounts() throws IOException {
    assertThat(Files.readAllLines(FILES.resolve("expected.tsv")).stream().skip(1))
        .isNotEmpty()
        .allSatisfy(
            line -> {
              String[] row = line.split("\t", -1);
              ImportedTopology imported = read(row[0]);
              String warnings = String.join("\n", imported.warnings());
              assertThat(imported.topology().get("nodes").size())
                  .as(row[0])
                  .isEqualTo(Integer.parseInt(row[1]));
              assertThat(imported.topology().get("links").size())
                  .as(row[0])
                  .isEqualTo(Integer.parseInt(row[2]));
              assertThat(warnings.contains("Self-loops")).as(row[0]).isEqualTo(!row[3].equals("0"));
              assertThat(warnings.contains("it has " + row[4] + " parts"))
                  .as(row[0])
                  .isEqualTo(!row[4].equals("1"));
            });
  }

  @Test
  void geantIsTheSameInGraphmlAndGml() throws IOException {
    JsonNode topology = read("zoo/graphml/Geant2012.graphml").topology();
    assertThat(topology.at("/nodes/0").toString())
        .isEqualTo("{\"id\":\"0\",\"label\":\"NL\",\"lat\":52.37403,\"lon\":4.88969}");
    assertThat(topology.at("/links/0/delayUs").asDouble())
        .as("Amsterdam to Brussels, 173 km")
        .isCloseTo(867, within(2.0));
    JsonNode gml = read("zoo/gml/Geant2012.gml").topology();
    assertThat(gml.get("nodes")).isEqualTo(topology.get("nodes"));
    assertThat(gml.get("links")).containsExactlyInAnyOrderElementsOf(topology.get("links"));
  }

  @Test
  void aPlaneIsNotTakenForTheGlobe() throws IOException {
    for (String file : List.of("topohub/gabriel/100/0.gml", "topohub/gabriel/100/0.json")) {
      ImportedTopology gabriel = read(file);
      assertThat(gabriel.topology().findValues("lat")).isEmpty();
      assertThat(gabriel.layout().size()).isEqualTo(100);
      assertThat(gabriel.topology().at("/links/185/delayUs").asDouble()).isEqualTo(265.4);
    }
  }
}
