/** Each switch's table entries, and the controller that installs them. */
@NullMarked
package org.bierlab.engine.tables;

import org.jspecify.annotations.NullMarked;
