/** The command line, which works on files with the engine alone. */
@NullMarked
package org.bierlab.server.cli;

import org.jspecify.annotations.NullMarked;
