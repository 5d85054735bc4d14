package org.bierlab.engine.simulation;

import java.util.ArrayList;
import java.util.List;

/**
 * Runs the switches through a slice of time, each in one batch where it can.
 *
 * <p>The arcs on which the program sends split the switches into strongly connected components.
 * These run one after the other from upstream to downstream, so a switch outside any cycle finds
 * all its input for the slice waiting. The outcome equals that of one global event queue.
 */
final class Scheduler {
  /** Switches that can be run together, whatever comes later in the order. */
  interface Stage {
    /** Does all that is due before {@code end}, and returns the number of passes. */
    long run(long end);

    long due();
  }

  private record Alone(Switch node, Program program) implements Stage {
    @Override
    public long run(long end) {
      return node.due() < end ? node.run(end, program.actions) : 0;
    }

    @Override
    public long due() {
      return node.due();
    }
  }

  private final Fabric fabric;
  private final Program program;
  private final List<Stage> stages = new ArrayList<>();
  private long due = Picos.NEVER;

  Scheduler(Fabric fabric, Program program) {
    this.fabric = fabric;
    this.program = program;
    List<List<CopyQueue>> inputs = new ArrayList<>();
    for (int node = 0; node < fabric.switches.length; node++) {
      inputs.add(new ArrayList<>());
    }
    for (Wire wire : fabric.wires) {
      if (program.liveArcs.get(wire.arc) || !wire.copies.isEmpty()) {
        inputs.get(wire.to.node).add(wire.copies);
      }
    }
    for (Generator flow : fabric.flows) {
      inputs.get(flow.source.node).add(flow.copies);
      due = Math.min(due, flow.due());
    }
    for (Switch node : fabric.switches) {
      node.listenTo(inputs.get(node.node));
      due = Math.min(due, node.due());
    }
    for (int[] nodes : StrongComponents.of(fabric.compiled.graph(), program.liveArcs)) {
      Switch first = fabric.switches[nodes[0]];
      if (nodes.length > 1) {
        stages.add(new CyclicStage(fabric, program, nodes));
      } else if (!inputs.get(first.node).isEmpty() || first.due() != Picos.NEVER) {
        stages.add(new Alone(first, program));
      }
    }
  }

  /** Returns when the next thing is due, or {@link Picos#NEVER} once the network has drained. */
  long due() {
    return due;
  }

  /** Returns what a slice costs even if nothing is due in it. */
  int overhead() {
    return fabric.switches.length + fabric.flows.size();
  }

  /** Does all that is due before {@code end}, and returns the number of passes. */
  long run(long end) {
    long next = Picos.NEVER;
    for (int i = 0; i < fabric.flows.size(); i++) {
      Generator flow = fabric.flows.get(i);
      boolean up = !fabric.failures().hasNode(flow.source.node);
      flow.run(end, program.entry(i), up, fabric.ledger);
      next = Math.min(next, flow.due());
    }
    long passes = 0;
    for (int i = 0; i < stages.size(); i++) {
      Stage stage = stages.get(i);
      passes += stage.run(end);
      next = Math.min(next, stage.due());
    }
    due = next;
    return passes;
  }
}
