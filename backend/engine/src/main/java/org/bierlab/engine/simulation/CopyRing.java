package org.bierlab.engine.simulation;

import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;

/**
 * Copies in the order in which they are due. An entry is three longs: when it is due, when its
 * packet was sent, and the {@link Copy}. The slot after the last is due {@link Picos#NEVER}, which
 * spares readers a test for emptiness.
 */
final class CopyRing {
  static final int WIDTH = 3;

  private final MemoryBudget memory;
  private long[] slots = new long[2 * WIDTH];
  private int head;
  private int tail;

  /** The last so many copies are known to be of one flow and to have rising numbers. */
  private int rising;

  CopyRing(MemoryBudget memory) {
    this.memory = memory;
    slots[0] = Picos.NEVER;
  }

  boolean isEmpty() {
    return head == tail;
  }

  int size() {
    return (tail >= head ? tail - head : tail - head + slots.length) / WIDTH;
  }

  long due() {
    return slots[head];
  }

  long sentAt() {
    return slots[head + 1];
  }

  long copy() {
    return slots[head + 2];
  }

  void removeFirst() {
    head = after(head);
  }

  /** Adds a copy that is due no earlier than the last. */
  void add(long due, long sentAt, long copy) {
    put(tail, due, sentAt, copy);
    extend();
  }

  /** Adds some of a convoy's copies in a new state, each {@code delay} after its time there. */
  void addAll(Convoy convoy, int from, int to, long delay, int state) {
    int used = size() * WIDTH;
    if (used + (to - from) * WIDTH >= slots.length) {
      grow(used, (to - from) * WIDTH);
    }
    long first = Copy.withState(convoy.copy(from), state);
    long last = slots[before(tail) + 2];
    boolean goesOn = Copy.state(last) == state && last < first;
    rising = to - from + (goesOn ? Math.min(rising, used / WIDTH) : 0);
    int untilEnd = Math.min(to, from + (slots.length - tail) / WIDTH);
    convoy.write(from, untilEnd, delay, state, slots, tail);
    convoy.write(untilEnd, to, delay, state, slots, 0);
    tail = advance(tail, to - from);
    slots[tail] = Picos.NEVER;
  }

  /** Returns when the copy at a place, counted from 0 at the head, is due. */
  long dueAt(int place) {
    return place < size() ? slots[advance(head, place)] : Picos.NEVER;
  }

  long sentAt(int place) {
    return slots[advance(head, place) + 1];
  }

  long copyAt(int place) {
    return slots[advance(head, place) + 2];
  }

  /** Offers a convoy the copies from the head on, until it takes no more. */
  void offerTo(Convoy convoy, long horizon) {
    if (tail >= head) {
      convoy.read(slots, head, tail, horizon);
    } else if (convoy.read(slots, head, slots.length, horizon)) {
      convoy.read(slots, 0, tail, horizon);
    }
  }

  void removeFirst(int count) {
    head = advance(head, count);
  }

  /** Adds a copy behind all that are due no later. */
  void insert(long due, long sentAt, long copy) {
    int hole = tail;
    while (hole != head && slots[before(hole)] > due) {
      int from = before(hole);
      put(hole, slots[from], slots[from + 1], slots[from + 2]);
      hole = from;
    }
    put(hole, due, sentAt, copy);
    extend();
  }

  /** Removes the copies that are due after {@code time}, and hands each to {@code removed}. */
  void removeAfter(long time, LongConsumer removed) {
    rising = 0;
    while (tail != head && slots[before(tail)] > time) {
      tail = before(tail);
      slots[tail] = Picos.NEVER;
      removed.accept(slots[tail + 2]);
    }
  }

  /** Replaces each copy's state. */
  void mapStates(IntUnaryOperator mapping) {
    for (int at = head; at != tail; at = after(at)) {
      long copy = slots[at + 2];
      slots[at + 2] = Copy.withState(copy, mapping.applyAsInt(Copy.state(copy)));
    }
  }

  /** Marks each copy's state. */
  void markStates(boolean[] marks) {
    for (int at = head; at != tail; at = after(at)) {
      marks[Copy.state(slots[at + 2])] = true;
    }
  }

  /** Lowers each flow's entry of {@code oldest} to the lowest packet number in this ring. */
  void findOldest(int[] flowOfState, long[] oldest) {
    int size = size();
    int end = advance(head, Math.min(size, Math.max(0, size - rising) + 1));
    for (int at = head; at != end; at = after(at)) {
      long copy = slots[at + 2];
      int flow = flowOfState[Copy.state(copy)];
      if (Copy.number(copy) < oldest[flow]) {
        oldest[flow] = Copy.number(copy);
      }
    }
  }

  private int advance(int at, int places) {
    int further = at + places * WIDTH;
    return further >= slots.length ? further - slots.length : further;
  }

  private void put(int at, long due, long sentAt, long copy) {
    slots[at + 2] = copy;
    slots[at + 1] = sentAt;
    slots[at] = due;
  }

  private void extend() {
    rising = 0;
    tail = after(tail);
    if (tail == head) {
      grow(slots.length, 0);
    }
    slots[tail] = Picos.NEVER;
  }

  private int after(int at) {
    return at + WIDTH == slots.length ? 0 : at + WIDTH;
  }

  private int before(int at) {
    return (at == 0 ? slots.length : at) - WIDTH;
  }

  /** Makes room for some more slots than those in use, and for half as many again. */
  private void grow(int used, int wanted) {
    long length = ((long) (used + wanted) / WIDTH * 3 / 2 + 6) * WIDTH;
    memory.take((length - slots.length) * Long.BYTES, "packets in flight");
    long[] larger = new long[Math.toIntExact(length)];
    System.arraycopy(slots, head, larger, 0, slots.length - head);
    System.arraycopy(slots, 0, larger, slots.length - head, head);
    head = 0;
    tail = used;
    slots = larger;
  }
}
