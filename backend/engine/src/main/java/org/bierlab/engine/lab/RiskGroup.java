package org.bierlab.engine.lab;

import org.bierlab.engine.api.Elements;

/** Links and nodes that fail together; {@code {id, links, nodes}} in the file. */
public record RiskGroup(String id, Elements elements) {}
