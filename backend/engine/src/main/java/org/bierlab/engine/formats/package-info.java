/** Reads and writes files: text encodings, YAML and JSON, and the topology formats. */
@NullMarked
package org.bierlab.engine.formats;

import org.jspecify.annotations.NullMarked;
