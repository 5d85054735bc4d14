package org.bierlab.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bierlab.engine.api.ExportFormat;
import org.bierlab.engine.api.InvalidInputException;
import org.bierlab.engine.api.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Seeded round trips and fuzzing. {@code -Dbierlab.fuzz=N} tries N damaged copies of each sample.
 */
class FormatPropertiesTest {
  private static final List<String> PIECES =
      List.of(
          "NO",
          "on",
          "007",
          "1e3",
          "null",
          "~",
          "node",
          "a",
          "b",
          "-",
          "=",
          "+",
          "@",
          "#",
          "%",
          " ",
          ",",
          ";",
          "|",
          "\"",
          "'",
          "\\",
          "<",
          ">",
          "&",
          "&amp;",
          "]]>",
          "[",
          "]",
          "{",
          "}",
          "(",
          ")",
          ":",
          ": ",
          "<<",
          "*",
          "é",
          "東京",
          "😀",
          "graph [",
          "<!DOCTYPE",
          "NODES (",
          Character.toString(0xA0),
          Character.toString(0x2028),
          Character.toString(0xFEFF));
  private static final List<String> DAMAGE =
      List.of(
          "\n",
          "\t",
          "\n  ",
          "1e999",
          "-1",
          "0",
          "NaN",
          "99999999999",
          "&#0;",
          "&#xD800;",
          "\\u0000",
          "\\Uffffffff",
          "&a ",
          "*a",
          "---\n",
          "? ",
          "!!",
          ".",
          "E");

  private static String pick(List<String> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }

  private static String awkward(Random random) {
    return Stream.generate(() -> pick(PIECES, random))
        .limit(1 + random.nextInt(3))
        .collect(Collectors.joining());
  }

  private static void maybe(Random random, Runnable change) {
    if (random.nextBoolean()) {
      change.run();
    }
  }

  private static LabFile randomLab(Random random) {
    ObjectNode lab =
        JsonMapper.shared().createObjectNode().put("version", 1).put("name", "n" + awkward(random));
    ObjectNode topology = lab.putObject("topology");
    ArrayNode nodes = topology.putArray("nodes");
    ArrayNode links = topology.putArray("links");
    List<String> ids =
        Stream.generate(() -> awkward(random))
            .filter(id -> !id.isBlank())
            .distinct()
            .limit(random.nextInt(7))
            .toList();
    for (String id : ids) {
      ObjectNode node = nodes.addObject().put("id", id);
      maybe(
          random,
          () ->
              node.put(
                  "label",
                  pick(List.of("", awkward(random), "a\r\n\tb\n" + awkward(random)), random)));
      maybe(random, () -> node.put("lat", random.nextDouble(-90, 90)));
      maybe(random, () -> node.put("lon", random.nextInt(-180_000, 180_000) / 1000.0));
      maybe(random, () -> node.put("bfer", random.nextBoolean()).put("bfrId", nodes.size()));
      maybe(random, () -> node.putObject("switch").put("model", "ideal").put("hostGbps", 2.5));
    }
    for (int i = ids.size() < 2 ? 0 : random.nextInt(9); i > 0; i--) {
      int a = random.nextInt(ids.size());
      ObjectNode link =
          links
              .addObject()
              .put("a", ids.get(a))
              .put("b", ids.get((a + random.nextInt(1, ids.size())) % ids.size()));
      maybe(random, () -> link.put("id", awkward(random) + "/" + links.size()));
      maybe(random, () -> link.put("gbps", Math.pow(10, random.nextDouble(-5, 5))));
      maybe(random, () -> link.put("delayUs", random.nextInt(3) * 1.125));
      maybe(random, () -> link.put("metric", random.nextDouble(0.001, 1e8)));
    }
    return LabFile.parse(lab, Limits.DEFAULT);
  }

  @ParameterizedTest
  @EnumSource(ExportFormat.class)
  void anExportImportsAgainUnchanged(ExportFormat format) {
    Random random = new Random(1);
    for (int i = 0; i < 400; i++) {
      JsonNode topology = randomLab(random).document().get("topology");
      assertThat(Topologies.write(topology, format))
          .satisfies(file -> assertThat(FormatSamples.read(file).topology()).isEqualTo(topology));
    }
  }

  @Test
  void aLabSurvivesYamlAndJson() {
    Random random = new Random(2);
    for (int i = 0; i < 400; i++) {
      LabFile lab = randomLab(random);
      assertThat(List.of(lab.toYaml(), lab.document().toString()))
          .allSatisfy(
              text ->
                  assertThat(LabFile.parse(text, Limits.DEFAULT).document())
                      .isEqualTo(lab.document()));
      assertThat(Topologies.isLab(lab.toYaml().getBytes(StandardCharsets.UTF_8), Limits.DEFAULT))
          .isTrue();
    }
  }

  @Test
  void noCsvCellIsAFormula() {
    JsonNode topology = FormatSamples.read("from,to\n=1+1,@x\n-2,+3\n").topology();
    assertThat(Topologies.write(topology, ExportFormat.CSV))
        .doesNotContainPattern("(?m)(^|,)\"?[=@+-]");
  }

  static Stream<String> samples() {
    return Stream.concat(FormatSamples.TOPOLOGIES.stream(), Stream.of(FormatSamples.LAB, "export"));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void damageGivesAResultOrAMessage(String sample) {
    String original =
        sample.equals("export")
            ? Topologies.write(
                FormatSamples.read(FormatSamples.text(FormatSamples.LAB)).topology(),
                ExportFormat.CSV)
            : FormatSamples.text(sample);
    Random random = new Random(3);
    for (int i = Integer.getInteger("bierlab.fuzz", 500); i > 0; i--) {
      assertThat(damaged(original, random)).satisfies(file -> readOrRefuse(file, sample));
    }
  }

  private static void readOrRefuse(String file, String sample) {
    try {
      JsonNode topology =
          sample.equals(FormatSamples.LAB)
              ? LabFile.parse(LabFile.parse(file, Limits.DEFAULT).toYaml(), Limits.DEFAULT)
                  .document()
                  .get("topology")
              : FormatSamples.read(file).topology();
      assertThat(topology.isObject()).isTrue();
    } catch (InvalidInputException refusal) {
      assertThat(refusal.getMessage()).as(file).isNotBlank().doesNotContain("Exception", "java.");
    } catch (RuntimeException crash) {
      throw new AssertionError(crash + " on:\n" + file, crash);
    }
  }

  private static String damaged(String original, Random random) {
    StringBuilder file = new StringBuilder(original);
    for (int edits = random.nextInt(1, 5); edits > 0 && !file.isEmpty(); edits--) {
      int at = random.nextInt(file.length());
      int end = Math.min(file.length(), at + random.nextInt(1 << random.nextInt(7)) + 1);
      switch (random.nextInt(6)) {
        case 0 -> file.delete(at, end);
        case 1 -> file.insert(random.nextInt(file.length()), file.substring(at, end));
        case 2 -> file.insert(at, pick(PIECES, random));
        case 3 -> file.replace(at, end, pick(DAMAGE, random));
        case 4 -> file.setCharAt(at, (char) random.nextInt(32, 256));
        default -> file.setLength(random.nextInt(4) == 0 ? at : file.length());
      }
    }
    return file.toString();
  }
}
