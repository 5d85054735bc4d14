package org.bierlab.engine.wire;

import java.nio.ByteBuffer;
import java.util.BitSet;
import org.bierlab.engine.api.InvalidInputException;
import org.bierlab.engine.bits.Bits;

/** What the headers share: range checks, the BitString's byte order and the Internet checksum. */
final class Fields {
  private Fields() {}

  static void fit(String field, int value, int width) {
    if (value >>> width != 0) {
      throw new IllegalArgumentException(field + " " + value + " exceeds " + width + " bits");
    }
  }

  static void need(ByteBuffer in, int bytes, String what) {
    if (in.remaining() < bytes) {
      throw new InvalidInputException(
          "", "the " + what + " is cut off: it has " + in.remaining() + " of " + bytes + " bytes");
    }
  }

  /** Bit 1 is the least significant bit of the last byte. */
  static void writeBitString(ByteBuffer out, Bits bits, int length) {
    byte[] bytes = new byte[length / 8];
    for (int position : bits.positions()) {
      if (position > length) {
        throw new IllegalArgumentException("bit " + position + " exceeds " + length + " bits");
      }
      bytes[bytes.length - 1 - (position - 1) / 8] |= (byte) (1 << ((position - 1) % 8));
    }
    out.put(bytes);
  }

  static Bits readBitString(ByteBuffer in, int length) {
    need(in, length / 8, "BitString");
    byte[] bytes = new byte[length / 8];
    for (int i = bytes.length - 1; i >= 0; i--) {
      bytes[i] = in.get();
    }
    return Bits.of(BitSet.valueOf(bytes).stream().map(index -> index + 1).toArray());
  }

  /** Returns the checksum of RFC 1071 over a range of bytes and a sum that is already known. */
  static short checksum(ByteBuffer bytes, int from, int to, long known) {
    long sum = known + sum(bytes, from, to);
    while (sum >> 16 != 0) {
      sum = (sum & 0xffff) + (sum >> 16);
    }
    return (short) ~sum;
  }

  static long sum(ByteBuffer bytes, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += (bytes.get(i) & 255) << ((i - from) % 2 == 0 ? 8 : 0);
    }
    return sum;
  }
}
