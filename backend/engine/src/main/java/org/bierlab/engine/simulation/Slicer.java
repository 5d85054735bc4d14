package org.bierlab.engine.simulation;

import java.util.List;

/**
 * Chooses how far the scheduler runs at once: far enough for long batches, and not so far that they
 * leave the cache. No result depends on its choice.
 */
final class Slicer {
  private static final int BATCH_PACKETS = 1200;
  private static final long MOST_PASSES = 2_000_000;
  private static final int MOST_STRETCH = 8;

  private final List<Generator> flows;
  private final int batch;
  private int stretch = 1;

  Slicer(List<Generator> flows, Program program) {
    this.flows = flows;
    long passes = 1 + flows.stream().mapToLong(flow -> program.passesPerPacket(flow.index)).sum();
    batch = (int) Math.max(2, Math.min(BATCH_PACKETS, MOST_PASSES / passes));
  }

  /** Returns the end of a slice whose first event is at {@code start}. */
  long end(long start) {
    long end = Picos.NEVER;
    for (int i = 0; i < flows.size(); i++) {
      Generator flow = flows.get(i);
      if (flow.due() != Picos.NEVER || flow.oldest() < flow.sent()) {
        long length = (long) Math.min(flow.timeFor(batch * stretch), (double) Picos.LIMIT);
        end = Math.min(end, Math.max(start, flow.startAt) + length + 1);
      }
    }
    return end;
  }

  /** Lengthens the slices while visiting the switches costs more than their passes do. */
  void observe(long passes, int overhead) {
    if (passes < 4L * overhead) {
      stretch = Math.min(MOST_STRETCH, 2 * stretch);
    } else if (passes > 16L * overhead) {
      stretch = 1;
    }
  }
}
