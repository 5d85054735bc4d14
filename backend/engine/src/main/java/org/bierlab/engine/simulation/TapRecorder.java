package org.bierlab.engine.simulation;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.bierlab.engine.dataplane.Packet;
import org.bierlab.engine.lab.BierSettings;

/** Holds the frames of one link until they have left, to hand them on in the order of time. */
final class TapRecorder {
  private record Frame(long start, int arc, Packet packet, long number, int frameBytes) {}

  private final BierSettings settings;
  private final LinkTap listener;
  private final PriorityQueue<Frame> waiting =
      new PriorityQueue<>(Comparator.comparingLong(Frame::start).thenComparingInt(Frame::arc));

  TapRecorder(BierSettings settings, LinkTap listener) {
    this.settings = settings;
    this.listener = listener;
  }

  void sent(Wire wire, Action action, long number, long start) {
    int bare = action.bytes - action.packet.overheadBytes(settings);
    waiting.add(new Frame(start, wire.arc, action.packet, number, bare));
  }

  void flushed(Wire wire, long now) {
    waiting.removeIf(frame -> frame.arc() == wire.arc && frame.start() > now);
  }

  /** Hands on the frames that started before {@code time}. */
  void release(long time) {
    while (!waiting.isEmpty() && waiting.element().start() < time) {
      Frame frame = waiting.remove();
      listener.frame(
          frame.start(), frame.arc(), frame.packet(), frame.number(), frame.frameBytes());
    }
  }
}
