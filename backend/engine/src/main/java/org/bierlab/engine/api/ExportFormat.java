package org.bierlab.engine.api;

/** A format in which a topology is written. Its keyword is its file extension. */
public enum ExportFormat implements Keyword {
  GRAPHML("application/graphml+xml"),
  JSON("application/json"),
  CSV("text/csv");

  private final String mediaType;

  ExportFormat(String mediaType) {
    this.mediaType = mediaType;
  }

  public String mediaType() {
    return mediaType;
  }
}
