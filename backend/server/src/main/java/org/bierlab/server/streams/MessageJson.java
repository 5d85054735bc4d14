package org.bierlab.server.streams;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import org.bierlab.engine.api.HeaderView;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.io.SerializedString;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** Writes a stream's messages. Most of their bytes are headers, which a flow's traces share. */
final class MessageJson {
  private static final long CACHED_CHARACTERS = 4L << 20;

  private static final LoadingCache<HeaderView, SerializedString> HEADERS =
      Caffeine.newBuilder()
          .weakKeys()
          .maximumWeight(CACHED_CHARACTERS)
          .<HeaderView, SerializedString>weigher((header, json) -> json.charLength())
          .build(header -> new SerializedString(StoredJson.MAPPER.writeValueAsString(header)));

  private static final JsonMapper MAPPER =
      StoredJson.MAPPER
          .rebuild()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .addModule(new SimpleModule().addSerializer(HeaderView.class, new RememberedHeaders()))
          .build();

  private MessageJson() {}

  static byte[] write(Object message) {
    return MAPPER.writeValueAsBytes(message);
  }

  private static final class RememberedHeaders extends ValueSerializer<HeaderView> {
    @Override
    public void serialize(HeaderView header, JsonGenerator json, SerializationContext context) {
      json.writeRawValue(requireNonNull(HEADERS.get(header)));
    }
  }
}
