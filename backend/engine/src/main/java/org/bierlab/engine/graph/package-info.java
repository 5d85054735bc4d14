/** The network by index, and the graph algorithms that the other steps share. */
@NullMarked
package org.bierlab.engine.graph;

import org.jspecify.annotations.NullMarked;
