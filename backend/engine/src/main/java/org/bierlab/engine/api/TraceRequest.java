package org.bierlab.engine.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * Which packet to trace.
 *
 * @param source sends the flow from this node instead of its own source
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record TraceRequest(String flow, @Nullable Elements failed, @Nullable String source) {}
