package org.bierlab.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bierlab.engine.api.InvalidInputException;
import org.bierlab.engine.api.Limits;
import org.bierlab.engine.lab.Lab;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class LabSchemaTest {
  private static final Path DOCS = Path.of(System.getProperty("bierlab.root"), "docs");
  private static final LabFile SAMPLE =
      LabFile.parse(FormatSamples.text(FormatSamples.LAB), Limits.DEFAULT);

  /** A key of the schema, and the places where the sample has it. */
  private record Place(String name, JsonNode schema, List<String> owners) {}

  private static List<Place> places(JsonNode schema, List<String> pointers) {
    List<Place> places = new ArrayList<>();
    JsonNode document = SAMPLE.document();
    if (schema.has("items")) {
      List<String> items =
          pointers.stream()
              .flatMap(p -> IntStream.range(0, document.at(p).size()).mapToObj(i -> p + "/" + i))
              .toList();
      return places(schema.get("items"), items);
    }
    schema
        .path("properties")
        .forEachEntry(
            (name, property) -> {
              List<String> owners =
                  pointers.stream().filter(p -> document.at(p).has(name)).toList();
              places.add(new Place(name, property, owners));
              places.addAll(places(property, owners.stream().map(p -> p + "/" + name).toList()));
            });
    return places;
  }

  private static List<Place> places() {
    return places(LabFile.schema(), List.of(""));
  }

  /** Returns the lab with one key changed or removed, or null if it is refused. */
  private static Lab changed(Place place, JsonNode value) {
    JsonNode document = SAMPLE.document();
    ((ObjectNode) document.at(place.owners().get(0))).set(place.name(), value);
    try {
      return LabFile.parse(document, Limits.DEFAULT).lab();
    } catch (InvalidInputException refused) {
      return null;
    }
  }

  @Test
  void everyKeyOfTheSchemaReachesTheLab() {
    assertThat(places())
        .hasSizeGreaterThan(100)
        .filteredOn(place -> !Set.of("description", "layout").contains(place.name()))
        .allSatisfy(
            place -> {
              assertThat(place.owners()).as("%s in the sample", place.name()).isNotEmpty();
              assertThat(changed(place, null)).as(place.name()).isNotEqualTo(SAMPLE.lab());
            });
  }

  @Test
  void anAbsentKeyActsAsTheSchemasDefault() {
    assertThat(places())
        .filteredOn(place -> place.schema().has("default") && !place.name().equals("packets"))
        .isNotEmpty()
        .allSatisfy(
            place ->
                assertThat(changed(place, place.schema().get("default")))
                    .as(place.name())
                    .isNotNull()
                    .isEqualTo(changed(place, null)));
  }

  @Test
  void valuesOutsideTheSchemasRangesAreRefused() {
    assertThat(places())
        .filteredOn(place -> place.schema().has("minimum"))
        .isNotEmpty()
        .allSatisfy(
            place -> {
              JsonMapper json = JsonMapper.shared();
              assertThat(
                      changed(
                          place, json.valueToTree(place.schema().get("minimum").asDouble() - 1)))
                  .isNull();
              assertThat(
                      changed(
                          place, json.valueToTree(place.schema().get("maximum").asDouble() + 1)))
                  .isNull();
            });
  }

  @Test
  void thePublishedSchemaIsCurrent() {
    assertThat(JsonMapper.shared().readTree(DOCS.resolve("lab.schema.json")).toString())
        .as("run ./bierlab schema > docs/lab.schema.json")
        .isEqualTo(LabFile.schema().toString());
  }

  @Test
  void theManualHasEveryKeyAndItsExamplesParse() throws IOException {
    String manual = Files.readString(DOCS.resolve("lab-file.md"));
    assertThat(places()).allSatisfy(place -> assertThat(manual).contains("`" + place.name() + "`"));
    List<String> blocks =
        Pattern.compile("(?s)```yaml\n(.*?)```")
            .matcher(manual)
            .results()
            .map(m -> m.group(1))
            .toList();
    assertThat(blocks).hasSizeGreaterThan(1);
    String first = blocks.get(0);
    for (String block : blocks) {
      String lab =
          block.equals(first) ? first : first.substring(0, first.indexOf("flows:")) + block;
      assertThat(Network.of(LabFile.parse(lab, Limits.DEFAULT)).plan().subsets()).isNotEmpty();
    }
  }
}
