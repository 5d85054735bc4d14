package org.bierlab.server.runs;

import org.bierlab.engine.api.Keyword;

/** What a run does. */
enum RunKind implements Keyword {
  SIMULATE,
  VERIFY,
  SWEEP
}
