package org.bierlab.server.analysis;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.bierlab.engine.api.Progress;
import org.bierlab.server.web.Refusal;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Runs long work on a request's thread, a few at a time and each for a limited time. */
@Component
class BoundedWork {
  private final Semaphore slots = new Semaphore(Runtime.getRuntime().availableProcessors(), true);
  private final int seconds;

  BoundedWork(@Value("${bierlab.limits.analysis-seconds:120}") int seconds) {
    this.seconds = seconds;
  }

  <T> T run(Function<Progress, T> work) throws InterruptedException {
    if (!slots.tryAcquire(seconds, TimeUnit.SECONDS)) {
      throw Refusal.tooManyRequests(
          "The server is busy with other sizings and captures.", Duration.ofSeconds(seconds));
    }
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    try {
      return work.apply(
          fraction -> {
            if (System.nanoTime() - deadline >= 0) {
              throw new CancellationException();
            }
          });
    } catch (CancellationException e) {
      throw new Refusal(
          HttpStatus.UNPROCESSABLE_CONTENT,
          "This takes longer than the limit of "
              + seconds
              + " seconds (set by BIERLAB_LIMITS_ANALYSIS_SECONDS). The command line has no such limit.");
    } finally {
      slots.release();
    }
  }
}
