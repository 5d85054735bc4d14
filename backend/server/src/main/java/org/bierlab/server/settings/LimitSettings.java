package org.bierlab.server.settings;

import java.util.Objects;
import org.bierlab.engine.api.Limits;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.util.unit.DataSize;

/** The {@code BIERLAB_LIMITS_*} settings that bound one input. Unset ones are the engine's. */
@ConfigurationProperties("bierlab.limits")
record LimitSettings(
    @Nullable DataSize fileBytes,
    @Nullable Integer nesting,
    @Nullable Integer yamlAliases,
    @Nullable Integer nodes,
    @Nullable Integer links,
    @Nullable Integer flows,
    @Nullable Integer events,
    @Nullable Integer copiesPerPacket,
    @Nullable Integer sweepRuns) {

  Limits resolve() {
    Limits base = Limits.DEFAULT;
    return new Limits(
        fileBytes == null ? base.fileBytes() : fileBytes.toBytes(),
        Objects.requireNonNullElse(nesting, base.nesting()),
        Objects.requireNonNullElse(yamlAliases, base.yamlAliases()),
        Objects.requireNonNullElse(nodes, base.nodes()),
        Objects.requireNonNullElse(links, base.links()),
        Objects.requireNonNullElse(flows, base.flows()),
        Objects.requireNonNullElse(events, base.events()),
        Objects.requireNonNullElse(copiesPerPacket, base.copiesPerPacket()),
        Objects.requireNonNullElse(sweepRuns, base.sweepRuns()));
  }
}
