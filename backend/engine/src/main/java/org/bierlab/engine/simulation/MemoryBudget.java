package org.bierlab.engine.simulation;

import org.bierlab.engine.api.InvalidInputException;

/** Ends a run with a clear message before it exhausts the heap that other runs share. */
final class MemoryBudget {
  private final long limit;
  private long used;

  MemoryBudget(long limit) {
    this.limit = limit;
  }

  /** Returns a budget of a third of the heap. */
  static MemoryBudget ofHeap() {
    return new MemoryBudget(Runtime.getRuntime().maxMemory() / 3);
  }

  /** Books more bytes, or fewer for a negative number. */
  void take(long bytes, String purpose) {
    used += bytes;
    if (used > limit) {
      throw new InvalidInputException(
          "flows",
          "the "
              + purpose
              + " need more than the limit of "
              + (limit >> 20)
              + " MB for one run, a third of the Java heap. Use fewer flows or packets or a lower"
              + " rate, or raise -Xmx");
    }
  }
}
