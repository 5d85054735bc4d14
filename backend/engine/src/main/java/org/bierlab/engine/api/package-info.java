/**
 * Requests and results, as they appear in JSON. Results may gain components, so read them and do
 * not construct them.
 */
@NullMarked
package org.bierlab.engine.api;

import org.jspecify.annotations.NullMarked;
