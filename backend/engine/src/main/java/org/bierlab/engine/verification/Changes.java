package org.bierlab.engine.verification;

/** Sums that start at zero, of which few are touched between two resets. */
final class Changes {
  private final long[] values;
  private final boolean[] listed;
  private final int[] touched;
  private int size;

  Changes(int length) {
    values = new long[length];
    listed = new boolean[length];
    touched = new int[length];
  }

  void add(int index, long amount) {
    values[index] += amount;
    if (!listed[index]) {
      listed[index] = true;
      touched[size++] = index;
    }
  }

  long get(int index) {
    return values[index];
  }

  int size() {
    return size;
  }

  /** Returns the index that was the {@code i}-th to be touched. */
  int touched(int i) {
    return touched[i];
  }

  void reset() {
    for (int i = 0; i < size; i++) {
      values[touched[i]] = 0;
      listed[touched[i]] = false;
    }
    size = 0;
  }
}
