/** The engine's entry points: with the records in {@code api}, all that programs may rely on. */
@NullMarked
package org.bierlab.engine;

import org.jspecify.annotations.NullMarked;
