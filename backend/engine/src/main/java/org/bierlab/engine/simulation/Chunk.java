package org.bierlab.engine.simulation;

import org.jspecify.annotations.Nullable;

/** A piece of a {@link CopyQueue}. */
final class Chunk {
  /**
   * The chunks that no queue uses. The one that was read last is written next, while it is still in
   * the cache, and a run's memory follows the copies in flight in all and not each queue's peak.
   */
  static final class Pool {
    private static final int SLOTS = 128 * CopyQueue.WIDTH;

    private final MemoryBudget memory;
    private @Nullable Chunk free;

    Pool(MemoryBudget memory) {
      this.memory = memory;
    }

    Chunk take() {
      Chunk chunk = free;
      if (chunk == null) {
        memory.take((long) SLOTS * Long.BYTES, "packets in flight");
        return new Chunk(SLOTS);
      }
      free = chunk.next;
      return chunk;
    }

    void give(Chunk chunk) {
      if (chunk.slots.length == SLOTS) {
        chunk.next = free;
        free = chunk;
      }
    }
  }

  final long[] slots;

  // These hold only between a queue's first and last chunk.
  @Nullable Chunk next;
  @Nullable Chunk previous;

  Chunk(int slots) {
    this.slots = new long[slots];
  }
}
