package org.bierlab.engine.simulation;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Takes a {@link Convoy} through one switch port by port instead of copy by copy, in loops without
 * decisions. It first makes sure that no copy would wait; each copy then gets exactly the times
 * that {@link Switch} would give it.
 */
final class ConvoyRunner {
  private static final int FEWEST_COPIES = 12;

  private final Switch node;
  private final Convoy convoy;
  private final Ledger ledger;

  /** In each round, the convoy's copies from {@code first} and before {@code end} take a pass. */
  private final int[] first = new int[Rounds.MOST];

  private final int[] end = new int[Rounds.MOST];
  private long[] times = {};
  private @Nullable Action knownFor;
  private @Nullable Rounds known;

  ConvoyRunner(Switch node, Convoy convoy, Ledger ledger) {
    this.node = node;
    this.convoy = convoy;
    this.ledger = ledger;
  }

  /**
   * Does all the switch's passes up to some time, if the head of {@code input} is a convoy, and
   * returns whether it is.
   *
   * @param alone no other input has a copy that is due before this
   */
  boolean run(CopyQueue input, long alone, long horizon, @Nullable Action[] program) {
    if (input.dueAt(FEWEST_COPIES) >= alone) {
      return false;
    }
    int state = Copy.state(input.copy());
    if (Copy.state(input.copyAt(1)) != state || Copy.state(input.copyAt(2)) != state) {
      return false;
    }
    Rounds rounds = roundsOf(state, program);
    if (rounds == null || !gather(rounds, input, alone) || !portsAreIdle(rounds)) {
      return false;
    }
    if (!node.reserve(Math.min(input.due(), node.circling.due()), rounds.cells())) {
      return false;
    }
    input.removeFirst(end[0] - first[0]);
    for (int round = 0; round < rounds.count(); round++) {
      if (end[round] > first[round]) {
        pass(rounds, round, horizon);
      }
    }
    circle(rounds);
    return true;
  }

  @SuppressWarnings("ReferenceEquality")
  private @Nullable Rounds roundsOf(int state, @Nullable Action[] program) {
    if (program[state] == null) {
      return null;
    }
    if (program[state] != knownFor) {
      knownFor = program[state];
      known = Rounds.of(node, state, program);
    }
    return known;
  }

  /** Fills the convoy with the copies that are going round, and then from the input. */
  private boolean gather(Rounds rounds, CopyQueue input, long alone) {
    CopyQueue circling = node.circling;
    if (circling.size() > Convoy.CAPACITY / 2 || !tiesAreOldestFirst(circling)) {
      return false;
    }
    int inside = (int) circling.size();
    convoy.reset(rounds.states()[0], rounds.spacing(), alone);
    for (int round = rounds.count() - 1; round > 0; round--) {
      first[round] = convoy.size();
      for (int i = 0; i < inside; i++) {
        long copy = circling.copyAt(i);
        if (Copy.state(copy) == rounds.states()[round]
            && !convoy.add(circling.dueAt(i) - round * rounds.lap(), circling.sentAt(i), copy)) {
          return false;
        }
      }
    }
    if (convoy.size() < inside) {
      return false;
    }
    first[0] = inside;
    input.read(Convoy.CAPACITY, convoy);
    long until = Math.min(alone, input.dueAt(convoy.size() - inside));
    for (int round = 0; round < rounds.count(); round++) {
      end[round] = convoy.firstAt(until - round * rounds.lap(), first[round], convoy.size());
    }
    return end[0] - first[0] >= FEWEST_COPIES;
  }

  /** Copies that never waited are in this order, and {@link #circle} leaves them in it. */
  private static boolean tiesAreOldestFirst(CopyQueue circling) {
    for (int i = 1; i < circling.size(); i++) {
      if (circling.dueAt(i) == circling.dueAt(i - 1)
          && Copy.number(circling.copyAt(i)) < Copy.number(circling.copyAt(i - 1))) {
        return false;
      }
    }
    return true;
  }

