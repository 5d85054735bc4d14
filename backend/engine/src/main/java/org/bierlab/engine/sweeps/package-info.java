/** Many runs of one lab with varied settings, their statistics and their figures. */
@NullMarked
package org.bierlab.engine.sweeps;

import org.jspecify.annotations.NullMarked;
