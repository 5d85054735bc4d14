package org.bierlab.server.labs;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.bierlab.server.web.Ids;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A revision's row. Its texts are gzipped, since the editor saves after every change. */
@Entity
@Immutable
@Table(name = "lab_revision")
class StoredRevision {
  @Id String id = Ids.next();
  String labId = "";
  int number;
  String authorId = "";
  @Nullable Integer restoredFrom;
  Instant createdAt = Instant.EPOCH;
  private byte[] document = {};
  private byte @Nullable [] source;

  static StoredRevision of(Draft draft) {
    var revision = new StoredRevision();
    revision.document = pack(JsonMapper.shared().writeValueAsBytes(draft.document()));
    revision.source = draft.yaml() == null ? null : pack(draft.yaml().getBytes(UTF_8));
    return revision;
  }

  ObjectNode document() {
    return (ObjectNode) JsonMapper.shared().readTree(unpack(document));
  }

  @Nullable String yaml() {
    return source == null ? null : new String(unpack(source), UTF_8);
  }

  private static byte[] pack(byte[] plain) {
    var packed = new ByteArrayOutputStream();
    try (var gzip = new GZIPOutputStream(packed)) {
      gzip.write(plain);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  private static byte[] unpack(byte[] packed) {
    try (var gzip = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      return gzip.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
