package org.bierlab.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bierlab.engine.api.Figure;
import org.bierlab.engine.api.InvalidInputException;
import org.bierlab.engine.api.Limits;
import org.bierlab.engine.api.Progress;
import org.bierlab.engine.api.SimulationOptions;
import org.bierlab.engine.api.SimulationResult;
import org.bierlab.engine.api.SweepJob;
import org.bierlab.engine.api.SweepRequest;
import org.bierlab.engine.api.SweepResult;
import org.bierlab.engine.api.SweepResult.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

class SweepTest {
  private static final JsonMapper JSON = new JsonMapper();
  private static final String LAB =
      """
      version: 1
      name: "=Line, \\"short\\""
      topology:
        nodes: [{id: A}, {id: B}, {id: C}]
        links: [{a: A, b: B, gbps: 40}, {a: B, b: C}]
      flows:
        - {id: tv, source: A, receivers: [C], gbps: 10, packets: 300}
        - {id: radio, source: B, receivers: [C], gbps: 1, packets: 300}
      simulation: {seed: 7}
      """;

  @Test
  void runsEveryCombinationWithTheLastParameterFastest() {
    SweepResult result =
        run(
            "{'parameters': [{'path': 'flows[*].gbps', 'range': {'from': 0.1, 'to': 0.3, 'step': 0.1}},"
                + " {'path': 'bier.bitStringLength', 'range': {'from': 64, 'to': 200, 'factor': 2}}]}");
    assertThat(result.points())
        .map(point -> point.values().values().toString())
        .containsExactly(
            "[0.1, 64]", "[0.1, 128]", "[0.2, 64]", "[0.2, 128]", "[0.3, 64]", "[0.3, 128]");
    assertThat(result.points().get(5).metrics().get("gbps[radio/C]").mean())
        .isCloseTo(0.3, within(1e-3));
    Figure figure = result.figures().get(0);
    assertThat(figure.x().unit()).isEqualTo("Gbit/s");
    assertThat(figure.series())
        .map(Figure.FigureSeries::label)
        .containsExactly("64 bits", "128 bits");
    assertThat(figure.series().get(1).points())
        .map(Figure.FigurePoint::x)
        .containsExactly(0.1, 0.2, 0.3);
  }

  @Test
  void aJobEqualsTheSameLabSimulatedAlone() {
    SweepJob job =
        sweep(
                "{'parameters': [{'path': 'flows[id=tv].arrivals', 'values': ['poisson']}], 'repetitions': 2}")
            .runJob(1, Progress.NONE);
    String alone =
        LAB.replace("gbps: 10,", "gbps: 10, arrivals: poisson,").replace("seed: 7", "seed: 8");
    SimulationResult expected =
        Simulation.run(
            Network.of(LabFile.parse(alone, Limits.DEFAULT)),
            SimulationOptions.DEFAULT,
            message -> {},
            Progress.NONE);
    assertThat(job.seed()).isEqualTo(8);
    assertThat(job.fingerprint()).isEqualTo(expected.fingerprint());
  }

  @Test
  void jobsGiveTheSameResultInAnyOrderAndThroughJson() {
    Sweep sweep =
        sweep(
            "{'parameters': [{'path': 'flows[0].arrivals', 'values': ['cbr', 'poisson', null]}], 'repetitions': 4}");
    List<SweepJob> backwards = new ArrayList<>();
    for (int index = sweep.size() - 1; index >= 0; index--) {
      backwards.add(
          JSON.readValue(
              JSON.writeValueAsString(sweep.runJob(index, Progress.NONE)), SweepJob.class));
    }
    SweepResult result = sweep.combine(backwards);
    assertThat(Sweep.toJson(result, 3)).isEqualTo(Sweep.toJson(sweep.run(3, Progress.NONE), 3));
    SweepResult stored = JSON.readValue(JSON.writeValueAsString(result), SweepResult.class);
    assertThat(Sweep.toCsv(stored, 3)).isEqualTo(Sweep.toCsv(result, 3));
    Estimate poisson = result.points().get(1).metrics().get("gbps[tv/C]");
    assertThat(poisson.low()).isLessThan(poisson.mean()).isLessThan(10);
    assertThat(poisson.high()).isGreaterThan(10);
    assertThat(result.figures().get(0).x().categories())
        .containsExactly("cbr", "poisson", "not set");
    assertThatThrownBy(() -> sweep.combine(backwards.subList(1, 12)))
        .hasMessageContaining("12 jobs");
  }

