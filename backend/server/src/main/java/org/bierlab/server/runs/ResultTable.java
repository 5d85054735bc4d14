package org.bierlab.server.runs;

import java.util.List;
import java.util.stream.Collectors;
import org.bierlab.engine.api.InvalidInputException;
import org.bierlab.engine.api.Keyword;
import org.jspecify.annotations.Nullable;

/** The tables into which a result can be exported. */
enum ResultTable implements Keyword {
  RECEIVERS,
  IMPACTS,
  FINDINGS,
  LINKS,
  JOBS,
  POINTS;

  /** Returns the wanted table, or the main one of this kind of run. */
  static ResultTable choose(RunKind kind, @Nullable ResultTable wanted) {
    List<ResultTable> offered =
        switch (kind) {
          case SIMULATE -> List.of(RECEIVERS, LINKS);
          case VERIFY -> List.of(IMPACTS, FINDINGS, LINKS);
          case SWEEP -> List.of(JOBS, POINTS);
        };
    if (wanted != null && !offered.contains(wanted)) {
      throw new InvalidInputException(
          "table",
          "a "
              + kind.keyword()
              + " run has the tables "
              + offered.stream().map(Keyword::keyword).collect(Collectors.joining(", ")));
    }
    return wanted == null ? offered.get(0) : wanted;
  }
}
