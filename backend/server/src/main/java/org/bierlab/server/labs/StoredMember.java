package org.bierlab.server.labs;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.bierlab.server.web.Ids;

/** An account's role in a lab. */
@Entity
@Table(name = "lab_member")
final class StoredMember {
  @Id String id = Ids.next();
  String labId = "";
  String accountId = "";

  @Enumerated(EnumType.STRING)
  Role role = Role.VIEWER;

  static StoredMember of(String labId, String accountId, Role role) {
    var member = new StoredMember();
    member.labId = labId;
    member.accountId = accountId;
    member.role = role;
    return member;
  }
}
