/** The plan and the tables, as users read them. */
@NullMarked
package org.bierlab.engine.reports;

import org.jspecify.annotations.NullMarked;
