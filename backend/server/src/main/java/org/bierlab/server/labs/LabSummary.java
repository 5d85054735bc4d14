package org.bierlab.server.labs;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A lab in a list.
 *
 * @param role the caller's
 * @param forkedFrom the id of the lab that this one began as a copy of
 */
record LabSummary(
    String id,
    int revision,
    String name,
    Role role,
    List<String> owners,
    int nodes,
    int links,
    int flows,
    Instant updatedAt,
    @Nullable Instant deletedAt,
    @Nullable String forkedFrom) {}
