package org.bierlab.server.labs;

import org.bierlab.engine.LabFile;
import tools.jackson.databind.node.ObjectNode;

/** One immutable revision of a lab. */
public final class LabRevision {
  private final StoredRevision stored;
  private final Networks networks;

  LabRevision(StoredRevision stored, Networks networks) {
    this.stored = stored;
    this.networks = networks;
  }

  public String labId() {
    return stored.labId;
  }

  public int number() {
    return stored.number;
  }

  /** Returns a copy of the document, which the caller may change. */
  public ObjectNode document() {
    return stored.document();
  }

  public LabFile file() {
    return networks.file(stored);
  }

  StoredRevision stored() {
    return stored;
  }
}
