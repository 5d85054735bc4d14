package org.bierlab.server.labs;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;

interface RevisionRepository extends JpaRepository<StoredRevision, String> {
  /** A revision without its texts. */
  record Heading(int number, String authorId, @Nullable Integer restoredFrom, Instant createdAt) {}

  Optional<StoredRevision> findByLabIdAndNumber(String labId, int number);

  org.springframework.data.domain.Page<Heading> findByLabIdOrderByNumberDesc(
      String labId, Pageable page);
}
