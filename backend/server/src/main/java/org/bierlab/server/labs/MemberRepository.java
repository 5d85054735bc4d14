package org.bierlab.server.labs;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;

interface MemberRepository extends JpaRepository<StoredMember, String> {
  Optional<StoredMember> findByLabIdAndAccountId(String labId, String accountId);

  List<StoredMember> findByLabIdIn(Collection<String> labIds);
}
