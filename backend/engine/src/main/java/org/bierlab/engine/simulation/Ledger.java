package org.bierlab.engine.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bierlab.engine.api.DropReason;
import org.bierlab.engine.api.InvalidInputException;
import org.bierlab.engine.api.SimulationResult;
import org.bierlab.engine.graph.Graph;
import org.jspecify.annotations.Nullable;

/** Where the fate of copies is written down: receivers, drops, traces and the tap. */
final class Ledger {
  private static final DropReason[] REASONS = DropReason.values();

  private final MemoryBudget memory;
  private final long[] dropsByNode;
  private final long[] dropsByFlow;
  private final List<Receiver> receivers = new ArrayList<>();
  private final List<Map<Integer, Receiver>> receiversByFlow = new ArrayList<>();
  private long lastDropAt;
  private @Nullable TraceRecorder traces;
  private @Nullable TapRecorder tap;

  Ledger(int nodes, int flows, MemoryBudget memory) {
    this.memory = memory;
    dropsByNode = new long[nodes * REASONS.length];
    dropsByFlow = new long[flows * REASONS.length];
    for (int flow = 0; flow < flows; flow++) {
      receiversByFlow.add(new LinkedHashMap<>());
    }
  }

  void recordTraces(TraceRecorder recorder) {
    traces = recorder;
  }

  void recordLink(TapRecorder recorder) {
    tap = recorder;
  }

  /** Returns a flow's receiver at a node, which is made at the first call. */
  Receiver receiver(Generator flow, int node) {
    return receiversByFlow
        .get(flow.index)
        .computeIfAbsent(
            node,
            key -> {
              memory.take(Receiver.MEMORY_BYTES, "receivers of all flows");
              if (receivers.size() == Copy.MAX_STATES / Receiver.STATES) {
                throw new InvalidInputException(
                    "flows", "the flows pass the limit of " + receivers.size() + " receivers");
              }
              receivers.add(new Receiver(receivers.size(), node, flow, memory));
              return receivers.get(receivers.size() - 1);
            });
  }

  List<Receiver> receivers() {
    return receivers;
  }

  /** Returns the receivers that a flow lists, in its order, and then other nodes that deliver. */
  List<Receiver> receivers(int flow) {
    return List.copyOf(receiversByFlow.get(flow).values());
  }

  Receiver receiverOf(int state) {
    return receivers.get(state / Receiver.STATES);
  }

  /** Returns whether a new packet is traced. */
  boolean sample(int flow, long number, int frameBytes, long now) {
    return traces != null && traces.sample(flow, number, frameBytes, now);
  }

  void sent(Wire wire, Action action, long copy, long start, long done) {
    if (traces != null && Copy.isTraced(copy)) {
      traces.of(action.packet.flow(), copy).sent(wire, action, start, done + wire.delay);
    }
    if (tap != null && wire.tapped) {
      tap.sent(wire, action, Copy.number(copy), start);
    }
  }

  /** Takes back the frames that were still waiting for a port when it failed. */
  void flushed(Wire wire, long now) {
    if (traces != null) {
      traces.flushed(wire, now);
    }
    if (tap != null) {
      tap.flushed(wire, now);
    }
  }

  void delivered(Receiver receiver, long copy, long time) {
    requireNonNull(traces).of(receiver.flow.index, copy).delivered(receiver.node, time);
  }

  void dropped(int flow, long copy, int node, DropReason reason, long now) {
    dropsByNode[counter(node, reason)]++;
    dropsByFlow[counter(flow, reason)]++;
    lastDropAt = Math.max(lastDropAt, now);
    if (Copy.isTraced(copy)) {
      requireNonNull(traces).of(flow, copy).dropped(node, reason, now);
    }
  }

  long dropsOfFlow(int flow, DropReason reason) {
    return dropsByFlow[counter(flow, reason)];
  }

  long dropsAt(int node, DropReason reason) {
    return dropsByNode[counter(node, reason)];
  }

  @SuppressWarnings("EnumOrdinal") // The index never leaves this class.
  private static int counter(int nodeOrFlow, DropReason reason) {
    return nodeOrFlow * REASONS.length + reason.ordinal();
  }

  /** Returns counters of no drops, to give to {@link #dropsSince}. */
  long[] noDrops() {
    return new long[dropsByNode.length];
  }

  /** Returns the drops that {@code seen} does not hold yet, and adds them to it. */
  List<SimulationResult.DropCount> dropsSince(long[] seen, Graph graph) {
    List<SimulationResult.DropCount> drops = new ArrayList<>();
    for (int i = 0; i < seen.length; i++) {
      if (dropsByNode[i] != seen[i]) {
        drops.add(
            new SimulationResult.DropCount(
                graph.nodeId(i / REASONS.length),
                REASONS[i % REASONS.length],
                dropsByNode[i] - seen[i]));
        seen[i] = dropsByNode[i];
      }
    }
    return List.copyOf(drops);
  }

  /** Returns the time of the last drop or delivery. */
  long lastActive() {
    return Math.max(lastDropAt, receivers.stream().mapToLong(Receiver::lastActive).max().orElse(0));
  }
}
