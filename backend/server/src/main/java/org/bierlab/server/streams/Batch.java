package org.bierlab.server.streams;

import java.util.List;

/**
 * Consecutive messages as they are sent, each one JSON object.
 *
 * @param lastSeq the number of the last one
 */
record Batch(long lastSeq, List<String> messages) {
  /** Returns the messages with a higher number than {@code seq}. */
  List<String> after(long seq) {
    int count = (int) Math.min(messages.size(), lastSeq - seq);
    return messages.subList(messages.size() - count, messages.size());
  }

  int characters() {
    return messages.stream().mapToInt(String::length).sum();
  }
}
