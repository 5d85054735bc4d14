/** BitStrings. */
@NullMarked
package org.bierlab.engine.bits;

import org.jspecify.annotations.NullMarked;
