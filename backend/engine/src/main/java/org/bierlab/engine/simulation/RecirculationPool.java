package org.bierlab.engine.simulation;

/** A switch's recirculation ports, which take copies in turn. */
final class RecirculationPool {
  private final Port[] ports;
  private int turn;

  RecirculationPool(Port[] ports) {
    this.ports = ports;
  }

  int size() {
    return ports.length;
  }

  /** Returns the port whose turn it is. */
  Port next() {
    Port port = ports[turn];
    turn = turn + 1 == ports.length ? 0 : turn + 1;
    return port;
  }

  /** Returns whether the next frames, at these times, each find their port idle. */
  boolean isIdleAt(long[] times, int count) {
    for (int i = 0; i < count; i++) {
      if (!ports[(turn + i) % ports.length].isIdleAt(times[i])) {
        return false;
      }
    }
    return true;
  }

  /**
   * Sends equal frames of which none has to wait.
   *
   * @param times those of the last frames, one for each port, up to the index {@code end}
   */
  void sendSpaced(int count, long[] times, int end, Action frame) {
    for (int i = Math.max(0, count - ports.length); i < count; i++) {
      ports[(turn + i) % ports.length].sendSpaced(
          i / ports.length + 1, times[end - count + i], frame);
    }
    turn = (turn + count) % ports.length;
  }

  void flush(long now) {
    for (Port port : ports) {
      port.flush(now);
    }
  }

  long frames() {
    long sum = 0;
    for (Port port : ports) {
      sum += port.frames();
    }
    return sum;
  }

  /** Returns for how long the mean port has been sending by {@code now}. */
  double meanBusyPicos(long now) {
    double sum = 0;
    for (Port port : ports) {
      sum += port.busyPicos(now) / ports.length;
    }
    return sum;
  }
}
