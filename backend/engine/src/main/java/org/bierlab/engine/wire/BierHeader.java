package org.bierlab.engine.wire;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.bierlab.engine.api.InvalidInputException;
import org.bierlab.engine.bits.Bits;
import org.bierlab.engine.tables.Header;

/**
 * The BIER header of RFC 8296, section 2, field for field.
 *
 * @param biftId under MPLS, the bottom label
 * @param nibble 5 under MPLS, and 0 otherwise
 * @param bitStringLength in bits
 */
public record BierHeader(
    int biftId,
    int trafficClass,
    boolean bottomOfStack,
    int ttl,
    int nibble,
    int version,
    int bitStringLength,
    int entropy,
    int oam,
    int dscp,
    int proto,
    int bfirId,
    Bits bits) {
  public static final int FIXED_BYTES = 12;
  public static final int MPLS_NIBBLE = 5;

  /** Refuses a value that its field cannot hold. */
  public BierHeader {
    Fields.fit("BIFT-id", biftId, 20);
    Fields.fit("TC", trafficClass, 3);
    Fields.fit("TTL", ttl, 8);
    Fields.fit("nibble", nibble, 4);
    Fields.fit("version", version, 4);
    Fields.fit("entropy", entropy, 20);
    Fields.fit("OAM", oam, 2);
    Fields.fit("DSCP", dscp, 6);
    Fields.fit("Proto", proto, 6);
    Fields.fit("BFIR-id", bfirId, 16);
    if (Integer.bitCount(bitStringLength) != 1 || bitStringLength < 64 || bitStringLength > 4096) {
      throw new IllegalArgumentException("no BitString has " + bitStringLength + " bits");
    }
  }

  /** Reads a header of any version. The reserved bits are ignored, as the RFC asks. */
  public static BierHeader read(ByteBuffer in) {
    Fields.need(in, FIXED_BYTES, "BIER header");
    LabelEntry first = LabelEntry.read(in);
    int second = in.getInt();
    int third = in.getInt();
    int code = (second >>> 20) & 15;
    if (code < 1 || code > 7) {
      throw new InvalidInputException(
          "", "the BIER header has the BSL code " + code + "; 1 to 7 exist");
    }
    int length = 32 << code;
    return new BierHeader(
        first.label(),
        first.trafficClass(),
        first.bottomOfStack(),
        first.ttl(),
        second >>> 28,
        (second >>> 24) & 15,
        length,
        second & 0xfffff,
        third >>> 30,
        (third >>> 22) & 63,
        (third >>> 16) & 63,
        third & 0xffff,
        Fields.readBitString(in, length));
  }

  public void write(ByteBuffer out) {
    int code = Integer.numberOfTrailingZeros(bitStringLength) - 5;
    new LabelEntry(biftId, trafficClass, bottomOfStack, ttl).write(out);
    out.putInt(nibble << 28 | version << 24 | code << 20 | entropy);
    out.putInt(oam << 30 | dscp << 22 | proto << 16 | bfirId);
    Fields.writeBitString(out, bits, bitStringLength);
  }

  /** Returns what a router forwards by, or nothing if it must drop the packet for its version. */
  public Optional<Header.Bier> accepted() {
    return version == 0
        ? Optional.of(new Header.Bier(biftId, bits, ttl, trafficClass == 1, entropy, bfirId))
        : Optional.empty();
  }
}
