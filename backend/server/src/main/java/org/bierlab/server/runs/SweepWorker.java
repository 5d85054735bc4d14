package org.bierlab.server.runs;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.bierlab.engine.Sweep;
import org.bierlab.engine.api.Progress;
import org.bierlab.engine.api.SweepJob;
import org.bierlab.server.labs.Labs;
import org.springframework.stereotype.Component;

/** Executes the jobs of sweeps. The lane that finds them all done puts the result together. */
@Component
class SweepWorker {
  /** A lane takes further jobs for this long before it lets other sweeps have a turn. */
  private static final Duration TURN = Duration.ofMillis(500);

  private static final long REPORT_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final Attempts attempts;
  private final Labs labs;
  private final RunLedger ledger;
  private final SweepJobs jobs;
  private final RunQueue queue;

  SweepWorker(Attempts attempts, Labs labs, RunLedger ledger, SweepJobs jobs, RunQueue queue) {
    this.attempts = attempts;
    this.labs = labs;
    this.ledger = ledger;
    this.jobs = jobs;
    this.queue = queue;
  }

  Interruption.Next execute(Assignment assignment) {
    var lane = RunQueue.Lane.parse(assignment.taskId());
    return attempts.make(
        Lease.shared(lane.runId()), assignment, attempt -> work(attempt, lane.number()));
  }

  private Interruption.Next work(Attempt attempt, int lane) {
    Run run = attempt.run();
    Lease lease = attempt.lease();
    Sweep sweep =
        Sweep.of(labs.revision(run.labId(), run.revision()).file(), run.parsedRequest().sweep());
    for (Optional<Integer> job = jobs.claim(lease, lane);
        job.isPresent();
        job = jobs.claim(lease, lane)) {
      jobs.complete(lease, sweep.runJob(job.get(), progress(attempt)));
      if (attempt.worked().compareTo(TURN) > 0) {
        return finish(sweep, lease) ? Interruption.Next.DONE : Interruption.Next.AGAIN;
      }
    }
    finish(sweep, lease);
    return Interruption.Next.DONE;
  }

  private boolean finish(Sweep sweep, Lease lease) {
    Optional<List<SweepJob>> results = jobs.results(lease);
    if (results.isPresent()) {
      ledger.succeed(lease, StoredResult.of(RunKind.SWEEP, sweep.combine(results.get())));
      queue.dropLanes(lease.runId());
    }
    return results.isPresent();
  }

  private Progress progress(Attempt attempt) {
    var reported = new AtomicLong(System.nanoTime());
    return fraction -> {
      attempt.check();
      long last = reported.get();
      long now = System.nanoTime();
      if (now - last > REPORT_NANOS && reported.compareAndSet(last, now)) {
        jobs.report(attempt.lease(), fraction);
      }
    };
  }
}
