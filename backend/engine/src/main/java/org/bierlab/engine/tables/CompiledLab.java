package org.bierlab.engine.tables;

import org.bierlab.engine.graph.Graph;
import org.bierlab.engine.lab.Lab;

/** A lab with its tables, ready to forward. Immutable. */
public record CompiledLab(Lab lab, Graph graph, Tables tables) {}
