package org.bierlab.engine.wire;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A pcap file of Ethernet frames with nanosecond times, counted from the start of the run. */
public final class PcapWriter {
  private static final int NANOSECOND_MAGIC = 0xa1b23c4d;
  private static final int SNAPSHOT_BYTES = 262_144;

  /** Link type 1, with the flag and the length, two 16-bit words, of the frames' checksums. */
  private static final int ETHERNET_WITH_CHECKSUM = (2 << 28) | (1 << 26) | 1;

  private final ByteArrayOutputStream file = new ByteArrayOutputStream();

  public PcapWriter() {
    ByteBuffer header = ByteBuffer.allocate(24);
    header.order(ByteOrder.LITTLE_ENDIAN).putInt(NANOSECOND_MAGIC);
    header.putShort((short) 2).putShort((short) 4).putLong(0);
    header.putInt(SNAPSHOT_BYTES).putInt(ETHERNET_WITH_CHECKSUM);
    file.writeBytes(header.array());
  }

  public void add(long picoseconds, byte[] frame) {
    long nanoseconds = picoseconds / 1000;
    ByteBuffer header = ByteBuffer.allocate(16);
    header.order(ByteOrder.LITTLE_ENDIAN);
    header.putInt((int) (nanoseconds / 1_000_000_000)).putInt((int) (nanoseconds % 1_000_000_000));
    header.putInt(frame.length).putInt(frame.length);
    file.writeBytes(header.array());
    file.writeBytes(frame);
  }

  public byte[] toBytes() {
    return file.toByteArray();
  }
}
