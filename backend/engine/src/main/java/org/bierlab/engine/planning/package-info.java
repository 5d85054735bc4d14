/** Subsets, trees, tunnels and backups. */
@NullMarked
package org.bierlab.engine.planning;

import org.jspecify.annotations.NullMarked;
