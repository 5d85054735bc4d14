package org.bierlab.server.runs;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.bierlab.engine.Sweep;
import org.bierlab.engine.api.Keyword;
import org.bierlab.engine.api.SweepResult;
import org.bierlab.server.accounts.Caller;
import org.bierlab.server.labs.Labs;
import org.bierlab.server.labs.Role;
import org.bierlab.server.streams.StoredJson;
import org.bierlab.server.web.Download;
import org.bierlab.server.web.Downloads;
import org.bierlab.server.web.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Runs")
class ExportController {
  private final Runs runs;
  private final RunStore store;
  private final Labs labs;

  ExportController(Runs runs, RunStore store, Labs labs) {
    this.runs = runs;
    this.store = store;
    this.labs = labs;
  }

  /** The spellings of a result. */
  enum ExportFormat implements Keyword {
    CSV,
    JSON
  }

  /**
   * Downloads a run's result, with its revision, seed and engine version.
   *
   * @param table for CSV; the first is the default. simulate: receivers, links. verify: impacts,
   *     findings, links. sweep: jobs, points
   */
  @GetMapping("/api/v1/runs/{id}/export")
  @Download({"text/csv", "application/json"})
  ResponseEntity<byte[]> exportRun(
      Caller caller,
      @PathVariable String id,
      @RequestParam(defaultValue = "csv") ExportFormat format,
      @RequestParam(required = false) @Nullable ResultTable table) {
    Run run = store.withResult(runs.require(caller, id, Role.VIEWER));
    if (run.result() == null) {
      throw Refusal.conflict(
          "The run has no result to export. Its status is " + run.status().keyword() + ".");
    }
    String title =
        labs.revision(run.labId(), run.revision()).file().name()
            + " r"
            + run.revision()
            + " "
            + run.kind().keyword();
    if (format == ExportFormat.JSON) {
      return Downloads.of(title, ".json", "application/json", json(run).getBytes(UTF_8));
    }
    ResultTable chosen = ResultTable.choose(run.kind(), table);
    return Downloads.of(
        title,
        "-" + chosen.keyword() + ".csv",
        "text/csv;charset=UTF-8",
        ResultCsv.write(run, chosen).getBytes(UTF_8));
  }

  private static String json(Run run) {
    return run.kind() == RunKind.SWEEP
        ? Sweep.toJson(StoredResult.read(run, SweepResult.class), run.revision())
        : StoredJson.MAPPER.writeValueAsString(run) + "\n";
  }
}
