package org.bierlab.engine.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.bierlab.engine.api.DropReason;
import org.bierlab.engine.api.HeaderView;
import org.bierlab.engine.api.SimulationMessage;
import org.bierlab.engine.api.SimulationMessage.TimedDelivery;
import org.bierlab.engine.api.SimulationMessage.TimedDrop;
import org.bierlab.engine.api.SimulationMessage.TimedHop;
import org.bierlab.engine.api.SimulationMessage.TraceMessage;
import org.bierlab.engine.dataplane.Packet;
import org.bierlab.engine.graph.Graph;
import org.bierlab.engine.graph.Multigraph;
import org.bierlab.engine.tables.CompiledLab;
import org.jspecify.annotations.Nullable;

/** Collects the hops of sampled packets, and sends each trace once no copy of it is left. */
final class TraceRecorder {
  private record Hop(int arc, Packet packet, long start, long arrival) {}

  private record End(int node, @Nullable DropReason reason, long time) {}

  private record Open(
      int flow, long number, int frameBytes, long sentAt, List<Hop> hops, List<End> ends) {}

  private static final Comparator<End> BY_TIME =
      Comparator.comparingLong(End::time)
          .thenComparingInt(End::node)
          .thenComparing(End::reason, Comparator.nullsFirst(Comparator.naturalOrder()));

  private final CompiledLab compiled;
  private final Sampling sampling;
  private final List<TreeMap<Long, Open>> open = new ArrayList<>();
  private final long[] nextNumber;
  private long traced;

  TraceRecorder(CompiledLab compiled, Sampling sampling) {
    this.compiled = compiled;
    this.sampling = sampling;
    nextNumber = new long[compiled.lab().flows().size()];
    for (int flow = 0; flow < nextNumber.length; flow++) {
      open.add(new TreeMap<>());
      nextNumber[flow] = sampling.traces()[flow] == 0 ? -1 : 0;
    }
  }

  /** Returns whether a new packet is traced, and if so opens its trace. */
  boolean sample(int flow, long number, int frameBytes, long now) {
    if (number != nextNumber[flow]) {
      return false;
    }
    long every = sampling.every()[flow];
    nextNumber[flow] = number / every + 1 < sampling.traces()[flow] ? number + every : -1;
    open.get(flow)
        .put(number, new Open(flow, number, frameBytes, now, new ArrayList<>(), new ArrayList<>()));
    traced++;
    return true;
  }

  long traced() {
    return traced;
  }

  void sent(Wire wire, Packet packet, long number, long start, long arrival) {
    trace(packet.flow(), number).hops().add(new Hop(wire.arc, packet, start, arrival));
  }

  void flushed(Wire wire, long now) {
    for (TreeMap<Long, Open> traces : open) {
      for (Open trace : traces.values()) {
        trace.hops().removeIf(hop -> hop.arc() == wire.arc && hop.start() > now);
      }
    }
  }

  void delivered(int flow, long number, int node, long time) {
    trace(flow, number).ends().add(new End(node, null, time));
  }

  void dropped(int flow, long number, int node, DropReason reason, long time) {
    trace(flow, number).ends().add(new End(node, reason, time));
  }

  private Open trace(int flow, long number) {
    return requireNonNull(open.get(flow).get(number));
  }

  /** Sends the traces of the packets that are older than any in flight, as of the last census. */
  void release(List<Generator> flows, Consumer<SimulationMessage> listener) {
    List<Open> complete = new ArrayList<>();
    for (Generator flow : flows) {
      Map<Long, Open> ended = open.get(flow.index).headMap(flow.oldest());
      complete.addAll(ended.values());
      ended.clear();
    }
    complete.sort(Comparator.comparingLong(Open::sentAt));
    Map<Packet, List<HeaderView>> views = new HashMap<>();
    complete.forEach(trace -> listener.accept(message(trace, views)));
  }

  private TraceMessage message(Open trace, Map<Packet, List<HeaderView>> views) {
    Graph graph = compiled.graph();
    trace.hops().sort(Comparator.comparingLong(Hop::start).thenComparingInt(Hop::arc));
    trace.ends().sort(BY_TIME);
    List<TimedHop> hops = new ArrayList<>();
    for (Hop hop : trace.hops()) {
      hops.add(
          new TimedHop(
              graph.nodeId(graph.from(hop.arc())),
              graph.nodeId(graph.to(hop.arc())),
              graph.linkId(Multigraph.linkOf(hop.arc())),
              views.computeIfAbsent(hop.packet(), packet -> packet.views(compiled.lab().bier())),
              Picos.toMicros((double) hop.start()),
              Picos.toMicros((double) hop.arrival())));
    }
    List<TimedDelivery> deliveries = new ArrayList<>();
    List<TimedDrop> drops = new ArrayList<>();
    for (End end : trace.ends()) {
      double atUs = Picos.toMicros((double) end.time());
      DropReason reason = end.reason();
      if (reason == null) {
        deliveries.add(new TimedDelivery(graph.nodeId(end.node()), atUs));
      } else {
        drops.add(new TimedDrop(graph.nodeId(end.node()), reason, atUs));
      }
    }
    return new TraceMessage(
        compiled.lab().flows().get(trace.flow()).id(),
        trace.number(),
        trace.frameBytes(),
        Picos.toMicros((double) trace.sentAt()),
        List.copyOf(hops),
        List.copyOf(deliveries),
        List.copyOf(drops));
  }
}
