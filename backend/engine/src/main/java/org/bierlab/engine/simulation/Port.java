package org.bierlab.engine.simulation;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * An output port with its FIFO queue. A frame's departure is known when it is queued, so a port
 * needs no events of its own. A frame holds its cells until its last bit has left.
 */
final class Port {
  static final long REFUSED = -1;

  final double gbps;

  private final long queueCells;
  private final @Nullable SharedBuffer buffer;
  private final @Nullable SplittableRandom earlyDrop;
  private final Backlog backlog;

  // The newest frame: when its first and its last bit leave, and its size.
  private long newestStart = -1;
  private long freeAt = -1;
  private long fraction;
  private int newestCells;
  private int newestBytes;

  private long frames;
  private long bytes;
  private long refused;
  private long peakCells;
  private long cutPicos;

  /**
   * Makes an idle port.
   *
   * @param buffer absent where it cannot fill
   * @param earlyDrop if given, the chance of a drop rises from 0 at half the queue to 1 at its end
   */
  Port(
      double gbps,
      long queueCells,
      @Nullable SharedBuffer buffer,
      @Nullable SplittableRandom earlyDrop,
      MemoryBudget memory) {
    this.gbps = gbps;
    this.queueCells = queueCells;
    this.buffer = buffer;
    this.earlyDrop = earlyDrop;
    backlog = new Backlog(memory);
  }

  /** Queues a frame, and returns when its last bit leaves, or {@link #REFUSED}. */
  long offer(long now, Action frame) {
    if (isIdleAt(now) && buffer == null) {
      return accept(now, frame.fraction, frame);
    }
    return queue(now, frame);
  }

  /** Returns whether a frame would start at once, if the buffer has room for it. */
  boolean isIdleAt(long now) {
    return freeAt < now || (freeAt == now && fraction == 0);
  }

  /** Sends equal frames that have room and need not wait, the last of them at {@code lastAt}. */
  void sendSpaced(int count, long lastAt, Action frame) {
    frames += count - 1;
    bytes += (long) (count - 1) * frame.bytes;
    accept(lastAt, frame.fraction, frame);
  }

  private long queue(long now, Action frame) {
    long held = cellsHeld(now);
    if ((held > 0 && isFull(held, frame.cells))
        || (buffer != null && !buffer.take(now, frame.cells))) {
      refused++;
      return REFUSED;
    }
    if (freeAt < now) {
      return accept(now, frame.fraction, frame);
    }
    if (held > 0) {
      if (freeAt > Picos.LIMIT) {
        throw Picos.tooLong("topology.links");
      }
      backlog.add(freeAt, newestCells, newestBytes);
      peakCells = Math.max(peakCells, held + frame.cells);
    }
    return accept(freeAt, fraction + frame.fraction, frame);
  }

  private boolean isFull(long held, int cells) {
    long half = queueCells / 2;
    return held + cells > queueCells
        || (earlyDrop != null
            && held > half
            && earlyDrop.nextDouble() * (double) (queueCells - half) < (double) (held - half));
  }

  private long accept(long start, long fractions, Action frame) {
    newestStart = start;
    fraction = fractions & FrameTime.FRACTION_MASK;
    newestCells = frame.cells;
    newestBytes = frame.bytes;
    frames++;
    bytes += frame.bytes;
    freeAt = start + frame.picos + (fractions >>> FrameTime.FRACTION_BITS);
    return freeAt;
  }

  long cellsHeld(long now) {
    if (newestStart <= now) {
      backlog.clear();
    } else {
      backlog.release(now);
    }
    return freeAt > now ? backlog.cells() + newestCells : 0;
  }

  /** Returns when the first bit of the last frame that was queued leaves. */
  long newestStart() {
    return newestStart;
  }

  /** Breaks off the frame that is leaving, and forgets those that wait behind it. */
  void flush(long now) {
    if (cellsHeld(now) == 0) {
      return;
    }
    backlog.add(freeAt, newestCells, newestBytes);
    cutPicos += backlog.firstDone() - now;
    backlog.removeFirst();
    while (!backlog.isEmpty()) {
      bytes -= backlog.removeFirst();
      frames--;
    }
    newestStart = now;
    freeAt = now;
    fraction = 0;
  }

  /** Returns for how long the port has been sending by {@code now}. */
  double busyPicos(long now) {
    double queued = (double) (bytes + frames * Chip.LAYER_1_BYTES) * 8000 / gbps;
    return queued - (double) (cutPicos + Math.max(0, freeAt - now));
  }

  long frames() {
    return frames;
  }

  long bytes() {
    return bytes;
  }

  long refused() {
    return refused;
  }

  /** Returns the most cells that the queue held when a frame had to wait. */
  long peakCells() {
    return peakCells;
  }
}
