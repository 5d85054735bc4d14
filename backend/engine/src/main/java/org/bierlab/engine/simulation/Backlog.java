package org.bierlab.engine.simulation;

/** The frames that hold cells of one port's queue, apart from the newest, oldest first. */
final class Backlog {
  private static final long[] EMPTY = {};

  private final MemoryBudget memory;

  /** Pairs of the time when a frame has left, and its cells over its bytes. */
  private long[] slots = EMPTY;

  private int head;
  private int used;
  private long cells;

  Backlog(MemoryBudget memory) {
    this.memory = memory;
  }

  boolean isEmpty() {
    return used == 0;
  }

  long cells() {
    return cells;
  }

  long firstDone() {
    return slots[head];
  }

  void add(long done, int frameCells, int frameBytes) {
    if (used == slots.length) {
      grow();
    }
    int at = (head + used) & (slots.length - 1);
    slots[at] = done;
    slots[at + 1] = ((long) frameCells << Integer.SIZE) | frameBytes;
    used += 2;
    cells += frameCells;
  }

  /** Removes the oldest frame, and returns its bytes. */
  int removeFirst() {
    long sizes = slots[head + 1];
    head = (head + 2) & (slots.length - 1);
    used -= 2;
    cells -= sizes >>> Integer.SIZE;
    return (int) sizes;
  }

  void clear() {
    head = 0;
    used = 0;
    cells = 0;
  }

  /** Removes the frames that have left by {@code now}. */
  void release(long now) {
    while (used > 0 && slots[head] <= now) {
      removeFirst();
    }
  }

  private void grow() {
    long[] larger = new long[Math.max(8, 2 * slots.length)];
    memory.take((long) (larger.length - slots.length) * Long.BYTES, "queued packets");
    System.arraycopy(slots, head, larger, 0, slots.length - head);
    System.arraycopy(slots, 0, larger, slots.length - head, head);
    head = 0;
    slots = larger;
  }
}
