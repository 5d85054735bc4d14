/** Measurements of the engine's speed and memory, as ratios from one run and with JMH. */
@NullMarked
package org.bierlab.benchmarks;

import org.jspecify.annotations.NullMarked;
