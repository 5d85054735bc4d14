/** Simulations, verifications and sweeps: their routes, their queues and their workers. */
@NullMarked
package org.bierlab.server.runs;

import org.jspecify.annotations.NullMarked;
