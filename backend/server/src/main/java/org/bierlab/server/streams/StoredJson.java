package org.bierlab.server.streams;

import com.fasterxml.jackson.annotation.JsonInclude;
import tools.jackson.databind.json.JsonMapper;

/** The JSON of what runs and streams keep in the database. */
public final class StoredJson {
  /** Leaves out absent fields, but keeps a null in a map, where it has a meaning. */
  public static final JsonMapper MAPPER =
      JsonMapper.builder()
          .changeDefaultPropertyInclusion(
              unused ->
                  JsonInclude.Value.construct(
                      JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
          .build();

  private StoredJson() {}
}
