/** The service's entry point, with a package for each feature below it. */
@NullMarked
package org.bierlab.server;

import org.jspecify.annotations.NullMarked;
