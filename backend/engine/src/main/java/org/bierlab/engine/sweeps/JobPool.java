package org.bierlab.engine.sweeps;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.bierlab.engine.api.Progress;
import org.bierlab.engine.api.SweepJob;

/** Runs a sweep's jobs on threads of its own. The first failure or cancellation stops them all. */
public final class JobPool {
  private final double[] shares;
  private final Progress progress;
  private double done;
  private boolean stopped;

  private JobPool(int jobs, Progress progress) {
    shares = new double[jobs];
    this.progress = progress;
  }

  /** Returns the jobs' outcomes in the order in which they ended. */
  public static List<SweepJob> run(
      int jobs, int threads, BiFunction<Integer, Progress, SweepJob> job, Progress progress) {
    JobPool pool = new JobPool(jobs, progress);
    ExecutorService executor = Executors.newFixedThreadPool(Math.max(1, Math.min(threads, jobs)));
    try {
      ExecutorCompletionService<SweepJob> ended = new ExecutorCompletionService<>(executor);
      IntStream.range(0, jobs)
          .forEach(i -> ended.submit(() -> job.apply(i, share -> pool.report(i, share))));
      List<SweepJob> outcomes = new ArrayList<>();
      while (outcomes.size() < jobs) {
        SweepJob outcome = ended.take().get();
        outcomes.add(outcome);
        pool.report(outcome.index(), 1);
      }
      return outcomes;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the sweep was interrupted");
    } finally {
      pool.stop();
      executor.shutdownNow();
    }
  }

  private synchronized void report(int job, double share) {
    if (stopped) {
      throw new CancellationException("the sweep has ended");
    }
    done += Math.max(0, share - shares[job]);
    shares[job] = Math.max(share, shares[job]);
    progress.report(Math.min(1, done / shares.length));
  }

  private synchronized void stop() {
    stopped = true;
  }
}
