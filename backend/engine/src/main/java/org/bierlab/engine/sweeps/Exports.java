package org.bierlab.engine.sweeps;

import java.util.ArrayList;
import java.util.List;
import org.bierlab.engine.api.SweepJob;
import org.bierlab.engine.api.SweepResult;
import org.bierlab.engine.api.SweepResult.Estimate;
import org.bierlab.engine.api.SweepResult.Quantity;
import org.bierlab.engine.api.SweepResult.SweepPoint;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** A sweep's result as files. Each row names the lab, its revision and the engine's version. */
public final class Exports {
  private Exports() {}

  public static String json(SweepResult result, @Nullable Integer revision) {
    ObjectNode root = Json.MAPPER.createObjectNode().put("revision", revision);
    root.setAll((ObjectNode) Json.tree(result));
    return root.toPrettyString() + "\n";
  }

  /** Returns a row for each job. */
  public static String jobsCsv(SweepResult result, @Nullable Integer revision) {
    Csv csv = new Csv(result, revision);
    csv.header().add("repetition").add("seed").add("fingerprint");
    result.metrics().forEach(metric -> csv.add(metric.name()));
    csv.add("error").end();
    for (SweepJob job : result.jobs()) {
      csv.row(result.points().get(job.point()));
      csv.add(job.index() % result.repetitions() + 1).add(job.seed()).add(job.fingerprint());
      result.metrics().forEach(metric -> csv.add(job.metrics().get(metric.name())));
      csv.add(job.error()).end();
    }
    return csv.text.toString();
  }

  /** Returns a row for each point, with each metric's mean and the ends of its interval. */
  public static String summaryCsv(SweepResult result, @Nullable Integer revision) {
    Csv csv = new Csv(result, revision);
    csv.header().add("repetitions").add("firstSeed").add("confidence");
    for (Quantity metric : result.metrics()) {
      csv.add(metric.name()).add(metric.name() + ".low").add(metric.name() + ".high");
    }
    csv.add("error").end();
    for (int index = 0; index < result.points().size(); index++) {
      SweepPoint point = result.points().get(index);
      long firstSeed = result.jobs().get(index * result.repetitions()).seed();
      csv.row(point).add(result.repetitions()).add(firstSeed).add(result.confidence());
      for (Quantity metric : result.metrics()) {
        Estimate estimate = point.metrics().get(metric.name());
        if (estimate == null) {
          csv.add(null).add(null).add(null);
        } else {
          csv.add(estimate.mean()).add(estimate.low()).add(estimate.high());
        }
      }
      csv.add(point.error()).end();
    }
    return csv.text.toString();
  }

  /** RFC 4180, with an apostrophe before any text that a spreadsheet would run as a formula. */
  private static final class Csv {
    private final SweepResult result;
    private final @Nullable Integer revision;
    private final StringBuilder text = new StringBuilder();
    private final List<String> cells = new ArrayList<>();

    Csv(SweepResult result, @Nullable Integer revision) {
      this.result = result;
      this.revision = revision;
    }

    Csv header() {
      add("lab").add("revision").add("engineVersion");
      result.parameters().forEach(parameter -> add(parameter.name()));
      return this;
    }

    Csv row(SweepPoint point) {
      add(result.lab()).add(revision).add(result.engineVersion());
      result.parameters().forEach(parameter -> add(point.values().get(parameter.name())));
      return this;
    }

    Csv add(@Nullable Object value) {
      String cell = value == null ? "" : Json.text(value);
      if (!(value instanceof Number) && cell.matches("(?s)\\s*[=+\\-@\t\r].*")) {
        cell = "'" + cell;
      }
      boolean plain = cell.chars().noneMatch(c -> "\",;\t\r\n".indexOf(c) >= 0);
      cells.add(plain ? cell : '"' + cell.replace("\"", "\"\"") + '"');
      return this;
    }

    void end() {
      text.append(String.join(",", cells)).append("\r\n");
      cells.clear();
    }
  }
}
