package org.bierlab.engine.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Links and nodes by id, such as those that fail together. A missing list is an empty one. */
public record Elements(List<String> links, List<String> nodes) {
  public static final Elements NONE = new Elements(List.of(), List.of());

  public Elements(@Nullable List<String> links, @Nullable List<String> nodes) {
    this.links = links == null ? List.of() : List.copyOf(links);
    this.nodes = nodes == null ? List.of() : List.copyOf(nodes);
  }

  public static Elements link(String id) {
    return new Elements(List.of(id), List.of());
  }

  public static Elements node(String id) {
    return new Elements(List.of(), List.of(id));
  }
}
