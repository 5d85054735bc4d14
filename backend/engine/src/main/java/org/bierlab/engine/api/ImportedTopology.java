package org.bierlab.engine.api;

import java.util.List;
import tools.jackson.databind.JsonNode;

/**
 * A network that was read from a file or generated.
 *
 * @param topology fit to stand as a lab's {@code topology}
 * @param warnings what was assumed or left out
 * @param format the format that was recognised, or the kind of generator
 * @param layout fit to stand as a lab's {@code layout}; empty unless nodes lie in a plane
 */
public record ImportedTopology(
    JsonNode topology, List<String> warnings, String format, JsonNode layout) {}
