package org.bierlab.engine.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with an input.
 *
 * @param path the place in the document, such as {@code flows[0].source}; empty for the whole
 * @param line the line in the file, from 1, where it is known
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Problem(String path, @Nullable Integer line, String message) {
  @Override
  public String toString() {
    return (path.isEmpty() ? "" : path + ": ")
        + message
        + (line == null ? "" : " (line " + line + ")");
  }
}
