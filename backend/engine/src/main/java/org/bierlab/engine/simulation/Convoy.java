package org.bierlab.engine.simulation;

/**
 * Copies that take the same way through a switch, in the order of their numbers, and so far apart
 * that none waits for another. Each has the time of its first pass there.
 */
final class Convoy implements CopyQueue.Reader {
  static final int CAPACITY = 640;

  private static final int WIDTH = CopyQueue.WIDTH;

  /** Entries as in a {@link CopyQueue}, with state 0. */
  private final long[] slots = new long[CAPACITY * WIDTH];

  private int size;
  private int state;
  private long spacing;
  private long horizon;
  private long lastTime;
  private long lastCopy;

  /** All copies or-ed together. */
  private long union;

  /**
   * Empties the convoy, to read copies in one state that are at least {@code spacing} apart and due
   * before {@code horizon}.
   */
  void reset(int state, long spacing, long horizon) {
    this.horizon = horizon;
    this.state = state;
    this.spacing = spacing;
    size = 0;
    union = 0;
    lastTime = Long.MIN_VALUE;
    lastCopy = -1;
  }

  /** Adds a copy in any state, and returns false if it does not fit in. */
  boolean add(long time, long sentAt, long copy) {
    if (size == CAPACITY || time < lastTime + spacing || Copy.withState(copy, state) <= lastCopy) {
      return false;
    }
    slots[size * WIDTH] = time;
    slots[size * WIDTH + 1] = sentAt;
    slots[size * WIDTH + 2] = Copy.withState(copy, 0);
    size++;
    union |= copy;
    lastCopy = Copy.withState(copy, state);
    lastTime = time;
    return true;
  }

  /** Adds a queue's entries while they fit in and are due in time. Returns whether all did. */
  @Override
  public boolean read(long[] queue, int from, int to) {
    int end = Math.min(to, from + (CAPACITY - size) * WIDTH);
    int shift = size * WIDTH - from;
    long time = lastTime;
    long previous = lastCopy;
    long all = union;
    int at = from;
    for (; at < end; at += WIDTH) {
      long due = queue[at];
      long copy = queue[at + 2];
      if (due >= horizon || due < time + spacing || copy <= previous || Copy.state(copy) != state) {
        break;
      }
      time = due;
      previous = copy;
      all |= copy;
      slots[at + shift] = time;
      slots[at + shift + 1] = queue[at + 1];
      slots[at + shift + 2] = Copy.withState(copy, 0);
    }
    size += (at - from) / WIDTH;
    lastTime = time;
    lastCopy = previous;
    union = all;
    return at == to;
  }

  /** Writes some copies into a queue's slots, later by {@code delay} and in a new state. */
  void write(int from, int to, long delay, int newState, long[] queue, int queueAt) {
    int shift = queueAt - from * WIDTH;
    for (int at = from * WIDTH; at < to * WIDTH; at += WIDTH) {
      queue[at + shift] = slots[at] + delay;
      queue[at + shift + 1] = slots[at + 1];
      queue[at + shift + 2] = slots[at + 2] | newState;
    }
  }

  /**
   * Returns the index of the first copy in {@code [from, to)} at or after a time, or {@code to}.
   */
  int firstAt(long time, int from, int to) {
    int index = to;
    while (index > from && time(index - 1) >= time) {
      index--;
    }
    return index;
  }

  int size() {
    return size;
  }

  /** Returns the index of the first traced copy from an index on, or the size. */
  int nextTraced(int from) {
    int index = Copy.isTraced(union) ? from : size;
    while (index < size && !Copy.isTraced(copy(index))) {
      index++;
    }
    return index;
  }

  long time(int index) {
    return slots[index * WIDTH];
  }

  long sentAt(int index) {
    return slots[index * WIDTH + 1];
  }

  long copy(int index) {
    return slots[index * WIDTH + 2];
  }
}
