package org.bierlab.engine.hardware;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.bierlab.engine.api.DropReason;
import org.bierlab.engine.dataplane.Packet;
import org.bierlab.engine.dataplane.PassSink;
import org.bierlab.engine.dataplane.Pipeline;
import org.bierlab.engine.dataplane.PortRegister;
import org.bierlab.engine.graph.Graph;
import org.bierlab.engine.tables.Tables;

/**
 * The passes that the copies of one packet take, in depth-first order, so that a pass and all that
 * it causes are adjacent.
 */
final class PassTree {
  /**
   * One pass.
   *
   * @param cause the index of the pass that sent or recirculated the copy; -1 for the first
   * @param arc by which the copy came; -1 if it recirculated or came from the host
   */
  record Visit(int node, Packet packet, int cause, int arc) {
    boolean recirculated() {
      return arc < 0 && cause >= 0;
    }
  }

  private final List<Visit> visits = new ArrayList<>();
  private final int[] ends;
  private final boolean truncated;

  /** Walks a packet from a node, for at most {@code limit} passes. */
  PassTree(Pipeline pipeline, PortRegister ports, int node, Packet packet, int limit) {
    Pending pending = new Pending(pipeline.tables().graph());
    pending.stack.push(new Visit(node, packet, -1, -1));
    while (!pending.stack.isEmpty() && visits.size() < limit) {
      Visit visit = pending.stack.pop();
      pending.node = visit.node();
      pending.cause = visits.size();
      visits.add(visit);
      pipeline.pass(visit.node(), ports, visit.packet(), pending);
    }
    truncated = !pending.stack.isEmpty();
    ends = new int[visits.size()];
    for (int i = ends.length - 1; i >= 0; i--) {
      ends[i] = Math.max(ends[i], i + 1);
      int cause = visits.get(i).cause();
      if (cause >= 0) {
        ends[cause] = Math.max(ends[cause], ends[i]);
      }
    }
  }

  /** Walks a flow's packet through the intact network. */
  static PassTree ofFlow(Pipeline pipeline, int flow, int limit) {
    Tables tables = pipeline.tables();
    int source = tables.graph().node(tables.lab().flows().get(flow).source());
    return new PassTree(pipeline, new PortRegister(), source, Packet.fromHost(flow), limit);
  }

  List<Visit> visits() {
    return visits;
  }

  /** Returns the passes that one pass causes, directly or not. */
  List<Visit> causedBy(int index) {
    return visits.subList(index + 1, ends[index]);
  }

  boolean truncated() {
    return truncated;
  }

  private static final class Pending implements PassSink {
    private final Graph graph;
    private final Deque<Visit> stack = new ArrayDeque<>();
    private int node;
    private int cause;

    Pending(Graph graph) {
      this.graph = graph;
    }

    @Override
    public void send(int arc, Packet packet) {
      stack.push(new Visit(graph.to(arc), packet, cause, arc));
    }

    @Override
    public void recirculate(Packet packet) {
      stack.push(new Visit(node, packet, cause, -1));
    }

    @Override
    public void deliver(Packet packet) {}

    @Override
    public void drop(DropReason reason, Packet packet) {}
  }
}
