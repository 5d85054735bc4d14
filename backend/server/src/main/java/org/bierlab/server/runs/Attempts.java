package org.bierlab.server.runs;

import java.util.function.Function;
import org.bierlab.engine.Network;
import org.bierlab.engine.api.InvalidInputException;
import org.bierlab.server.streams.Signals;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Claims a run for a piece of work, and turns whatever stops that work into the run's outcome. */
@Component
class Attempts {
  private static final Logger LOG = LoggerFactory.getLogger(Attempts.class);

  /** A run that kills its workers must not do so for ever. */
  private static final int MAX_FAILURES = 10;

  private final RunStore store;
  private final RunLedger ledger;
  private final Signals signals;
  private final RunLimits limits;
  private final RunMetrics metrics;

  Attempts(
      RunStore store, RunLedger ledger, Signals signals, RunLimits limits, RunMetrics metrics) {
    this.store = store;
    this.ledger = ledger;
    this.signals = signals;
    this.limits = limits;
    this.metrics = metrics;
  }

  /** A failure of the database is passed on, so that db-scheduler tries the task again. */
  Interruption.Next make(
      Lease lease, Assignment assignment, Function<Attempt, Interruption.Next> work) {
    try {
      return ledger
          .claim(lease)
          .map(
              state ->
                  watch(
                      new Attempt(store.get(lease.runId()), lease, state, assignment, limits),
                      assignment,
                      work))
          .orElse(Interruption.Next.DONE);
    } catch (Interruption interruption) {
      String error = interruption.error();
      return error == null ? interruption.next() : fail(lease, error);
    } catch (DataAccessException | TransactionException e) {
      throw e;
    } catch (InvalidInputException e) {
      return fail(lease, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      LOG.error("Run {} ran out of memory", lease.runId());
      return fail(
          lease,
          "The worker ran out of memory. Make the run smaller, or give the worker a larger heap.");
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      LOG.error("Run {} failed", lease.runId(), e);
      return fail(lease, "The worker failed. Its log has the cause under the run's id.");
    }
  }

  private Interruption.Next watch(
      Attempt attempt, Assignment assignment, Function<Attempt, Interruption.Next> work) {
    Run run = attempt.run();
    if (assignment.failures() >= MAX_FAILURES) {
      throw Interruption.failure(
          "The run was given up after " + MAX_FAILURES + " workers in a row stopped during it.");
    }
    if (!run.engineVersion().equals(Network.ENGINE_VERSION)) {
      throw Interruption.failure(
          "The run began on engine "
              + run.engineVersion()
              + " and cannot go on with "
              + Network.ENGINE_VERSION
              + ". Start it again.");
    }
    if (assignment.failures() > 0) {
      LOG.info("Taking over run {}", run.id());
      metrics.tookOver();
    }
    try (Signals.Watch unused =
        signals.watch(RunLedger.signalKey(run.id()), () -> attempt.update(store.state(run.id())))) {
      attempt.check();
      return work.apply(attempt);
    }
  }

  private Interruption.Next fail(Lease lease, String error) {
    ledger.fail(lease, error);
    return Interruption.Next.DONE;
  }
}