  @Test
  void exportsNameTheirOriginAndDefuseFormulas() {
    SweepResult result =
        run(
            "{'parameters': [{'cases': [{'label': '@cmd', 'set': {'simulation.seed': -5}}]}], 'repetitions': 2}");
    String origin = "\"'=Line, \"\"short\"\"\",3," + Network.ENGINE_VERSION + ",'@cmd,";
    List<String> rows = Sweep.toCsv(result, 3).lines().toList();
    assertThat(rows).hasSize(3);
    assertThat(rows.get(0))
        .startsWith("lab,revision,engineVersion,case,repetition,seed,fingerprint,gbps,");
    assertThat(rows.get(2)).startsWith(origin + "2,-4,");
    assertThat(Sweep.toSummaryCsv(result, 3).lines().toList().get(1))
        .startsWith(origin + "2,-5,0.95,");
    assertThat(JSON.readTree(Sweep.toJson(result, 3)).get("revision").asInt()).isEqualTo(3);
  }

  @Test
  void verifiesEachPoint() {
    SweepResult result =
        run(
            "{'job': 'verify', 'parameters': [{'path': 'flows[0].receivers', 'values': [['B'], ['B', 'C']]}]}");
    assertThat(result.points())
        .map(point -> point.metrics().get("cutOff").mean())
        .containsExactly(6.0, 11.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {256_000, 20_000_000})
  void findsTheHighestRateWithNoLossEvenWhereABufferHidesTheOverload(int queueBytes) {
    SweepResult result =
        run(
            "{'job': 'no-loss-rate', 'search': {'flow': 'tv', 'packets': 5000, 'resolutionGbps': 0.02},"
                + " 'parameters': [{'path': 'switch.queueBytes', 'values': ["
                + queueBytes
                + "]}]}");
    assertThat(result.jobs().get(0).metrics().get("noLossGbps"))
        .isCloseTo(40.0 * 532 / (532 + 44), within(0.06));
  }

  @Test
  void aCombinationThatCannotBePlannedLeavesTheOthers() {
    String nodes = IntStream.range(0, 40).mapToObj(i -> "n" + i).collect(Collectors.joining(","));
    String lab =
        "{version: 1, name: Star, topology: {nodes: ["
            + nodes.replaceAll("(n\\d+)", "{id: $1}")
            + "], links: ["
            + nodes.substring(3).replaceAll("(n\\d+)", "{a: n0, b: $1}")
            + "]}, subsets: [{nodes: ["
            + nodes
            + "]}], flows: [{id: f, source: n0, receivers: all, gbps: 1, packets: 5}]}";
    LabFile file = LabFile.parse(lab, Limits.DEFAULT);
    SweepResult result =
        Sweep.of(
                file,
                request("{'parameters': [{'path': 'bier.bitStringLength', 'values': [64, 128]}]}"))
            .run(1, Progress.NONE);
    assertThat(result.points().get(0).error()).contains("64");
    assertThat(result.points().get(1).metrics().get("lost").mean()).isZero();
    assertThat(result.figures().get(0).series().get(0).points()).hasSize(1);
    Sweep hopeless =
        Sweep.of(
            file, request("{'parameters': [{'path': 'bier.bitStringLength', 'values': [64]}]}"));
    assertThatThrownBy(() -> hopeless.run(1, Progress.NONE))
        .hasMessageStartingWith("no job could run");
  }

  @Test
  void cancellingReachesTheCaller() {
    Sweep sweep = sweep("{'repetitions': 10000}");
    assertThatThrownBy(
            () ->
                sweep.run(
                    2,
                    share -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'path': 'bier.bitStringLenght', 'values': [64]}         | Did you mean "bitStringLength"?
          {'path': 'bier.bitStringLength', 'values': [64, 100]}    | with bier.bitStringLength = 100: bier.bitStringLength:
          {'path': 'flows[0].frameBytes', 'values': ['big']}       | flows[0].frameBytes = big
          {'path': 'flows[2].gbps', 'values': [1]}                 | flows has 2 items
          {'path': 'flows[id=x].gbps', 'values': [1]}              | nothing in flows has that id
          {'path': 'flows.gbps', 'values': [1]}                    | needs [0] or [*] after flows
          {'path': 'events[*].atUs', 'values': [1]}                | no list events
          {'path': 'name.first', 'values': [1]}                    | single value
          {'path': 'flows[0]..gbps', 'values': [1]}                | parameters[0].path: "flows[0]..gbps" is not a path
          {'path': '', 'values': [1]}                              | is not a path
          {'path': 'bier.ttl', 'values': []}                       | has no values
          {'path': 'bier.ttl'}                                     | either values or a range
          {'cases': [{'label': 'x'}]}                              | parameters[0].cases[0]
          null                                                     | parameters[0]: is empty
          {'path': 'bier.ttl', 'range': {'from': 2, 'to': 1}}      | range.to
          {'path': 'bier.ttl', 'range': {'from': 1, 'to': 2, 'step': 0}}    | range.step
          {'path': 'bier.ttl', 'range': {'from': 1, 'to': 1e300}}  | "sweepRuns" is 10000
          {'path': 'bier.ttl', 'values': [1]}, {'path': 'bier.ttl', 'values': [2]} | varied twice
          {'path': 'bier.ttl', 'range': {'from': 1, 'to': 200}}, {'path': 'simulation.seed', 'range': {'from': 1, 'to': 51}} | "sweepRuns" is 10000
          """)
  void refusesABadParameterBeforeAnyJobRuns(String parameters, String message) {
    assertThatThrownBy(() -> sweep("{'parameters': [" + parameters + "]}").check())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'repetitions': 0                                   | repetitions
          'repetitions': 2147483647                          | sweepRuns
          'confidence': 95                                   | such as 0.95
          'search': {}                                       | needs job: no-loss-rate
          'job': 'no-loss-rate', 'search': {'flow': 'x'}     | no flow "x"
          'job': 'no-loss-rate', 'search': {'maxGbps': 0}    | search.maxGbps
          'figures': [{'metrics': ['speed']}]                | no metric "speed"
          'figures': [{'metrics': ['gbps[tv/B]']}]           | Did you mean "gbps[tv/C]"?
          'figures': [{'metrics': ['gbps', 'lost']}]         | same unit
          'figures': [{'metrics': ['gbps'], 'x': 'bier.tt'}] | Did you mean "bier.ttl"?
          'references': [{'metric': 'gbps', 'label': 'a', 'values': [1]}] | 2 values
          """)
  void refusesABadOption(String option, String message) {
    assertThatThrownBy(
            () ->
                sweep("{'parameters': [{'path': 'bier.ttl', 'values': [8, 9]}], " + option + "}")
                    .check())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  private static SweepResult run(String request) {
    return sweep(request).run(2, Progress.NONE);
  }

  private static Sweep sweep(String request) {
    return Sweep.of(LabFile.parse(LAB, Limits.DEFAULT), request(request));
  }

  private static SweepRequest request(String text) {
    return JSON.readValue(text.replace('\'', '"'), SweepRequest.class);
  }
}
