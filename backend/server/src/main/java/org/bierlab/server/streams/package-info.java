/** Numbered messages, stored in batches and sent to clients at their own speed. */
@NullMarked
package org.bierlab.server.streams;

import org.jspecify.annotations.NullMarked;
