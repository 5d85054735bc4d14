package org.bierlab.engine.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bierlab.engine.api.DropReason;
import org.bierlab.engine.api.InvalidInputException;
import org.bierlab.engine.dataplane.Packet;
import org.jspecify.annotations.Nullable;

/**
 * The actions of every pass that can happen until the next change in the network, by the state that
 * copies carry. Each change makes a new program from the flows' first passes and from the copies in
 * flight, so old states do not pile up.
 */
final class Program {
  private static final List<State.Output> OVER_LIMIT =
      List.of(new State.Dropped(DropReason.COPY_LIMIT));

  /** The first action of each state. */
  final @Nullable Action[] actions;

  final int[] flowOfState;

  /** The arcs on which some action sends. */
  final BitSet liveArcs;

  private final State[] states;
  private final State[] entries;
  private final boolean[] overLimit;

  /** Makes the program for the fabric as it is, and renumbers the copies in flight for it. */
  Program(Fabric fabric, StateSpace space, @Nullable Program previous) {
    int flows = fabric.flows.size();
    entries = new State[flows];
    overLimit = new boolean[flows];
    State[] old = previous == null ? new State[0] : previous.states;
    int[] sizeOf = new int[old.length];
    Arrays.setAll(sizeOf, index -> index - old[index].index);

    space.startWalk();
    List<State> found = new ArrayList<>();
    List<Set<State>> inFlight = statesInFlight(fabric, old);
    for (Generator flow : fabric.flows) {
      explore(flow, inFlight.get(flow.index), space, found);
    }
    int count = number(found, fabric);
    states = new State[count];
    flowOfState = new int[count];
    actions = new Action[count];
    ActionCompiler compiler = new ActionCompiler(fabric);
    for (State state : found) {
      int flow = state.packet.flow();
      for (int size = 0; size < fabric.flows.get(flow).frameBytes.length; size++) {
        states[state.index + size] = state;
        flowOfState[state.index + size] = flow;
        actions[state.index + size] =
            compiler.compile(state, overLimit[flow] ? OVER_LIMIT : state.outputs, size);
      }
    }
    liveArcs = compiler.liveArcs();
    for (CopyQueue queue : fabric.passQueues) {
      queue.mapStates(index -> old[index].index + sizeOf[index]);
    }
  }

  private static List<Set<State>> statesInFlight(Fabric fabric, State[] states) {
    boolean[] marks = new boolean[states.length];
    fabric.passQueues.forEach(queue -> queue.markStates(marks));
    List<Set<State>> byFlow = new ArrayList<>();
    fabric.flows.forEach(flow -> byFlow.add(new LinkedHashSet<>()));
    for (int index = 0; index < states.length; index++) {
      if (marks[index]) {
        byFlow.get(states[index].packet.flow()).add(states[index]);
      }
    }
    return byFlow;
  }

  private void explore(Generator flow, Set<State> roots, StateSpace space, List<State> found) {
    entries[flow.index] = space.state(flow.source.node, Packet.fromHost(flow.index));
    roots.add(entries[flow.index]);
    int first = found.size();
    for (State root : roots) {
      if (!space.explore(root, found)) {
        overLimit[flow.index] = true;
        found.subList(first, found.size()).clear();
        found.addAll(roots);
        return;
      }
    }
  }

  private static int number(List<State> found, Fabric fabric) {
    int count = 0;
    for (State state : found) {
      state.index = count;
      count += fabric.flows.get(state.packet.flow()).frameBytes.length;
      if (count > Copy.MAX_STATES) {
        throw new InvalidInputException(
            "flows", "the flows pass the limit of " + Copy.MAX_STATES + " distinct passes");
      }
    }
    return count;
  }

  /** Returns the state in which a flow's frames of the first size enter. */
  int entry(int flow) {
    return entries[flow].index;
  }

  long passesPerPacket(int flow) {
    return overLimit[flow] ? 1 : entries[flow].passes;
  }

  /** Returns the longest way of a flow's packet, in delays and pipeline latencies. */
  long depth(int flow) {
    return overLimit[flow] ? 0 : entries[flow].depth;
  }
}
