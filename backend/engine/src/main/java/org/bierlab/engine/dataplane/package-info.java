/** One pass through a switch. All forwarding in Bierlab happens here. */
@NullMarked
package org.bierlab.engine.dataplane;

import org.jspecify.annotations.NullMarked;
