package org.bierlab.engine.wire;

import java.nio.ByteBuffer;

/** An MPLS label stack entry (RFC 3032), which is also the first word of a BIER header. */
public record LabelEntry(int label, int trafficClass, boolean bottomOfStack, int ttl) {
  public LabelEntry {
    Fields.fit("label", label, 20);
    Fields.fit("TC", trafficClass, 3);
    Fields.fit("TTL", ttl, 8);
  }

  public static LabelEntry read(ByteBuffer in) {
    Fields.need(in, Integer.BYTES, "label");
    int word = in.getInt();
    return new LabelEntry(word >>> 12, (word >>> 9) & 7, (word & 0x100) != 0, word & 255);
  }

  public void write(ByteBuffer out) {
    out.putInt(label << 12 | trafficClass << 9 | (bottomOfStack ? 0x100 : 0) | ttl);
  }
}
