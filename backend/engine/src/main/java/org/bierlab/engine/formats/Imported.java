package org.bierlab.engine.formats;

import java.util.List;
import tools.jackson.databind.JsonNode;

/** A topology in the lab file's own keys, with the lines that its parts came from. */
public record Imported(Tree topology, List<String> warnings, String format, JsonNode layout) {}
