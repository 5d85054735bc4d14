package org.bierlab.engine.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of one run in a sweep.
 *
 * @param index from 0; the repetitions of a point are adjacent
 * @param point the index of its combination of values
 * @param fingerprint of a simulation
 * @param metrics by name; one that has no value, such as the latency of no packet, is left out
 * @param error why this combination could not run, such as a subset that exceeds the BitString
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SweepJob(
    int index,
    int point,
    long seed,
    @Nullable String fingerprint,
    Map<String, Double> metrics,
    @Nullable String error) {}
