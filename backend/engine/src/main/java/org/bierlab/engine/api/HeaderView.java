package org.bierlab.engine.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One header of a packet. Each type fills its own fields.
 *
 * @param si the set identifier, of {@code bier-te} and {@code bier}
 * @param bits the positions of the set bits, from 1
 * @param repaired true on a BIER header that fast reroute added or rewrote
 * @param label of {@code mpls}
 * @param source the address of an {@code ip} tunnel's head
 * @param destination the address of an {@code ip} tunnel's end
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record HeaderView(
    HeaderType type,
    int ttl,
    @Nullable Integer si,
    @Nullable List<Integer> bits,
    @Nullable Boolean repaired,
    @Nullable Integer label,
    @Nullable String source,
    @Nullable String destination) {
  /** The kinds of header in front of the IP multicast packet. */
  public enum HeaderType implements Keyword {
    BIER_TE,
    BIER,
    MPLS,
    IP
  }
}
