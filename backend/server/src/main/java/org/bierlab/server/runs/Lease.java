package org.bierlab.server.runs;

/**
 * A worker's right to write to a run.
 *
 * @param fence rises with each worker that takes the run; always 0 for a sweep, which many share
 */
record Lease(String runId, long fence) {
  /** A sweep's jobs give the same result on any worker, so its lanes need no fence. */
  static Lease shared(String runId) {
    return new Lease(runId, 0);
  }

  boolean holds(RunState state) {
    return !state.status().isFinal() && state.fence() == fence;
  }
}
