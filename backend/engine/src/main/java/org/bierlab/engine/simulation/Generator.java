package org.bierlab.engine.simulation;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import org.bierlab.engine.api.DropReason;
import org.bierlab.engine.lab.Flow;
import org.bierlab.engine.lab.Lab;
import org.bierlab.engine.lab.Traffic;
import org.jspecify.annotations.Nullable;

/** The traffic of one flow. Frames enter the source's pipeline directly, through no port. */
final class Generator {
  private static final int[] IMIX_BYTES = {64, 594, 1518};
  private static final double BURST_GBPS = 100;

  final int index;
  final Flow flow;
  final Switch source;
  final CopyQueue copies;

  /** The flow's frame sizes. A state of the dataplane has an index in the program for each. */
  final int[] frameBytes;

  final long startAt;

  private final Traffic traffic;
  private final long packets;
  private final long stopAt;
  private final double meanGap;
  private final FrameTime[] atMeanRate;
  private final FrameTime[] inBurst;
  private final SplittableRandom gapRandom;
  private final SplittableRandom sizeRandom;

  /** Each twelve frames hold the sizes 7 : 4 : 1, in a new random order. */
  private final int[] mix = {0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2};

  private final Clock next = new Clock();
  private final Clock nextBurst = new Clock();
  private long sent;
  private long bytes;
  private int lastBytes;
  private long lastAt;
  private long oldest;

  private static final class Clock {
    long picos;
    long fraction;

    void add(long morePicos, long moreFraction) {
      long sum = fraction + moreFraction;
      picos += morePicos + (sum >>> FrameTime.FRACTION_BITS);
      fraction = sum & FrameTime.FRACTION_MASK;
    }
  }

  Generator(int index, Lab lab, Switch source, RandomStreams random, CopyQueue copies) {
    this.index = index;
    this.source = source;
    this.copies = copies;
    flow = lab.flows().get(index);
    traffic = flow.traffic();
    frameBytes =
        traffic.sizes() == Traffic.Sizes.IMIX ? IMIX_BYTES : new int[] {traffic.frameBytes()};
    startAt = Picos.ofMicros(traffic.startUs());
    Double durationUs = lab.simulation().durationUs();
    stopAt = durationUs == null ? Picos.NEVER : Picos.ofMicros(durationUs);
    packets = Objects.requireNonNullElse(traffic.packets(), Copy.MAX_PACKETS);
    meanGap = meanGap(traffic);
    double hostGbps = source.chip.hostGbps();
    atMeanRate = timesAt(traffic.gbps());
    inBurst =
        timesAt(Math.max(traffic.gbps(), Double.isInfinite(hostGbps) ? BURST_GBPS : hostGbps));
    gapRandom = random.stream("arrivals", flow.id());
    sizeRandom = random.stream("sizes", flow.id());
    next.picos = startAt;
    nextBurst.picos = startAt;
  }

  private FrameTime[] timesAt(double gbps) {
    return Arrays.stream(frameBytes)
        .mapToObj(size -> FrameTime.of(size, gbps))
        .toArray(FrameTime[]::new);
  }

  /** Returns the mean picoseconds from one frame to the next. */
  static double meanGap(Traffic traffic) {
    return (traffic.meanFrameBytes() + Chip.LAYER_1_BYTES) * 8000 / traffic.gbps();
  }

  /** Returns about how many packets a flow sends. */
  static double expectedPackets(Traffic traffic, @Nullable Double durationUs) {
    Long packets = traffic.packets();
    double inTime =
        durationUs == null
            ? Double.POSITIVE_INFINITY
            : Math.ceil(Math.max(0, durationUs - traffic.startUs()) * 1e6 / meanGap(traffic));
    return packets == null ? inTime : Math.min(inTime, (double) packets);
  }

  /** Returns about the least time in which the flow sends so many packets. */
  double timeFor(int count) {
    if (packets <= count) {
      return Double.POSITIVE_INFINITY;
    }
    boolean longBursts =
        traffic.arrivals() == Traffic.Arrivals.BURSTS && traffic.burstPackets() > count;
    return count * (longBursts ? (double) inBurst[0].picos() : meanGap);
  }

  /** Returns when the next frame is sent. */
  long due() {
    return sent < packets && next.picos < stopAt ? next.picos : Picos.NEVER;
  }

  /** Sends the frames that are due before {@code end}. At a failed source they are lost. */
  void run(long end, int firstState, boolean sourceIsUp, Ledger ledger) {
    for (long now = due(); now < end; now = due()) {
      int size = frameBytes.length == 1 ? 0 : drawSize();
      lastBytes = frameBytes[size];
      lastAt = now;
      bytes += lastBytes;
      long copy = Copy.of(sent, ledger.sample(index, sent, lastBytes, now), firstState + size);
      if (sourceIsUp) {
        copies.add(now + source.pipelinePicos, now, copy);
      } else {
        ledger.dropped(index, copy, source.node, DropReason.NODE_DOWN, now);
      }
      sent++;
      schedule(size);
    }
  }

  private int drawSize() {
    int place = (int) (sent % mix.length);
    int drawn = place + (int) (sizeRandom.nextDouble() * (mix.length - place));
    int size = mix[drawn];
    mix[drawn] = mix[place];
    mix[place] = size;
    return size;
  }

  private void schedule(int size) {
    FrameTime mean = atMeanRate[size];
    switch (traffic.arrivals()) {
      case CBR -> next.add(mean.picos(), mean.fraction());
      case POISSON -> {
        // StrictMath gives the same bits on every machine.
        double gap = Math.min(-meanGap * StrictMath.log(1 - gapRandom.nextDouble()), 1e18);
        next.add((long) gap, (long) ((gap - Math.floor(gap)) * 0x1p32));
      }
      case BURSTS -> {
        nextBurst.add(mean.picos(), mean.fraction());
        if (sent % traffic.burstPackets() == 0) {
          next.picos = Math.max(next.picos, nextBurst.picos);
          next.fraction = nextBurst.fraction;
        } else {
          next.add(inBurst[size].picos(), inBurst[size].fraction());
        }
      }
    }
  }

  long sent() {
    return sent;
  }

  /** Returns the rate from the start of the first frame to the start of the last. */
  double gbps(int bytesAddedToEach) {
    return Picos.gbps(
        (double) (bytes - lastBytes + (sent - 1) * bytesAddedToEach), (double) (lastAt - startAt));
  }

  /** Returns a number below which no packet has a copy left. */
  long oldest() {
    return oldest;
  }

  void setOldest(long number) {
    oldest = number;
  }
}
