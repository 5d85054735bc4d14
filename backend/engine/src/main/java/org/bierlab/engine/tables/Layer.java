package org.bierlab.engine.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The entries of one installation, over all switches. Filled once, then only read. */
final class Layer {
  private final @Nullable Entries[] switches;

  /** One switch's entries: BIFTs by set, tunnels by label or address, and groups by flow. */
  record Entries(
      Map<Integer, Bift> bifts,
      Map<Integer, TunnelEntry> tunnels,
      Map<Integer, List<GroupCopy>> groups) {}

  private static final Entries EMPTY = new Entries(Map.of(), Map.of(), Map.of());

  Layer(int nodeCount) {
    switches = new Entries[nodeCount];
  }

  Entries read(int node) {
    Entries entries = switches[node];
    return entries == null ? EMPTY : entries;
  }

  Entries write(int node) {
    Entries entries = switches[node];
    if (entries == null) {
      entries = new Entries(new HashMap<>(4), new HashMap<>(4), new HashMap<>(2));
      switches[node] = entries;
    }
    return entries;
  }
}
