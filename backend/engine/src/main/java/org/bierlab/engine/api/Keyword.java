package org.bierlab.engine.api;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** An enum constant that files and messages spell in lower case with hyphens. */
public interface Keyword {
  String name();

  /** Returns the spelling in files and messages, such as {@code bier-te} for {@code BIER_TE}. */
  @JsonValue
  default String keyword() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
