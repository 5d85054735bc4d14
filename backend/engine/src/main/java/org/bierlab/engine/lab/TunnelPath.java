package org.bierlab.engine.lab;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The user's way from a source to a subset. At most one of the two lists is filled.
 *
 * @param ingress where the tunnel ends; by default the end of {@code path}, or the nearest ingress
 * @param path link ids in order
 * @param segments nodes to pass in order on shortest paths, one label each
 */
public record TunnelPath(
    String source, int si, @Nullable String ingress, List<String> path, List<String> segments) {}
