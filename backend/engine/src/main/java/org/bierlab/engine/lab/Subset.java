package org.bierlab.engine.lab;

import java.util.List;
import org.bierlab.engine.api.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * A subset as the user gave it: by its members, or by raw {@code adjacencies}, never both.
 *
 * @param si unique, 0 to 65535; its place in the list by default
 * @param links both ends are among {@code nodes}; if absent, all links between members
 * @param ingresses members; if empty, each source enters at its nearest member
 * @param backups pairs of members; an ingress that has none gets the nearest other ingress
 */
public record Subset(
    int si,
    List<String> nodes,
    @Nullable List<String> links,
    List<VirtualLink> virtualLinks,
    List<String> ingresses,
    List<Backup> backups,
    List<RawAdjacency> adjacencies) {

  /**
   * A routed adjacency between two different members.
   *
   * @param id unique among links and virtual links; {@code a~b} by default, with a number if taken
   * @param path link ids from {@code a} to {@code b}; if empty, the shortest path
   */
  public record VirtualLink(String id, String a, String b, List<String> path) {}

  /** The member that stands in for an ingress. */
  public record Backup(String ingress, String backup) {}

  /**
   * One adjacency of a hand-written BIFT.
   *
   * @param bit 1 to the BitString length
   * @param to one id or a list in the file: no node for decap, one for connected (a neighbour) and
   *     routed, one or more for ecmp, which spreads over every link to each of them
   * @param link picks one of several parallel links for connected
   * @param doNotClear for connected alone
   * @param seed for ecmp; 0 by default
   */
  public record RawAdjacency(
      String node,
      int bit,
      Action action,
      List<String> to,
      @Nullable String link,
      boolean doNotClear,
      int seed) {}

  /** The adjacency types of RFC 9262, section 4.2. */
  public enum Action implements Keyword {
    CONNECTED,
    ROUTED,
    ECMP,
    DECAP
  }
}
