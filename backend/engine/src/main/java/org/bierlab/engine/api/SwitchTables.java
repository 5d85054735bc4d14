package org.bierlab.engine.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The entries of one switch. */
public record SwitchTables(String node, List<Table> tables, List<MulticastGroup> multicastGroups) {

  /**
   * One match-action table.
   *
   * @param size the entries that the chip would hold
   * @param entries all of them, but for an S-BTAFT with more combinations than can be listed
   */
  public record Table(TableName name, String match, long size, List<TableEntry> entries) {}

  /**
   * One entry, in words and with its masks as bit positions.
   *
   * @param bits the bits that the entry matches
   * @param reset the bits that it clears
   * @param add the bits that it sets, in the packet or in a new outer header
   * @param link the link that it sends on
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record TableEntry(
      String key,
      String action,
      @Nullable Integer si,
      List<Integer> bits,
      List<Integer> reset,
      List<Integer> add,
      @Nullable String link) {}

  /** A static multicast group of the traffic manager, with a description of each copy. */
  public record MulticastGroup(String name, List<String> copies) {}
}