  private boolean portsAreIdle(Rounds rounds) {
    for (int round = 0; round < rounds.count(); round++) {
      for (Action action = rounds.actions()[round]; action != null; action = action.next) {
        if ((action.kind == Action.SEND || action.kind == Action.DELIVER)
            && end[round] > first[round]
            && !requireNonNull(action.port)
                .isIdleAt(convoy.time(first[round]) + round * rounds.lap())) {
          return false;
        }
      }
    }
    int count = sortRecirculations(rounds, false);
    return node.recirculation.isIdleAt(times, Math.min(count, node.recirculation.size()));
  }

  /** Sorts each round's first or last recirculations, one for each port, into {@code times}. */
  private int sortRecirculations(Rounds rounds, boolean last) {
    int ports = node.recirculation.size();
    if (times.length < ports * rounds.count()) {
      times = new long[ports * rounds.count()];
    }
    int count = 0;
    for (int round = 0; round < rounds.count() - 1; round++) {
      int taken = Math.min(ports, end[round] - first[round]);
      int from = last ? end[round] - taken : first[round];
      for (int i = from; i < from + taken; i++) {
        times[count++] = convoy.time(i) + round * rounds.lap();
      }
    }
    if (rounds.count() > 2) {
      Arrays.sort(times, 0, count);
    }
    return count;
  }

  private void pass(Rounds rounds, int round, long horizon) {
    int from = first[round];
    int to = end[round];
    long offset = round * rounds.lap();
    long lastAt = convoy.time(to - 1) + offset;
    for (Action action = rounds.actions()[round]; action != null; action = action.next) {
      if (action.kind == Action.SEND) {
        requireNonNull(action.port).sendSpaced(to - from, lastAt, action);
        send(action, from, to, offset);
      } else if (action.kind == Action.DELIVER) {
        node.hostPort.sendSpaced(to - from, lastAt, action);
        deliver(action, from, to, offset + action.picos, horizon);
      } else if (action.kind == Action.DROP) {
        for (int i = from; i < to; i++) {
          node.drop(action, convoy.time(i) + offset, convoy.copy(i));
        }
      }
    }
    node.count(to - from, lastAt);
  }

  private void send(Action action, int from, int to, long offset) {
    Wire wire = requireNonNull(action.wire);
    wire.copies.addAll(convoy, from, to, offset + action.picos + action.latency, action.target);
    for (int i = nextWatched(wire, from); i < to; i = nextWatched(wire, i + 1)) {
      long start = convoy.time(i) + offset;
      ledger.sent(wire, action, convoy.copy(i), start, start + action.picos);
    }
  }

  private int nextWatched(Wire wire, int from) {
    return wire.tapped ? from : convoy.nextTraced(from);
  }

  private void deliver(Action action, int from, int to, long delay, long horizon) {
    Receiver receiver = requireNonNull(action.receiver);
    int late = convoy.firstAt(horizon - delay, from, to);
    receiver.acceptAll(convoy, from, late, delay, action.bytes);
    for (int i = convoy.nextTraced(from); i < late; i = convoy.nextTraced(i + 1)) {
      ledger.delivered(receiver, convoy.copy(i), convoy.time(i) + delay);
    }
    if (late < to) {
      node.outgoing.addAll(convoy, late, to, delay, action.target);
    }
  }

  /** Books the recirculations, and leaves going round the copies that have passes to come. */
  private void circle(Rounds rounds) {
    Action recirculation = rounds.recirculation();
    if (recirculation == null) {
      return;
    }
    int frames = 0;
    for (int round = 1; round < rounds.count(); round++) {
      frames += end[round - 1] - first[round - 1];
      node.circling.removeFirst(Math.min(end[round], first[round - 1]) - first[round]);
    }
    for (int round = rounds.count() - 1; round > 0; round--) {
      for (int i = Math.max(end[round], first[round - 1]); i < end[round - 1]; i++) {
        node.circling.insert(
            convoy.time(i) + round * rounds.lap(),
            convoy.sentAt(i),
            Copy.withState(convoy.copy(i), rounds.states()[round]));
      }
    }
    int sorted = sortRecirculations(rounds, true);
    node.recirculation.sendSpaced(frames, times, sorted, recirculation);
  }
}
