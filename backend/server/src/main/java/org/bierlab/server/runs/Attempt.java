package org.bierlab.server.runs;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;

/** One worker's turn at a run. It knows, without a query, whether the work should go on. */
final class Attempt {
  private final Run run;
  private final Lease lease;
  private final RunState claimed;
  private final Assignment assignment;
  private final RunLimits limits;
  private final Semaphore news = new Semaphore(0);

  private volatile RunState state;
  private volatile boolean lost;

  /** When the work began, moved on by the length of each rest. */
  private volatile long startNanos = System.nanoTime();

  Attempt(Run run, Lease lease, RunState claimed, Assignment assignment, RunLimits limits) {
    this.run = run;
    this.lease = lease;
    this.claimed = claimed;
    this.state = claimed;
    this.assignment = assignment;
    this.limits = limits;
  }

  Run run() {
    return run;
  }

  Lease lease() {
    return lease;
  }

  /** Returns the run's state as this worker found it. */
  RunState claimed() {
    return claimed;
  }

  /** Takes in the run's state as the database has it now: none if the run was deleted. */
  void update(Optional<RunState> latest) {
    latest.filter(lease::holds).ifPresentOrElse(held -> state = held, () -> lost = true);
    news.release();
  }

  /**
   * Returns the run's latest state. Any thread may call it.
   *
   * @throws Interruption if the work must stop
   */
  RunState check() {
    if (lost) {
      throw Interruption.of(Interruption.Next.DONE);
    }
    if (assignment.stopping().getAsBoolean()) {
      throw Interruption.of(Interruption.Next.AGAIN);
    }
    limits.checkWork(worked());
    return state;
  }

  Duration worked() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }

  /** Lets other runs have this one's place in the pool, for a time or until there is news. */
  void rest(Duration timeout) {
    limits.checkAge(run);
    Duration before = worked();
    try {
      assignment.pool().await(news, timeout);
    } catch (InterruptedException e) {
      throw Interruption.of(Interruption.Next.AGAIN);
    }
    startNanos = System.nanoTime() - before.toNanos();
  }
}
