package org.bierlab.engine.dataplane;

import java.util.ArrayList;
import java.util.List;
import org.bierlab.engine.api.HeaderView;
import org.bierlab.engine.api.HeaderView.HeaderType;
import org.bierlab.engine.api.Trace.Role;
import org.bierlab.engine.lab.BierSettings;
import org.bierlab.engine.tables.Header;

/**
 * All that forwarding can see of a packet. Equal packets are forwarded alike.
 *
 * @param flow the flow's index, which stands for its group address
 * @param ttl of the IP multicast packet
 * @param headers what is in front of the IP multicast packet, from the outside in
 */
public record Packet(int flow, int ttl, List<Header> headers, Carry carry) {

  /** Returns a flow's packet as it enters its source's switch. */
  public static Packet fromHost(int flow) {
    return new Packet(flow, Header.MAX_TTL, List.of(), Carry.as(Role.DOMAIN_INGRESS, true));
  }

  /** Returns the bytes that the headers add to the IP multicast frame. */
  public int overheadBytes(BierSettings settings) {
    int bytes = 0;
    for (Header header : headers) {
      bytes += header.bytes(settings);
    }
    return bytes;
  }

  /** Returns the headers as the API shows them. */
  public List<HeaderView> views(BierSettings settings) {
    return headers.stream().map(header -> view(header, settings)).toList();
  }

  private static HeaderView view(Header header, BierSettings settings) {
    if (header instanceof Header.Bier bier) {
      HeaderType type =
          settings.mode() == BierSettings.Mode.BIER ? HeaderType.BIER : HeaderType.BIER_TE;
      return new HeaderView(
          type,
          bier.ttl(),
          bier.si(),
          bier.bits().positions(),
          bier.repaired() ? true : null,
          null,
          null,
          null);
    }
    if (header instanceof Header.Ip ip) {
      return new HeaderView(
          HeaderType.IP,
          ip.ttl(),
          null,
          null,
          null,
          null,
          Header.Ip.text(ip.source()),
          Header.Ip.text(ip.destination()));
    }
    return new HeaderView(
        HeaderType.MPLS,
        header.ttl(),
        null,
        null,
        null,
        ((Header.Mpls) header).label(),
        null,
        null);
  }

  /** Returns the TTL that the next switch will look at. */
  public int outerTtl() {
    return headers.isEmpty() ? ttl : top().ttl();
  }

  public Packet withOuterTtl(int outerTtl) {
    return headers.isEmpty()
        ? new Packet(flow, outerTtl, headers, carry)
        : withTop(top().withTtl(outerTtl));
  }

  Header top() {
    return headers.get(0);
  }

  /** Replaces the outermost header. */
  public Packet withTop(Header top) {
    if (headers.size() == 1) {
      return new Packet(flow, ttl, List.of(top), carry);
    }
    Header[] changed = headers.toArray(new Header[0]);
    changed[0] = top;
    return new Packet(flow, ttl, List.of(changed), carry);
  }

  Packet push(List<Header> outer) {
    List<Header> all = new ArrayList<>(outer.size() + headers.size());
    all.addAll(outer);
    all.addAll(headers);
    return new Packet(flow, ttl, List.copyOf(all), carry);
  }

  Packet pop() {
    return new Packet(flow, ttl, List.copyOf(headers.subList(1, headers.size())), carry);
  }

  Packet with(Carry metadata) {
    return new Packet(flow, ttl, headers, metadata);
  }
}
