package org.bierlab.server.streams;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.web.socket.CloseStatus;

/** The clients that one stream has on this server. One query tells them all how far it goes. */
final class Feed {
  private final String streamId;
  private final StreamReader reader;
  private final Set<Subscriber> subscribers = ConcurrentHashMap.newKeySet();
  private final Signals.Watch watch;

  Feed(String streamId, StreamReader reader, Signals signals) {
    this.streamId = streamId;
    this.reader = reader;
    this.watch = signals.watch(StreamWriter.signalKey(streamId), this::refresh);
  }

  void add(Subscriber subscriber) {
    subscribers.add(subscriber);
    watch.wake();
  }

  /** Returns whether that was the last client, in which case the feed has stopped. */
  boolean remove(Subscriber subscriber) {
    subscribers.remove(subscriber);
    boolean deserted = subscribers.isEmpty();
    if (deserted) {
      watch.close();
    }
    return deserted;
  }

  private void refresh() {
    reader
        .head(streamId)
        .ifPresentOrElse(
            head -> subscribers.forEach(it -> it.follow(head)),
            () ->
                subscribers.forEach(
                    it ->
                        it.close(CloseStatus.POLICY_VIOLATION.withReason("The run was deleted"))));
  }
}
