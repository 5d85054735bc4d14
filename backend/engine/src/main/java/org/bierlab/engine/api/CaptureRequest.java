package org.bierlab.engine.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * Which frames of a simulation to capture.
 *
 * @param from the end of the link whose frames to take; absent for both directions
 * @param startUs frames before this time are skipped; 0 by default
 * @param packets the capture ends after this many frames; 1000 by default
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CaptureRequest(
    String link, @Nullable String from, @Nullable Double startUs, @Nullable Integer packets) {
  /** The most frames in one capture, which keeps it under 100 MB even with jumbo frames. */
  public static final int MAX_PACKETS = 10_000;

  public static CaptureRequest of(String link) {
    return new CaptureRequest(link, null, null, null);
  }
}
