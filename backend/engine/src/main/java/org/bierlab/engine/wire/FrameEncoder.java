package org.bierlab.engine.wire;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.zip.CRC32;
import org.bierlab.engine.dataplane.Packet;
import org.bierlab.engine.graph.Graph;
import org.bierlab.engine.lab.BierSettings.HeaderFormat;
import org.bierlab.engine.lab.Flow;
import org.bierlab.engine.lab.Lab;
import org.bierlab.engine.tables.Header;

/**
 * Turns a packet of the dataplane into the Ethernet frame that a link would carry, checksum
 * included. The frame is exactly as long as the simulator counts it.
 */
public final class FrameEncoder {
  /** Labels 0 to 15 are reserved, so as a label a BIFT-id is its set identifier plus this. */
  static final int FIRST_BIFT_LABEL = 16;

  private static final int CHECKSUM_BYTES = 4;

  private final Lab lab;
  private final Graph graph;

  /** What can follow a header, and the number by which Ethernet, BIER and IP announce it. */
  private enum Next {
    IPV4(0x0800, 4, 4),
    IPV6(0x86dd, 6, 41),
    MPLS(0x8847, 1, 137),
    /** Neither BIER nor IP has a number for BIER: 62 is unassigned, and 253 is for experiments. */
    BIER(0xab37, 62, 253),
    /** The Ethertype is IEEE 802's first for local experiments. */
    COMPACT_BIER(0x88b5, 62, 253);

    final int etherType;
    final int bierProto;
    final int ipProtocol;

    Next(int etherType, int bierProto, int ipProtocol) {
      this.etherType = etherType;
      this.bierProto = bierProto;
      this.ipProtocol = ipProtocol;
    }
  }

  public FrameEncoder(Lab lab, Graph graph) {
    this.lab = lab;
    this.graph = graph;
  }

  /**
   * Encodes one transmission.
   *
   * @param frameBytes the bare IP multicast frame, with its checksum
   */
  public byte[] encode(int arc, Packet packet, int frameBytes, long sequence) {
    Flow flow = lab.flows().get(packet.flow());
    int ipVersion = flow.traffic().ipVersion();
    byte[] frame = new byte[frameBytes + packet.overheadBytes(lab.bier())];
    ByteBuffer out = ByteBuffer.wrap(frame, 0, frame.length - CHECKSUM_BYTES);
    writeEthernet(out, arc, packet, ipVersion);
    List<Header> headers = packet.headers();
    for (int i = 0; i < headers.size(); i++) {
      Next next = at(headers, i + 1, ipVersion);
      if (headers.get(i) instanceof Header.Mpls mpls) {
        boolean bottom = next != Next.MPLS && next != Next.BIER;
        new LabelEntry(mpls.label(), 0, bottom, mpls.ttl()).write(out);
      } else if (headers.get(i) instanceof Header.Ip ip) {
        IpHeaders.writeIpv4(out, ip.source(), ip.destination(), ip.ttl(), next.ipProtocol);
      } else {
        boolean underLabel = i > 0 && headers.get(i - 1) instanceof Header.Mpls;
        writeBier(out, (Header.Bier) headers.get(i), underLabel, next);
      }
    }
    IpHeaders.writeMulticast(
        out, ipVersion, graph.node(flow.source()), packet.flow(), packet.ttl(), sequence);
    CRC32 crc = new CRC32();
    crc.update(frame, 0, out.limit());
    ByteBuffer.wrap(frame).order(ByteOrder.LITTLE_ENDIAN).putInt(out.limit(), (int) crc.getValue());
    return frame;
  }

  private void writeEthernet(ByteBuffer out, int arc, Packet packet, int ipVersion) {
    int group = IpHeaders.group(ipVersion, packet.flow());
    if (!packet.headers().isEmpty()) {
      writeAddress(out, graph.to(arc));
    } else if (ipVersion == 6) {
      out.putShort((short) 0x3333).putInt(group);
    } else {
      out.putShort((short) 0x0100).putInt(0x5e00_0000 | (group & 0x7f_ffff));
    }
    writeAddress(out, graph.from(arc));
    out.putShort((short) at(packet.headers(), 0, ipVersion).etherType);
  }

  /** Writes a locally administered address that ends in the node's number, from 1. */
  private static void writeAddress(ByteBuffer out, int node) {
    out.putShort((short) 0x0200).putInt(node + 1);
  }

  private void writeBier(ByteBuffer out, Header.Bier header, boolean underLabel, Next next) {
    int length = lab.bier().bitStringLength();
    if (lab.bier().header() == HeaderFormat.COMPACT) {
      new CompactHeader(header.si(), header.repaired(), next.bierProto, header.ttl(), header.bits())
          .write(out, length);
      return;
    }
    new BierHeader(
            header.si() + (underLabel ? FIRST_BIFT_LABEL : 0),
            header.repaired() ? 1 : 0,
            true,
            header.ttl(),
            underLabel ? BierHeader.MPLS_NIBBLE : 0,
            0,
            length,
            header.entropy(),
            0,
            0,
            next.bierProto,
            header.bfirId(),
            header.bits())
        .write(out);
  }

  private Next at(List<Header> headers, int index, int ipVersion) {
    if (index == headers.size()) {
      return ipVersion == 6 ? Next.IPV6 : Next.IPV4;
    }
    if (headers.get(index) instanceof Header.Bier) {
      return lab.bier().header() == HeaderFormat.COMPACT ? Next.COMPACT_BIER : Next.BIER;
    }
    return headers.get(index) instanceof Header.Mpls ? Next.MPLS : Next.IPV4;
  }
}
