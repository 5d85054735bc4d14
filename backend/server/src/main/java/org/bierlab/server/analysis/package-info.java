/** The engine's answers that need no queue: plans, traces, tables, topologies and examples. */
@NullMarked
package org.bierlab.server.analysis;

import org.jspecify.annotations.NullMarked;
