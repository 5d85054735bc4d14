package org.bierlab.engine.dataplane;

import java.util.BitSet;
import org.bierlab.engine.graph.Failures;
import org.bierlab.engine.graph.Graph;
import org.bierlab.engine.graph.Multigraph;

/** Which ports the switches believe to be down. Each switch reads only the arcs that leave it. */
public final class PortRegister {
  private final BitSet down = new BitSet();

  /** Returns the registers once every neighbour of the failures has detected them. */
  public static PortRegister after(Graph graph, Failures failures) {
    PortRegister register = new PortRegister();
    for (int link : failures.links()) {
      register.portDown(2 * link);
      register.portDown(2 * link + 1);
    }
    for (int node : failures.nodes()) {
      for (int arc : graph.arcsFrom(node)) {
        register.portDown(arc);
        register.portDown(Multigraph.reverse(arc));
      }
    }
    return register;
  }

  /** The port-down chain: what the packet generator's packet does when a port loses its signal. */
  public void portDown(int arc) {
    down.set(arc);
  }

  /** What the control plane does when the signal is back. */
  public void portUp(int arc) {
    down.clear(arc);
  }

  public boolean isUp(int arc) {
    return !down.get(arc);
  }
}
