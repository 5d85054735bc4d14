package org.bierlab.server.runs;

import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.bierlab.engine.Network;
import org.bierlab.engine.api.Progress;
import org.bierlab.engine.api.Verification;
import org.bierlab.server.labs.Labs;
import org.bierlab.server.settings.Settings;
import org.springframework.stereotype.Component;

/** Executes simulations and verifications. */
@Component
class RunWorker {
  private final Attempts attempts;
  private final Labs labs;
  private final RunLedger ledger;
  private final SimulationDriver.Tools tools;

  /** Busy recorders would otherwise leave no connection for requests and heartbeats. */
  private final Semaphore writeTurns;

  RunWorker(
      Attempts attempts,
      Labs labs,
      RunLedger ledger,
      Injections injections,
      RunLimits limits,
      WorkerSettings settings,
      Settings service) {
    this.attempts = attempts;
    this.labs = labs;
    this.ledger = ledger;
    this.tools = new SimulationDriver.Tools(ledger, injections, limits, settings);
    this.writeTurns = new Semaphore(Math.max(1, service.database().connections() / 4), true);
  }

  Interruption.Next execute(Assignment assignment) {
    return attempts.make(
        new Lease(assignment.taskId(), assignment.version()), assignment, this::work);
  }

  private Interruption.Next work(Attempt attempt) {
    Run run = attempt.run();
    if (attempt.claimed().parked()) {
      tools.limits().checkAge(run);
      return Interruption.Next.PARK;
    }
    Network network = labs.revision(run.labId(), run.revision()).network();
    try (var recorder = new Recorder(ledger, attempt, writeTurns)) {
      Object result =
          run.kind() == RunKind.SIMULATE
              ? new SimulationDriver(network, attempt, recorder, tools).run()
              : verify(network, attempt, recorder);
      ledger.succeed(attempt.lease(), StoredResult.of(run.kind(), result));
    }
    return Interruption.Next.DONE;
  }

  /** After a takeover the verification starts again, and is silent until it has caught up. */
  private static Verification verify(Network network, Attempt attempt, Recorder recorder) {
    var announced =
        new AtomicInteger((int) Math.round(attempt.claimed().position().progress() * 100));
    Progress progress =
        fraction -> {
          attempt.check();
          int percent = (int) (fraction * 100);
          synchronized (announced) {
            if (percent > announced.get()) {
              announced.set(percent);
              double share = percent / 100.0;
              recorder.add(
                  List.of(new RunMessage.ProgressMessage(share, null)),
                  new RunState.Position(share, 0, 0));
            }
          }
        };
    Verification result =
        network.verify(
            attempt.run().parsedRequest().verification(),
            Runtime.getRuntime().availableProcessors(),
            progress);
    recorder.flush();
    return result;
  }
}
