package org.bierlab.engine.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Switches that feed each other. The one whose work is due first runs as far as no neighbour can
 * still send it an earlier copy: conservative synchronisation, with the links' delays as lookahead.
 */
final class CyclicStage implements Scheduler.Stage {
  private static final class Member {
    final Switch node;
    final List<Feed> in = new ArrayList<>();
    final List<Feed> out = new ArrayList<>();
    long shortestIn = Picos.NEVER;

    /** It has done all that is due before this time. */
    long reached;

    long due;
    int place;

    Member(Switch node) {
      this.node = node;
    }
  }

  private record Feed(Member from, Member to, Wire wire) {}

  private final Program program;

  /** A binary heap by {@code due}. */
  private final Member[] heap;

  CyclicStage(Fabric fabric, Program program, int[] nodes) {
    this.program = program;
    heap = new Member[nodes.length];
    Map<Integer, Member> members = new HashMap<>();
    for (int i = 0; i < nodes.length; i++) {
      put(new Member(fabric.switches[nodes[i]]), i);
      members.put(nodes[i], heap[i]);
    }
    for (Member from : heap) {
      for (int arc : fabric.compiled.graph().arcsFrom(from.node.node)) {
        Wire wire = fabric.wires[arc];
        Member to = members.get(wire.to.node);
        if (to != null && program.liveArcs.get(arc)) {
          Feed feed = new Feed(from, to, wire);
          from.out.add(feed);
          to.in.add(feed);
          to.shortestIn = Math.min(to.shortestIn, wire.lookahead);
        }
      }
    }
  }

  @Override
  public long due() {
    return heap[0].due;
  }

  @Override
  public long run(long end) {
    for (Member member : heap) {
      member.due = member.node.due();
    }
    for (int i = heap.length / 2 - 1; i >= 0; i--) {
      sink(heap[i]);
    }
    long passes = 0;
    while (heap[0].due < end) {
      Member first = heap[0];
      first.reached = horizon(first, end);
      passes += first.node.run(first.reached, program.actions);
      first.due = first.node.due();
      sink(first);
      for (int i = 0; i < first.out.size(); i++) {
        Feed feed = first.out.get(i);
        if (feed.wire().copies.due() < feed.to().due) {
          feed.to().due = feed.wire().copies.due();
          raise(feed.to());
        }
      }
    }
    return passes;
  }

  private static long horizon(Member first, long end) {
    long horizon = end;
    for (int i = 0; i < first.in.size(); i++) {
      Feed feed = first.in.get(i);
      Member from = feed.from();
      // Its next pass is one that it knows of, or one that a pass from now on will cause.
      long quiet = Math.max(from.reached, Math.min(from.due, first.due + from.shortestIn));
      horizon = Math.min(horizon, quiet + feed.wire().lookahead);
    }
    return horizon;
  }

  private void sink(Member member) {
    int hole = member.place;
    for (int child = 2 * hole + 1; child < heap.length; child = 2 * hole + 1) {
      if (child + 1 < heap.length && heap[child + 1].due < heap[child].due) {
        child++;
      }
      if (heap[child].due >= member.due) {
        break;
      }
      put(heap[child], hole);
      hole = child;
    }
    put(member, hole);
  }

  private void raise(Member member) {
    int hole = member.place;
    while (hole > 0 && heap[(hole - 1) / 2].due > member.due) {
      put(heap[(hole - 1) / 2], hole);
      hole = (hole - 1) / 2;
    }
    put(member, hole);
  }

  private void put(Member member, int place) {
    heap[place] = member;
    member.place = place;
  }
}
