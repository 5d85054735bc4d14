package org.bierlab.engine.wire;

import java.nio.ByteBuffer;

/**
 * Writes IP and UDP headers with valid checksums. Each packet runs to the buffer's limit. Hosts
 * have addresses that are reserved for benchmarks, and groups are source-specific.
 */
final class IpHeaders {
  private static final int UDP = 17;
  private static final int UDP_BYTES = 8;
  private static final int NO_NEXT_HEADER = 59;
  private static final int PORT = 50_000;
  private static final short DONT_FRAGMENT = 0x4000;

  private IpHeaders() {}

  /** Returns the last 32 bits of a flow's group: 232.1.0.1 or ff3e::8000:1 for the first. */
  static int group(int ipVersion, int flow) {
    return (ipVersion == 6 ? 0x8000_0000 : 0xe801_0000) + flow + 1;
  }

  static void writeIpv4(ByteBuffer out, int source, int destination, int ttl, int protocol) {
    int start = out.position();
    out.putShort((short) 0x4500).putShort((short) (out.limit() - start));
    out.putShort((short) 0).putShort(DONT_FRAGMENT);
    out.put((byte) ttl).put((byte) protocol).putShort((short) 0);
    out.putInt(source).putInt(destination);
    out.putShort(start + 10, Fields.checksum(out, start, out.position(), 0));
  }

  /**
   * Writes a flow's datagram. Its payload starts with the sequence number, where that fits. An IPv6
   * frame under 66 bytes has no room for UDP, and goes without.
   */
  static void writeMulticast(
      ByteBuffer out, int ipVersion, int sourceNode, int flow, int ttl, long sequence) {
    int group = group(ipVersion, flow);
    if (ipVersion == 6) {
      int payload = out.remaining() - 40;
      int next = payload < UDP_BYTES ? NO_NEXT_HEADER : UDP;
      out.putInt(6 << 28).putShort((short) payload).put((byte) next).put((byte) ttl);
      out.putLong(0x2001_0002_0000_0000L).putLong(sourceNode + 1L);
      out.putLong(0xff3eL << 48).putInt(0).putInt(group);
    } else {
      writeIpv4(out, (198 << 24 | 18 << 16) + sourceNode + 1, group, ttl, UDP);
    }
    if (out.remaining() >= UDP_BYTES) {
      writeUdp(out, ipVersion == 6 ? 32 : 8, sequence);
    }
  }

  /** Follows the IP header's two addresses, which the checksum covers. */
  private static void writeUdp(ByteBuffer out, int addressBytes, long sequence) {
    int start = out.position();
    int length = out.remaining();
    long pseudoHeader = Fields.sum(out, start - addressBytes, start) + UDP + length;
    out.putShort((short) PORT).putShort((short) PORT).putShort((short) length).putShort((short) 0);
    if (out.remaining() >= Long.BYTES) {
      out.putLong(sequence);
    }
    short checksum = Fields.checksum(out, start, out.limit(), pseudoHeader);
    out.putShort(start + 6, checksum == 0 ? (short) 0xffff : checksum);
  }
}
