package org.bierlab.engine.simulation;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A node in time. Its events are the ends of pipeline passes, which it takes from its inputs in the
 * order of time; of passes at one time, recirculated copies go first, then links and flows in the
 * order of the lab. Nothing else orders events, so switches may run ahead of each other.
 */
final class Switch {
  final int node;
  final Chip chip;
  final long pipelinePicos;

  /** The copies that go round, from all recirculation ports. */
  final CopyQueue circling;

  /** The copies that wait for the host port or are leaving it. */
  final CopyQueue outgoing;

  final Port hostPort;
  final RecirculationPool recirculation;

  private final @Nullable SharedBuffer buffer;
  private final MemoryBudget memory;
  private final Chunk.Pool chunks;
  private final Ledger ledger;
  private final ConvoyRunner convoys;

  private Inputs inputs;
  private long passes;
  private long lastActive;

  Switch(int node, Chip chip, int links, SplittableRandom random, Fabric fabric) {
    this.node = node;
    this.chip = chip;
    ledger = fabric.ledger;
    memory = fabric.memory;
    chunks = fabric.chunks;
    pipelinePicos = Picos.ofMicros(chip.pipelineNs() / 1000);
    circling = new CopyQueue(chunks);
    outgoing = new CopyQueue(chunks);
    inputs = new Inputs(List.of(new CopyQueue(chunks)));
    buffer = bufferFor(chip, links + 1 + chip.recirculationPorts());
    hostPort = newPort(chip.hostGbps(), null);
    Port[] ports = new Port[chip.recirculatesFreely() ? 1 : chip.recirculationPorts()];
    Arrays.setAll(ports, i -> newPort(chip.recirculationGbps(), random));
    recirculation = new RecirculationPool(ports);
    convoys = new ConvoyRunner(this, fabric.convoy, ledger);
  }

  private static @Nullable SharedBuffer bufferFor(Chip chip, int ports) {
    // An idle port takes a frame even if that is larger than its queue.
    double largestFrame = 1 << 16;
    return ports * Math.max((double) chip.queueBytes(), largestFrame) > (double) chip.bufferBytes()
        ? new SharedBuffer(chip.bufferBytes() / chip.cellBytes())
        : null;
  }

  Port newPort(double gbps, @Nullable SplittableRandom earlyDrop) {
    SharedBuffer shared = Double.isInfinite(gbps) ? null : buffer;
    Port port = new Port(gbps, chip.queueBytes() / chip.cellBytes(), shared, earlyDrop, memory);
    if (shared != null) {
      shared.add(port);
    }
    return port;
  }

  /** Takes cells of the shared buffer, if they are free at {@code now}. */
  boolean reserve(long now, int cells) {
    return buffer == null || buffer.take(now, cells);
  }

  /** Names the queues that may hold copies for this switch, in the order that breaks ties. */
  void listenTo(List<CopyQueue> queues) {
    inputs = new Inputs(queues.isEmpty() ? List.of(new CopyQueue(chunks)) : queues);
  }

  /** Returns when the next pass or delivery is due. */
  long due() {
    return Math.min(inputs.due(), Math.min(circling.due(), outgoing.due()));
  }

  /**
   * Does all that is due before {@code horizon}, and returns the number of passes. No other switch
   * may later send a copy that is due before then.
   */
  int run(long horizon, @Nullable Action[] program) {
    deliverWaiting(horizon);
    long before = passes;
    CopyQueue input = inputs.first();
    while (convoys.run(input, Math.min(horizon, inputs.secondDue()), horizon, program)) {
      input = inputs.next(input);
    }
    if (Math.min(input.due(), circling.due()) < horizon) {
      runOneByOne(input, horizon, program);
    }
    return (int) (passes - before);
  }

  private void runOneByOne(CopyQueue first, long horizon, @Nullable Action[] program) {
    CopyQueue input = first;
    int count = 0;
    long last = 0;
    while (true) {
      boolean circled = circling.due() <= input.due();
      CopyQueue queue = circled ? circling : input;
      long now = queue.due();
      if (now >= horizon) {
        break;
      }
      long sentAt = queue.sentAt();
      long copy = queue.copy();
      queue.removeFirst();
      if (!circled) {
        input = inputs.next(input);
      }
      for (Action action = program[Copy.state(copy)]; action != null; action = action.next) {
        Port port = action.kind == Action.RECIRCULATE ? recirculation.next() : action.port;
        long done = port == null ? Port.REFUSED : port.offer(now, action);
        if (done == Port.REFUSED) {
          drop(action, now, copy);
        } else if (action.kind == Action.SEND) {
          send(action, done, sentAt, copy);
        } else if (action.kind == Action.RECIRCULATE) {
          circling.insert(done + action.latency, sentAt, Copy.withState(copy, action.target));
        } else {
          deliver(action, done, sentAt, copy, horizon);
        }
      }
      last = now;
      count++;
    }
    count(count, last);
  }

  /** Counts passes, of which the last was at {@code lastAt}. */
  void count(int morePasses, long lastAt) {
    passes += morePasses;
    lastActive = Math.max(lastActive, lastAt);
  }

  private void send(Action action, long done, long sentAt, long copy) {
    Wire wire = requireNonNull(action.wire);
    wire.copies.add(done + action.latency, sentAt, Copy.withState(copy, action.target));
    if (Copy.isTraced(copy) || wire.tapped) {
      ledger.sent(wire, action, copy, wire.port.newestStart(), done);
    }
  }

  private void deliver(Action action, long done, long sentAt, long copy, long horizon) {
    if (done < horizon) {
      // No failure can come between, and all that left the port earlier has been handed over.
      hand(requireNonNull(action.receiver), done, sentAt, copy, action.bytes);
    } else {
      outgoing.add(done, sentAt, Copy.withState(copy, action.target));
    }
  }

  private void deliverWaiting(long horizon) {
    while (outgoing.due() < horizon) {
      long copy = outgoing.copy();
      Receiver receiver = ledger.receiverOf(Copy.state(copy));
      hand(receiver, outgoing.due(), outgoing.sentAt(), copy, receiver.bytesOf(Copy.state(copy)));
      outgoing.removeFirst();
    }
  }

  private void hand(Receiver receiver, long time, long sentAt, long copy, int bytes) {
    receiver.accept(time, sentAt, Copy.number(copy), bytes);
    if (Copy.isTraced(copy)) {
      ledger.delivered(receiver, copy, time);
    }
  }

  void drop(Action action, long now, long copy) {
    ledger.dropped(action.packet.flow(), copy, action.blamed.node, action.reason, now);
  }

  long passes() {
    return passes;
  }

  /** Returns the time of the last pass. */
  long lastActive() {
    return lastActive;
  }
}
