package org.bierlab.server.runs;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.bierlab.engine.Network;
import org.bierlab.engine.Simulation;
import org.bierlab.engine.Sweep;
import org.bierlab.engine.api.Injection;
import org.bierlab.engine.api.SimulationOptions;
import org.bierlab.server.accounts.Caller;
import org.bierlab.server.labs.LabAccess;
import org.bierlab.server.labs.LabEvents;
import org.bierlab.server.labs.LabRevision;
import org.bierlab.server.labs.Labs;
import org.bierlab.server.labs.Role;
import org.bierlab.server.streams.StreamWriter;
import org.bierlab.server.web.Ids;
import org.bierlab.server.web.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Checks what users ask for, and queues it. */
@Service
class Runs {
  private final RunStore store;
  private final Injections injections;
  private final RunQueue queue;
  private final StreamWriter streams;
  private final Labs labs;
  private final LabAccess access;
  private final LabEvents labEvents;
  private final RunLimits limits;
  private final TransactionTemplate transactions;

  Runs(
      RunStore store,
      Injections injections,
      RunQueue queue,
      StreamWriter streams,
      Labs labs,
      LabAccess access,
      LabEvents labEvents,
      RunLimits limits,
      TransactionTemplate transactions) {
    this.store = store;
    this.injections = injections;
    this.queue = queue;
    this.streams = streams;
    this.labs = labs;
    this.access = access;
    this.labEvents = labEvents;
    this.limits = limits;
    this.transactions = transactions;
  }

  /** Returns a run without its result, if the caller has the role in its lab. */
  Run require(Caller caller, String id, Role needed) {
    Run run = store.get(id);
    try {
      access.require(caller, run.labId(), needed);
    } catch (Refusal refusal) {
      throw refusal.status() == HttpStatus.NOT_FOUND ? RunStore.noSuchRun() : refusal;
    }
    return run;
  }

  Run start(Caller caller, LabRevision revision, RunRequest request) {
    return queue(caller, check(revision, request, null));
  }

  /** Queues a run's request again, on the same revision and with the events injected into it. */
  Run replay(Caller caller, Run original, @Nullable Boolean paused, @Nullable Double usPerSecond) {
    requireEnded(original, "replayed");
    LabRevision revision = labs.revision(original.labId(), original.revision());
    return queue(
        caller,
        check(revision, original.parsedRequest().withPace(paused, usPerSecond), original.id()));
  }

  void delete(Run run) {
    requireEnded(run, "deleted");
    transactions.executeWithoutResult(
        unused -> {
          store.delete(run.id());
          labEvents.runChanged(run.labId(), run.id(), run.status());
        });
  }

  /** Planning can take long, so this stays outside the transaction. */
  private Submission check(LabRevision revision, RunRequest request, @Nullable String replayOf) {
    request.checkFields();
    List<Injection> injected = replayOf == null ? List.of() : injections.recorded(replayOf);
    return switch (request.kind()) {
      case SIMULATE -> {
        Network network = revision.network();
        SimulationOptions options = request.simulation(injected);
        Simulation.check(network, options);
        limits.checkExpectedPasses(Simulation.leastPasses(network, options));
        yield new Submission(
            revision, request, Simulation.seed(network, options), null, replayOf, injected);
      }
      case VERIFY -> {
        revision.network();
        yield new Submission(revision, request, null, null, replayOf, injected);
      }
      case SWEEP -> {
        Sweep sweep = Sweep.of(revision.file(), request.sweep());
        sweep.check();
        yield new Submission(revision, request, null, sweep.size(), replayOf, injected);
      }
    };
  }

  private Run queue(Caller caller, Submission submission) {
    String accountId = caller.requireAccount();
    String id = Ids.next();
    return requireNonNull(
        transactions.execute(
            unused -> {
              RunStore.Backlog backlog = store.lockBacklog(accountId);
              limits.checkQueued(backlog.unfinished());
              if (submission.request().pace().isLive()) {
                limits.checkLive(backlog.live());
              }
              labEvents.runChanged(submission.revision().labId(), id, RunStatus.QUEUED);
              store.insert(id, accountId, submission);
              injections.copy(id, submission.injected());
              streams.create(id);
              Integer jobs = submission.jobs();
              if (jobs == null) {
                queue.add(id, backlog.unfinished());
              } else {
                queue.addSweep(id, jobs);
              }
              return store.get(id);
            }));
  }

  private static void requireEnded(Run run, String participle) {
    if (!run.status().isFinal()) {
      throw Refusal.conflict(
          "The run is "
              + run.status().keyword()
              + ", and can be "
              + participle
              + " only once it has ended. Wait for it, or cancel it.");
    }
  }
}
