/** What an operator may set, and the data folder and database that follow from it. */
@NullMarked
package org.bierlab.server.settings;

import org.jspecify.annotations.NullMarked;
