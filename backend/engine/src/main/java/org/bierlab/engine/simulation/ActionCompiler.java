package org.bierlab.engine.simulation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bierlab.engine.api.DropReason;
import org.bierlab.engine.dataplane.Packet;
import org.bierlab.engine.graph.Multigraph;
import org.jspecify.annotations.Nullable;

/** Turns the outputs of passes into actions, for the links and nodes that are up. */
final class ActionCompiler {
  private record Frame(int bytes, double gbps) {}

  private final Fabric fabric;
  private final Map<Frame, FrameTime> times = new HashMap<>();
  private final BitSet liveArcs = new BitSet();

  ActionCompiler(Fabric fabric) {
    this.fabric = fabric;
  }

  BitSet liveArcs() {
    return liveArcs;
  }

  /** Returns the first of the actions for a state's frames of one size. */
  @Nullable Action compile(State state, List<State.Output> outputs, int size) {
    Action next = null;
    for (int i = outputs.size() - 1; i >= 0; i--) {
      next = compile(state, outputs.get(i), size, next);
    }
    return next;
  }

  private Action compile(State state, State.Output output, int size, @Nullable Action next) {
    Switch here = fabric.switches[state.node];
    if (output instanceof State.Sent sent) {
      return send(fabric.wires[sent.arc()], sent.next(), size, next);
    }
    if (output instanceof State.Recirculated again) {
      return recirculate(here, again.next(), size, next);
    }
    if (output instanceof State.Delivered delivered) {
      Receiver receiver = fabric.ledger.receiver(fabric.flows.get(state.packet.flow()), here.node);
      Action.Way way =
          new Action.Way(
              Action.DELIVER,
              receiver.stateFor(size),
              0,
              null,
              receiver,
              here,
              DropReason.QUEUE_FULL);
      return action(way, delivered.packet(), size, here.chip.hostGbps(), next);
    }
    return drop(here, ((State.Dropped) output).reason(), state.packet, next);
  }

  private Action send(Wire wire, State target, int size, @Nullable Action next) {
    if (fabric.failures().hasLink(Multigraph.linkOf(wire.arc))) {
      return drop(wire.from, DropReason.LINK_DOWN, target.packet, next);
    }
    if (!fabric.carries(wire.arc)) {
      Switch dead = fabric.failures().hasNode(wire.to.node) ? wire.to : wire.from;
      return drop(dead, DropReason.NODE_DOWN, target.packet, next);
    }
    liveArcs.set(wire.arc);
    long latency = wire.delay + wire.to.pipelinePicos;
    Action.Way way =
        new Action.Way(
            Action.SEND,
            target.index + size,
            latency,
            wire,
            null,
            wire.from,
            DropReason.QUEUE_FULL);
    return action(way, target.packet, size, wire.port.gbps, next);
  }

  private Action recirculate(Switch here, State target, int size, @Nullable Action next) {
    DropReason full = DropReason.RECIRCULATION_FULL;
    long latency = here.chip.recirculatesFreely() ? 0 : here.pipelinePicos;
    Action.Way way =
        new Action.Way(Action.RECIRCULATE, target.index + size, latency, null, null, here, full);
    return action(way, target.packet, size, here.chip.recirculationGbps(), next);
  }

  private Action action(
      Action.Way way, Packet packet, int size, double gbps, @Nullable Action next) {
    int bytes =
        fabric.flows.get(packet.flow()).frameBytes[size]
            + packet.overheadBytes(fabric.compiled.lab().bier());
    FrameTime time =
        times.computeIfAbsent(new Frame(bytes, gbps), key -> FrameTime.of(bytes, gbps));
    return new Action(way, packet, bytes, time, next);
  }

  private static Action drop(Switch at, DropReason reason, Packet packet, @Nullable Action next) {
    Action.Way way = new Action.Way(Action.DROP, 0, 0, null, null, at, reason);
    return new Action(way, packet, 0, FrameTime.NONE, next);
  }
}
