package org.bierlab.engine.simulation;

/**
 * A copy of a packet, packed into one long: its number in its flow, whether it is traced, and its
 * state, which indexes the {@link Program}. On the way to a host, the state names the receiver.
 */
final class Copy {
  static final int MAX_STATES = 1 << 23;
  static final long MAX_PACKETS = 1L << 39;

  private static final long TRACED = MAX_STATES;
  private static final long STATE = MAX_STATES - 1;
  private static final int NUMBER_SHIFT = 24;

  private Copy() {}

  static long of(long number, boolean traced, int state) {
    return (number << NUMBER_SHIFT) | (traced ? TRACED : 0) | state;
  }

  static long number(long copy) {
    return copy >>> NUMBER_SHIFT;
  }

  static boolean isTraced(long copy) {
    return (copy & TRACED) != 0;
  }

  static int state(long copy) {
    return (int) (copy & STATE);
  }

  static long withState(long copy, int state) {
    return (copy & ~STATE) | state;
  }
}
