package org.bierlab.engine.simulation;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The passes that one copy takes in one switch, if equal copies that are {@code spacing} apart
 * never wait for each other there. That holds when no link or host port is used twice, and there
 * are as many recirculation ports as recirculations: of any frames that meet at one of those ports,
 * two are then in the same round, and so far enough apart.
 *
 * @param states the state in each round
 * @param actions the first action of each round
 * @param lap the time from one round to the next
 * @param cells the most buffer that such copies hold at once: one frame for each action
 * @param recirculation one of the actions that lead to the next round, which all have one size
 */
record Rounds(
    int[] states,
    @Nullable Action[] actions,
    long lap,
    long spacing,
    int cells,
    @Nullable Action recirculation) {
  static final int MOST = 16;

  /** Returns the rounds from a state on, or nothing if its copies might wait for each other. */
  static @Nullable Rounds of(Switch node, int state, @Nullable Action[] program) {
    int most =
        node.chip.recirculatesFreely() ? MOST : Math.min(MOST, node.recirculation.size() + 1);
    int[] states = new int[most];
    @Nullable Action[] actions = new Action[most];
    Set<Port> ports = new HashSet<>();
    Action recirculation = null;
    long spacing = 1;
    int cells = 0;
    int count = 1;
    states[0] = state;
    for (int round = 0; round < count; round++) {
      actions[round] = program[states[round]];
      for (Action action = actions[round]; action != null; action = action.next) {
        spacing = Math.max(spacing, action.spacing);
        cells += action.cells;
        if (action.kind == Action.RECIRCULATE) {
          boolean otherSize = recirculation != null && recirculation.bytes != action.bytes;
          if (count > round + 1 || count == most || otherSize) {
            return null;
          }
          recirculation = action;
          states[count++] = action.target;
        } else if (action.kind != Action.DROP && !ports.add(requireNonNull(action.port))) {
          return null;
        }
      }
    }
    long lap = recirculation == null ? 0 : recirculation.picos + recirculation.latency;
    return new Rounds(Arrays.copyOf(states, count), actions, lap, spacing, cells, recirculation);
  }

  int count() {
    return states.length;
  }
}
