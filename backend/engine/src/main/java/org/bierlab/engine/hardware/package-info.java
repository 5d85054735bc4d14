/** What a lab asks of its switches, and the port clusters that ease it. */
@NullMarked
package org.bierlab.engine.hardware;

import org.jspecify.annotations.NullMarked;
