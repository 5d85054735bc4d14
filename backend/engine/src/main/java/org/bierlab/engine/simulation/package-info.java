/** Packet-level discrete-event simulation: queues, time and failures around the one dataplane. */
@NullMarked
package org.bierlab.engine.simulation;

import org.jspecify.annotations.NullMarked;
