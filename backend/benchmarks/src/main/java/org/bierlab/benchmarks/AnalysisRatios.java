package org.bierlab.benchmarks;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.bierlab.engine.Internals;
import org.bierlab.engine.LabFile;
import org.bierlab.engine.Network;
import org.bierlab.engine.Sweep;
import org.bierlab.engine.api.Limits;
import org.bierlab.engine.api.Progress;
import org.bierlab.engine.api.SweepRequest;
import org.bierlab.engine.api.Verification;
import org.bierlab.engine.api.VerifyOptions;
import org.bierlab.engine.verification.Verifier;

/** Planning, verification and sweeps. */
record AnalysisRatios(Workloads workloads) {
  private static final VerifyOptions EVERY_SOURCE = new VerifyOptions(false, false, true);

  void twoCores() {
    List<Integer> rates = IntStream.rangeClosed(1, 16).boxed().toList();
    SweepRequest request =
        SweepRequest.of(List.of(SweepRequest.SweepParameter.of("flows[0].gbps", rates)));
    Sweep sweep = Sweep.of(workloads.grid(), request);
    speedUp("a sweep of the grid over 16 rates", threads -> sweep.run(threads, Progress.NONE));
    Network kdl = Network.of(workloads.kdl());
    speedUp(
        "verifying Kdl from every source",
        threads -> kdl.verify(EVERY_SOURCE, threads, Progress.NONE));
  }

  private static void speedUp(String what, IntConsumer work) {
    double[] seconds =
        Turns.medians(
            () -> Turns.seconds(() -> work.accept(1)), () -> Turns.seconds(() -> work.accept(2)));
    Report.ratio(
        what + ", 2 threads against 1",
        seconds[0] / seconds[1],
        "at least 1.7",
        Report.against(seconds[1], seconds[0], "s"));
  }

  /** Replays once, since that takes minutes. Both sides use every core. */
  void everySource() {
    Network kdl = Network.of(workloads.kdl());
    int threads = Runtime.getRuntime().availableProcessors();
    Verification expected = kdl.verify(EVERY_SOURCE, threads, Progress.NONE);
    double fast = Turns.seconds(() -> kdl.verify(EVERY_SOURCE, threads, Progress.NONE));
    Verifier replay =
        Verifier.replaying(Internals.compiled(kdl), EVERY_SOURCE, Limits.DEFAULT.copiesPerPacket());
    double slow =
        Turns.seconds(
            () -> {
              if (!replay.verify(threads, Progress.NONE).equals(expected)) {
                throw new IllegalStateException("replaying gives another result");
              }
            });
    Report.ratio(
        "verifying Kdl from every source, against whole replay with equal results",
        slow / fast,
        "at least 20",
        Report.against(fast, slow, "s"));
  }

  void planAndVerify() {
    planAndVerify("Kdl", workloads.kdl(), "about 2 s");
    planAndVerify("world.json", workloads.world(), "under 60 s with -Xmx2g");
  }

  private static void planAndVerify(String name, LabFile lab, String target) {
    int threads = Runtime.getRuntime().availableProcessors();
    Runnable work = () -> Network.of(lab).verify(VerifyOptions.DEFAULT, threads, Progress.NONE);
    double seconds = Turns.medians(() -> Turns.seconds(work))[0];
    Report.row("planning and verifying " + name, Report.number(seconds) + " s", target, "warm");
  }
}
