package org.bierlab.engine.wire;

import java.nio.ByteBuffer;
import org.bierlab.engine.bits.Bits;

/**
 * Four bytes and the BitString, the size that the paper's measurements imply. The paper gives no
 * layout, so this one is ours: set 17 bits, repaired 1, Proto 6, TTL 8.
 */
public record CompactHeader(int si, boolean repaired, int proto, int ttl, Bits bits) {
  public CompactHeader {
    Fields.fit("set identifier", si, 17);
    Fields.fit("Proto", proto, 6);
    Fields.fit("TTL", ttl, 8);
  }

  /** Reads a header. It does not hold its BitString's length, so the reader must know it. */
  public static CompactHeader read(ByteBuffer in, int bitStringLength) {
    Fields.need(in, Integer.BYTES, "compact header");
    int word = in.getInt();
    return new CompactHeader(
        word >>> 15,
        (word & 1 << 14) != 0,
        (word >>> 8) & 63,
        word & 255,
        Fields.readBitString(in, bitStringLength));
  }

  public void write(ByteBuffer out, int bitStringLength) {
    out.putInt(si << 15 | (repaired ? 1 << 14 : 0) | proto << 8 | ttl);
    Fields.writeBitString(out, bits, bitStringLength);
  }
}
