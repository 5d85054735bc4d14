package org.bierlab.engine.simulation;

/** What one node's host has received of one flow. */
final class Receiver {
  /** Each receiver has a state for each frame size, for the copies that are on their way to it. */
  static final int STATES = 4;

  static final int MEMORY_BYTES = 1400;

  final int index;
  final int node;
  final Generator flow;
  final Histogram latencies = new Histogram();
  final Histogram gaps = new Histogram();

  private final MissingPackets missing = new MissingPackets();
  private final MemoryBudget memory;
  private long expected;
  private long received;
  private long duplicates;
  private long reordered;
  private long bytes;
  private double latencySum;
  private long firstAt;
  private int firstBytes;
  private long lastAt;
  private long lastDuplicateAt;
  private long hash;

  Receiver(int index, int node, Generator flow, MemoryBudget memory) {
    this.index = index;
    this.node = node;
    this.flow = flow;
    this.memory = memory;
  }

  int stateFor(int size) {
    return index * STATES + size;
  }

  int bytesOf(int state) {
    return flow.frameBytes[state % STATES];
  }

  void accept(long time, long sentAt, long number, int frameBytes) {
    hash = mix(hash, time, number);
    if (number == expected) {
      expected++;
    } else if (!acceptOutOfTurn(time, number)) {
      return;
    }
    if (received++ == 0) {
      firstAt = time;
      firstBytes = frameBytes;
    } else {
      gaps.add(time - lastAt);
    }
    lastAt = time;
    bytes += frameBytes;
    latencySum += (double) (time - sentAt);
    latencies.add(time - sentAt);
  }

  /** Accepts some of a convoy's copies, each {@code delay} after its time there. */
  void acceptAll(Convoy convoy, int from, int to, long delay, int frameBytes) {
    for (int i = from; i < to; ) {
      accept(convoy.time(i) + delay, convoy.sentAt(i), Copy.number(convoy.copy(i)), frameBytes);
      int next = acceptRising(convoy, ++i, to, delay);
      received += next - i;
      bytes += (long) (next - i) * frameBytes;
      i = next;
    }
  }

  /**
   * Does for copies with rising numbers what {@link #accept} does, but for counting them, with its
   * sums in registers. Returns the index of the first copy that is late or a duplicate.
   */
  private int acceptRising(Convoy convoy, int from, int to, long delay) {
    long mixed = hash;
    long next = expected;
    long previous = lastAt;
    double sum = latencySum;
    int i = from;
    for (; i < to; i++) {
      long number = Copy.number(convoy.copy(i));
      if (number != next) {
        if (number < next) {
          break;
        }
        missing.add(next, number, flow.oldest(), memory);
      }
      long time = convoy.time(i) + delay;
      long latency = time - convoy.sentAt(i);
      mixed = mix(mixed, time, number);
      gaps.add(time - previous);
      latencies.add(latency);
      sum += (double) latency;
      previous = time;
      next = number + 1;
    }
    hash = mixed;
    expected = next;
    lastAt = previous;
    latencySum = sum;
    return i;
  }

  private static long mix(long hash, long time, long number) {
    return Long.rotateLeft((hash + time) * 0x9e3779b97f4a7c15L, 29) + number;
  }

  /** Returns whether this is the packet's first copy. */
  private boolean acceptOutOfTurn(long time, long number) {
    if (number > expected) {
      missing.add(expected, number, flow.oldest(), memory);
      expected = number + 1;
    } else if (missing.remove(number)) {
      reordered++;
    } else {
      duplicates++;
      lastDuplicateAt = time;
      return false;
    }
    return true;
  }

  long received() {
    return received;
  }

  /** Returns the packets that are skipped or have no copy left, as of the last census. */
  long missed() {
    return Math.max(expected, flow.oldest()) - received;
  }

  /** Returns the packets that were sent after the newest one that came. */
  long missedAtTheEnd() {
    return flow.sent() - expected;
  }

  long duplicates() {
    return duplicates;
  }

  long reordered() {
    return reordered;
  }

  long layer1Bytes() {
    return bytes + received * Chip.LAYER_1_BYTES;
  }

  double latencySum() {
    return latencySum;
  }

  /** Returns the rate from the end of the first frame to the end of the last. */
  double gbps(int bytesAddedToEach) {
    return Picos.gbps(
        (double) (bytes - firstBytes + (received - 1) * bytesAddedToEach),
        (double) (lastAt - firstAt));
  }

  long lastActive() {
    return Math.max(lastAt, lastDuplicateAt);
  }

  /** Returns a hash of each copy's number and time. */
  long hash() {
    return hash;
  }
}
