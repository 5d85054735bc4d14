/** Every flow's packet under every failure. */
@NullMarked
package org.bierlab.engine.verification;

import org.jspecify.annotations.NullMarked;
