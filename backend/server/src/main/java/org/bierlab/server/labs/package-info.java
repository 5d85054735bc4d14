/** Labs as chains of immutable revisions, who may use them, and their live events. */
@NullMarked
package org.bierlab.server.labs;

import org.jspecify.annotations.NullMarked;
