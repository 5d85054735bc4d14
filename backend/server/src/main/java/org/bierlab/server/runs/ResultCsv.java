package org.bierlab.server.runs;

import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bierlab.engine.Sweep;
import org.bierlab.engine.api.SimulationResult;
import org.bierlab.engine.api.SweepResult;
import org.bierlab.engine.api.Verification;
import org.bierlab.server.streams.StoredJson;
import org.jspecify.annotations.Nullable;

/** Writes one table of a result as CSV (RFC 4180). Each row says which run made it. */
final class ResultCsv {
  /** Spreadsheets run a cell that starts like this as a formula. */
  private static final Pattern FORMULA = Pattern.compile("^\\s*[=+\\-@]|^[\\t\\r]");

  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");

  private final StringBuilder text = new StringBuilder();
  private final String origin;

  private ResultCsv(Run run, String columns) {
    origin = cells(run.id(), run.revision(), run.seed(), run.engineVersion());
    text.append(columns).append(",run,revision,seed,engineVersion\r\n");
  }

  static String write(Run run, ResultTable table) {
    return switch (table) {
      case RECEIVERS -> receivers(run);
      case IMPACTS -> impacts(run);
      case FINDINGS -> findings(run);
      case LINKS -> run.kind() == RunKind.SIMULATE ? simulatedLinks(run) : verifiedLinks(run);
      case JOBS -> Sweep.toCsv(StoredResult.read(run, SweepResult.class), run.revision());
      case POINTS -> Sweep.toSummaryCsv(StoredResult.read(run, SweepResult.class), run.revision());
    };
  }

  private static String receivers(Run run) {
    var csv =
        new ResultCsv(
            run,
            "flow,node,sent,received,lost,duplicates,reordered,gbps,layer2Gbps,minLatencyUs,meanLatencyUs,maxLatencyUs,longestGapUs,fingerprint");
    SimulationResult result = StoredResult.read(run, SimulationResult.class);
    for (var flow : result.flows()) {
      for (var it : flow.receivers()) {
        var latency = it.latency();
        csv.row(
            flow.id(),
            it.node(),
            flow.sent(),
            it.received(),
            it.lost(),
            it.duplicates(),
            it.reordered(),
            it.gbps(),
            it.layer2Gbps(),
            latency == null ? null : latency.minUs(),
            latency == null ? null : latency.meanUs(),
            latency == null ? null : latency.maxUs(),
            it.longestGapUs(),
            result.fingerprint());
      }
    }
    return csv.text.toString();
  }

  private static String simulatedLinks(Run run) {
    var csv = new ResultCsv(run, "link,from,to,packets,bytes,utilisation,dropped,peakQueueBytes");
    for (var it : StoredResult.read(run, SimulationResult.class).links()) {
      csv.row(
          it.link(),
          it.from(),
          it.to(),
          it.packets(),
          it.bytes(),
          it.utilisation(),
          it.dropped(),
          it.peakQueueBytes());
    }
    return csv.text.toString();
  }

  private static String impacts(Run run) {
    var csv = new ResultCsv(run, "failedLink,failedNode,cutOff,lost,duplicated,looped");
    for (var it : StoredResult.read(run, Verification.class).impacts()) {
      csv.row(it.link(), it.node(), it.cutOff(), it.lost(), it.duplicated(), it.looped());
    }
    return csv.text.toString();
  }

  private static String findings(Run run) {
    var csv = new ResultCsv(run, "kind,count,message,witness");
    for (var it : StoredResult.read(run, Verification.class).findings()) {
      csv.row(
          it.kind().keyword(),
          it.count(),
          it.message(),
          StoredJson.MAPPER.writeValueAsString(it.witness()));
    }
    return csv.text.toString();
  }

  private static String verifiedLinks(Run run) {
    var csv = new ResultCsv(run, "link,capacityGbps,intactGbps,worstGbps,worstFailure");
    for (var it : StoredResult.read(run, Verification.class).linkLoads()) {
      csv.row(
          it.link(),
          it.capacityGbps(),
          it.intactGbps(),
          it.worstGbps(),
          StoredJson.MAPPER.writeValueAsString(it.worstFailure()));
    }
    return csv.text.toString();
  }

  private void row(@Nullable Object... values) {
    text.append(cells(values)).append(',').append(origin).append("\r\n");
  }

  private static String cells(@Nullable Object... values) {
    return Arrays.stream(values).map(ResultCsv::cell).collect(Collectors.joining(","));
  }

  private static String cell(@Nullable Object value) {
    if (!(value instanceof String words)) {
      return Objects.toString(value, "");
    }
    String inert = FORMULA.matcher(words).find() ? "'" + words : words;
    return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
  }
}
