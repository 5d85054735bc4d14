package org.bierlab.server.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Serialises and stores a run's messages on a thread of its own, a few times a second. The run
 * waits for it only when the database falls behind, and never for a client.
 */
final class Recorder implements AutoCloseable {
  private static final long MESSAGE_DELAY_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
  private static final long PROGRESS_DELAY_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
  private static final int MAX_WAITING = 1000;

  private final RunLedger ledger;
  private final Lease lease;

  private List<Object> waiting = new ArrayList<>();
  private RunState.Position position;
  private RunState.Position stored;
  private boolean writing;
  private boolean hurry;
  private boolean closed;
  private @Nullable Throwable failure;

  Recorder(RunLedger ledger, Attempt attempt) {
    this.ledger = ledger;
    this.lease = attempt.lease();
    this.position = attempt.claimed().position();
    this.stored = position;
    var thread = new Thread(this::keepWriting, "recorder-" + lease.runId());
    thread.setDaemon(true);
    thread.start();
  }

  /** Adds messages, which are stored in one transaction with the position that they lead to. */
  synchronized void add(List<?> messages, RunState.Position reached) {
    awaitWriter(() -> waiting.size() < MAX_WAITING);
    boolean first = waiting.isEmpty();
    waiting.addAll(messages);
    position = reached;
    if (!messages.isEmpty() && (first || waiting.size() >= MAX_WAITING / 2)) {
      notifyAll();
    }
  }

  /** Returns when all that was added is stored. */
  synchronized void flush() {
    hurry = true;
    notifyAll();
    awaitWriter(() -> waiting.isEmpty() && !writing);
    hurry = false;
  }

  /** Drops what is not stored yet. The next worker makes it again. */
  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
  }

  private synchronized void awaitWriter(BooleanSupplier ready) {
    try {
      while (failure == null && !ready.getAsBoolean()) {
        wait();
      }
    } catch (InterruptedException e) {
      throw Interruption.of(Interruption.Next.AGAIN);
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void keepWriting() {
    try {
      for (long lastWrite = System.nanoTime() - MESSAGE_DELAY_NANOS; writeOnce(lastWrite); ) {
        lastWrite = System.nanoTime();
      }
    } catch (InterruptedException e) {
      fail(Interruption.of(Interruption.Next.AGAIN));
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  private boolean writeOnce(long lastWrite) throws InterruptedException {
    List<Object> messages;
    RunState.Position reached;
    synchronized (this) {
      writing = false;
      notifyAll();
      for (long left = nanosUntilDue(lastWrite);
          left > 0 && !closed;
          left = nanosUntilDue(lastWrite)) {
        TimeUnit.NANOSECONDS.timedWait(this, left);
      }
      if (closed) {
        return false;
      }
      messages = waiting;
      reached = position;
      waiting = new ArrayList<>();
      stored = reached;
      writing = true;
      notifyAll();
    }
    ledger.record(lease, messages, reached);
    return true;
  }

  private long nanosUntilDue(long lastWrite) {
    long since = System.nanoTime() - lastWrite;
    if (waiting.isEmpty()) {
      return position.equals(stored) ? PROGRESS_DELAY_NANOS : PROGRESS_DELAY_NANOS - since;
    }
    return hurry || waiting.size() >= MAX_WAITING / 2 ? 0 : MESSAGE_DELAY_NANOS - since;
  }

  private synchronized void fail(Throwable cause) {
    failure = cause;
    notifyAll();
  }
}
