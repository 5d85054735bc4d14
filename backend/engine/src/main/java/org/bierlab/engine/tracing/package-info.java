/** One packet followed through the network, without time. */
@NullMarked
package org.bierlab.engine.tracing;

import org.jspecify.annotations.NullMarked;
