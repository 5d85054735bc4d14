package org.bierlab.engine.simulation;

import static java.util.Objects.requireNonNull;

import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;

/**
 * Copies in the order in which they are due, in a chain of chunks. An entry is three longs: when it
 * is due, when its packet was sent, and the {@link Copy}. The entry after the last is due {@link
 * Picos#NEVER}, which spares readers a test for emptiness.
 */
final class CopyQueue {
  static final int WIDTH = 3;

  /** Is given the entries of one chunk, and returns whether it wants more. */
  @FunctionalInterface
  interface Reader {
    boolean read(long[] slots, int from, int to);
  }

  private final Chunk.Pool pool;

  // Most queues are never used, so they start with room for the end mark alone.
  private Chunk first = new Chunk(WIDTH);
  private Chunk last = first;
  private long[] front = first.slots;
  private long[] back = front;
  private int head;
  private int tail;

  /** The slots of all chunks but the last. */
  private long slotsBeforeLast;

  /** No copy that was inserted is due later than this. */
  private long latest;

  /** The last so many copies are known to be of one flow and to have rising numbers. */
  private long rising;

  private long lastRising;

  CopyQueue(Chunk.Pool pool) {
    this.pool = pool;
    back[0] = Picos.NEVER;
  }

  boolean isEmpty() {
    return due() == Picos.NEVER;
  }

  long size() {
    return (slotsBeforeLast + tail - head) / WIDTH;
  }

  long due() {
    return front[head];
  }

  long sentAt() {
    return front[head + 1];
  }

  long copy() {
    return front[head + 2];
  }

  /** Returns when the copy at a place, counted from 0 at the head, is due. */
  long dueAt(int place) {
    return place < size() ? slot(place * WIDTH) : Picos.NEVER;
  }

  long sentAt(int place) {
    return slot(place * WIDTH + 1);
  }

  long copyAt(int place) {
    return slot(place * WIDTH + 2);
  }

  private long slot(int afterHead) {
    Chunk chunk = first;
    int at = head + afterHead;
    while (at >= chunk.slots.length) {
      at -= chunk.slots.length;
      chunk = requireNonNull(chunk.next);
    }
    return chunk.slots[at];
  }

  void removeFirst() {
    head += WIDTH;
    if (head == front.length) {
      dropFirstChunk();
    }
  }

  void removeFirst(int count) {
    head += count * WIDTH;
    while (head >= front.length) {
      dropFirstChunk();
    }
  }

  private void dropFirstChunk() {
    Chunk read = first;
    head -= front.length;
    slotsBeforeLast -= front.length;
    first = requireNonNull(read.next);
    front = first.slots;
    pool.give(read);
  }

  /** Adds a copy that is due no earlier than the last. */
  void add(long due, long sentAt, long copy) {
    put(back, tail, due, sentAt, copy);
    rising = 0;
    extend(WIDTH);
  }

  /** Adds some of a convoy's copies in a new state, each {@code delay} after its time there. */
  void addAll(Convoy convoy, int from, int to, long delay, int state) {
    boolean goesOn =
        Copy.state(lastRising) == state && lastRising < Copy.withState(convoy.copy(from), state);
    rising = to - from + (goesOn ? rising : 0);
    lastRising = Copy.withState(convoy.copy(to - 1), state);
    for (int next = from; next < to; ) {
      int count = Math.min(to - next, (back.length - tail) / WIDTH);
      convoy.write(next, next + count, delay, state, back, tail);
      extend(count * WIDTH);
      next += count;
    }
  }

  /** Adds a copy behind all that are due no later, to a queue that is filled in no other way. */
  void insert(long due, long sentAt, long copy) {
    add(due, sentAt, copy);
    if (due >= latest) {
      latest = due;
    } else {
      moveLastForward(due, sentAt, copy);
    }
  }

  private void moveLastForward(long due, long sentAt, long copy) {
    Chunk chunk = tail == 0 ? requireNonNull(last.previous) : last;
    int hole = (tail == 0 ? chunk.slots.length : tail) - WIDTH;
    for (long ahead = size() - 1; ahead > 0; ahead--) {
      Chunk before = hole == 0 ? requireNonNull(chunk.previous) : chunk;
      long[] slots = before.slots;
      int at = (hole == 0 ? slots.length : hole) - WIDTH;
      if (slots[at] <= due) {
        break;
      }
      put(chunk.slots, hole, slots[at], slots[at + 1], slots[at + 2]);
      chunk = before;
      hole = at;
    }
    put(chunk.slots, hole, due, sentAt, copy);
  }

  private static void put(long[] slots, int at, long due, long sentAt, long copy) {
    slots[at + 2] = copy;
    slots[at + 1] = sentAt;
    slots[at] = due;
  }

  private void extend(int slots) {
    tail += slots;
    if (tail == back.length) {
      addChunk();
    }
    back[tail] = Picos.NEVER;
  }

  private void addChunk() {
    Chunk added = pool.take();
    slotsBeforeLast += back.length;
    added.previous = last;
    last.next = added;
    last = added;
    back = added.slots;
    tail = 0;
  }

  /** Removes the copies that are due after {@code time}, and hands each to {@code removed}. */
  void removeAfter(long time, LongConsumer removed) {
    rising = 0;
    while (!isEmpty() && lastDue() > time) {
      if (tail == 0) {
        dropLastChunk();
      }
      tail -= WIDTH;
      back[tail] = Picos.NEVER;
      removed.accept(back[tail + 2]);
    }
  }

  private long lastDue() {
    long[] slots = tail == 0 ? requireNonNull(last.previous).slots : back;
    return slots[(tail == 0 ? slots.length : tail) - WIDTH];
  }

  private void dropLastChunk() {
    Chunk empty = last;
    last = requireNonNull(empty.previous);
    back = last.slots;
    tail = back.length;
    slotsBeforeLast -= back.length;
    pool.give(empty);
  }

  /** Gives a reader up to {@code count} copies from the head on. */
  void read(long count, Reader reader) {
    long left = Math.min(count, size()) * WIDTH;
    Chunk chunk = first;
    for (int from = head; left > 0; from = 0) {
      int to = (int) Math.min(chunk.slots.length, from + left);
      left -= to - from;
      if (!reader.read(chunk.slots, from, to) || left == 0) {
        return;
      }
      chunk = requireNonNull(chunk.next);
    }
  }

  /** Replaces each copy's state. */
  void mapStates(IntUnaryOperator mapping) {
    rising = 0;
    read(
        size(),
        (slots, from, to) -> {
          for (int at = from + 2; at < to; at += WIDTH) {
            slots[at] = Copy.withState(slots[at], mapping.applyAsInt(Copy.state(slots[at])));
          }
          return true;
        });
  }

  /** Marks each copy's state. */
  void markStates(boolean[] marks) {
    read(
        size(),
        (slots, from, to) -> {
          for (int at = from + 2; at < to; at += WIDTH) {
            marks[Copy.state(slots[at])] = true;
          }
          return true;
        });
  }

  /** Lowers each flow's entry of {@code oldest} to the lowest packet number in this queue. */
  void findOldest(int[] flowOfState, long[] oldest) {
    read(
        Math.max(0, size() - rising) + 1,
        (slots, from, to) -> {
          for (int at = from + 2; at < to; at += WIDTH) {
            int flow = flowOfState[Copy.state(slots[at])];
            if (Copy.number(slots[at]) < oldest[flow]) {
              oldest[flow] = Copy.number(slots[at]);
            }
          }
          return true;
        });
  }
}
