package org.bierlab.engine.api;

/** The match-action tables of a switch. */
public enum TableName implements Keyword {
  IP,
  MPLS,
  MEPT,
  BIFT,
  BTAFT,
  S_BTAFT
}
