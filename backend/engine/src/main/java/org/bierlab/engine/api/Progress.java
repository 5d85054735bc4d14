package org.bierlab.engine.api;

/** Hears how far long work has come. It may be called from any of the work's threads. */
@FunctionalInterface
public interface Progress {
  Progress NONE = fraction -> {};

  /**
   * Reports a share from 0 to 1. To stop the work, throw {@link
   * java.util.concurrent.CancellationException}, which reaches the work's caller.
   */
  void report(double fraction);
}
