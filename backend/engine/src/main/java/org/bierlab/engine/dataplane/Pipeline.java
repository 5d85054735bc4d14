package org.bierlab.engine.dataplane;

import org.bierlab.engine.api.TableName;
import org.bierlab.engine.tables.EntryText;
import org.bierlab.engine.tables.Header;
import org.bierlab.engine.tables.Tables;

/**
 * The switch program of the paper's prototype. The parser picks a chain by the outermost header,
 * and a pass applies each table at most once. A pass depends only on the switch's tables, its own
 * ports in the register, and the packet, so a caller may remember its outcome. Thread-safe.
 */
public final class Pipeline {
  private final Tables tables;
  private final EntryText text;

  public Pipeline(Tables tables) {
    this.tables = tables;
    text = new EntryText(tables);
  }

  public Tables tables() {
    return tables;
  }

  public void pass(int node, PortRegister ports, Packet packet, PassSink out) {
    Pass pass = new Pass(tables, text, node, ports, out);
    if (packet.headers().isEmpty()) {
      MulticastChain.apply(pass, packet);
    } else if (packet.top() instanceof Header.Bier bier) {
      BierChain.apply(pass, packet, bier);
    } else if (packet.top() instanceof Header.Mpls mpls) {
      TunnelChain.apply(pass, packet, TableName.MPLS, mpls.label());
    } else {
      TunnelChain.apply(pass, packet, TableName.IP, ((Header.Ip) packet.top()).destination());
    }
  }
}
