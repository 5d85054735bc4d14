package org.bierlab.server.labs;

import org.bierlab.engine.api.Keyword;

/** What someone may do in a lab. Each role includes those before it. */
public enum Role implements Keyword {
  VIEWER,
  EDITOR,
  OWNER;

  public boolean includes(Role other) {
    return compareTo(other) >= 0;
  }
}
