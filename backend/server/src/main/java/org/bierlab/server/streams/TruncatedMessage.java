package org.bierlab.server.streams;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;

/**
 * The stream has reached its limit. The run goes on, and only {@code end} follows.
 *
 * @param message names the limit
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonTypeName("truncated")
public record TruncatedMessage(String message) {}
