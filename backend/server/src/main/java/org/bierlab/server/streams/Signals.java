package org.bierlab.server.streams;

import jakarta.annotation.PreDestroy;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Tells threads in any of the service's processes to look at the database again.
 *
 * <p>A signal carries nothing but its key, and is only a hint: every watcher is also called once a
 * second, so a lost signal costs time and nothing else.
 */
@Component
public class Signals {
  private static final Logger LOG = LoggerFactory.getLogger(Signals.class);
  private static final int THREADS = 4;

  private final Map<String, Set<Watch>> watches = new ConcurrentHashMap<>();
  private final ExecutorService callers =
      Executors.newFixedThreadPool(THREADS, new CustomizableThreadFactory("signal-"));
  private final @Nullable PostgresChannel channel;

  Signals(DataSource dataSource, JdbcClient jdbc, Database database) {
    channel = database.isShared() ? new PostgresChannel(dataSource, jdbc, this::deliver) : null;
  }

  /** Signals a key when the current transaction commits. */
  public void send(String key) {
    if (channel != null) {
      channel.send(key);
      return;
    }
    TransactionSynchronizationManager.registerSynchronization(
        new TransactionSynchronization() {
          @Override
          public void afterCommit() {
            deliver(key);
          }
        });
  }

  /**
   * Calls a watcher soon, and again after each signal. Its calls never overlap, and signals that
   * come close together may share one.
   */
  public Watch watch(String key, Runnable watcher) {
    var watch = new Watch(key, watcher);
    watches.compute(
        key,
        (unused, known) -> {
          Set<Watch> all = known == null ? ConcurrentHashMap.newKeySet() : known;
          all.add(watch);
          return all;
        });
    watch.wake();
    return watch;
  }

  @Scheduled(fixedDelay = 1000)
  void wakeAll() {
    watches.keySet().forEach(this::deliver);
  }

  private void deliver(String key) {
    watches.getOrDefault(key, Set.of()).forEach(Watch::wake);
  }

  @PreDestroy
  void stop() {
    watches.clear();
    callers.shutdown();
    if (channel != null) {
      channel.close();
    }
  }

  /** One watcher of one key. */
  public final class Watch implements AutoCloseable {
    private final String key;
    private final Runnable watcher;

    /** The signals since the watcher's last call began. A call is under way unless it is 0. */
    private final AtomicInteger unanswered = new AtomicInteger();

    private Watch(String key, Runnable watcher) {
      this.key = key;
      this.watcher = watcher;
    }

    /** Calls the watcher as a signal would. */
    public void wake() {
      if (unanswered.getAndIncrement() == 0) {
        submit();
      }
    }

    private void submit() {
      try {
        callers.execute(this::call);
      } catch (RejectedExecutionException e) {
        LOG.debug("A signal came during the shutdown", e);
      }
    }

    private void call() {
      int answered = unanswered.get();
      try {
        watcher.run();
      } catch (RuntimeException e) {
        LOG.warn("The watcher of {} failed and will be called again: {}", key, e.toString());
      } finally {
        if (unanswered.addAndGet(-answered) > 0) {
          submit();
        }
      }
    }

    @Override
    public void close() {
      watches.computeIfPresent(
          key, (unused, all) -> all.remove(this) && all.isEmpty() ? null : all);
    }
  }
}
