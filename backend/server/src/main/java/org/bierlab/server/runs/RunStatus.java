package org.bierlab.server.runs;

import org.bierlab.engine.api.Keyword;

/** Where a run stands. A paused run is running. */
enum RunStatus implements Keyword {
  QUEUED,
  RUNNING,
  SUCCEEDED,
  FAILED,
  CANCELLED;

  boolean isFinal() {
    return this != QUEUED && this != RUNNING;
  }
}
