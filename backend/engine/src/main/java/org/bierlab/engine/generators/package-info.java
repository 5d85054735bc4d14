/** Synthetic topologies: rings, grids, fat trees and Waxman graphs. */
@NullMarked
package org.bierlab.engine.generators;

import org.jspecify.annotations.NullMarked;
