package org.bierlab.engine.bits;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable BitString or mask. Positions count from 1, the least significant bit. */
public final class Bits {
  public static final Bits NONE = new Bits(new long[0]);

  /** Never ends in a zero word, so that equal sets have equal arrays. */
  private final long[] words;

  private Bits(long[] words) {
    int length = words.length;
    while (length > 0 && words[length - 1] == 0) {
      length--;
    }
    this.words = length == words.length ? words : Arrays.copyOf(words, length);
  }

  public static Bits of(int... positions) {
    int highest = 0;
    for (int position : positions) {
      highest = Math.max(highest, position);
    }
    long[] words = new long[(highest + 63) / 64];
    for (int position : positions) {
      words[(position - 1) / 64] |= 1L << (position - 1);
    }
    return new Bits(words);
  }

  public static Bits of(Collection<Integer> positions) {
    return of(positions.stream().mapToInt(Integer::intValue).toArray());
  }

  public Bits or(Bits other) {
    long[] result = Arrays.copyOf(words, Math.max(words.length, other.words.length));
    for (int i = 0; i < other.words.length; i++) {
      result[i] |= other.words[i];
    }
    return new Bits(result);
  }

  public Bits and(Bits other) {
    long[] result = Arrays.copyOf(words, Math.min(words.length, other.words.length));
    for (int i = 0; i < result.length; i++) {
      result[i] &= other.words[i];
    }
    return new Bits(result);
  }

  public Bits without(Bits other) {
    long[] result = words.clone();
    for (int i = Math.min(words.length, other.words.length) - 1; i >= 0; i--) {
      result[i] &= ~other.words[i];
    }
    return new Bits(result);
  }

  /** Returns the lowest position that both hold, or 0. */
  public int lowestShared(Bits other) {
    int length = Math.min(words.length, other.words.length);
    for (int i = 0; i < length; i++) {
      long shared = words[i] & other.words[i];
      if (shared != 0) {
        return 64 * i + Long.numberOfTrailingZeros(shared) + 1;
      }
    }
    return 0;
  }

  public boolean intersects(Bits other) {
    return lowestShared(other) != 0;
  }

  public boolean has(int position) {
    int word = (position - 1) / 64;
    return word < words.length && (words[word] & (1L << (position - 1))) != 0;
  }

  public boolean isEmpty() {
    return words.length == 0;
  }

  public int count() {
    return Arrays.stream(words).mapToInt(Long::bitCount).sum();
  }

  /** Returns the set positions in ascending order. */
  public List<Integer> positions() {
    return BitSet.valueOf(words).stream().map(index -> index + 1).boxed().toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bits bits && Arrays.equals(words, bits.words);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(words);
  }

  @Override
  public String toString() {
    return positions().toString();
  }
}
