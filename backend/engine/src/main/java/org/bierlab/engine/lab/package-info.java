/** The lab file's shape, and the checked records that it is resolved into. */
@NullMarked
package org.bierlab.engine.lab;

import org.jspecify.annotations.NullMarked;
