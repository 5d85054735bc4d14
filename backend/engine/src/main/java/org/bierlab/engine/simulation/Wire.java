package org.bierlab.engine.simulation;

import org.bierlab.engine.lab.Topology;

/** One direction of a link: its port, and the copies from there to the end of the next pass. */
final class Wire {
  final int arc;
  final Switch from;
  final Switch to;
  final Port port;
  final CopyQueue copies;
  final long delay;

  /** The least time from a pass at {@code from} to the pass at {@code to} that it causes. */
  final long lookahead;

  /** Whether a {@link LinkTap} hears its frames. */
  boolean tapped;

  Wire(int arc, Switch from, Switch to, Topology.Link link, Chunk.Pool chunks) {
    this.arc = arc;
    this.from = from;
    this.to = to;
    port = from.newPort(link.gbps(), null);
    copies = new CopyQueue(chunks);
    delay = Picos.ofMicros(link.delayUs());
    lookahead = 1 + delay + to.pipelinePicos;
  }
}
