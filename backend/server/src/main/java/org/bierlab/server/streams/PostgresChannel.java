package org.bierlab.server.streams;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Carries signals between processes with LISTEN and NOTIFY. It keeps one pooled connection. */
final class PostgresChannel {
  private static final Logger LOG = LoggerFactory.getLogger(PostgresChannel.class);
  private static final String NAME = "bierlab";
  private static final int WAIT_MILLIS = 1000;
  private static final int PROBE_SECONDS = 10;

  private final DataSource dataSource;
  private final JdbcClient jdbc;
  private final Consumer<String> listener;
  private volatile boolean closed;

  PostgresChannel(DataSource dataSource, JdbcClient jdbc, Consumer<String> listener) {
    this.dataSource = dataSource;
    this.jdbc = jdbc;
    this.listener = listener;
    var thread = new Thread(this::keepListening, "signal-listener");
    thread.setDaemon(true);
    thread.start();
  }

  /** PostgreSQL delivers it when the current transaction commits. */
  void send(String key) {
    jdbc.sql("select pg_notify(?, ?)").params(NAME, key).query().singleRow();
  }

  void close() {
    closed = true;
  }

  private void keepListening() {
    while (!closed) {
      try (Connection connection = dataSource.getConnection()) {
        listen(connection);
      } catch (SQLException e) {
        if (!closed) {
          LOG.warn("Cannot listen to the database, and will try again: {}", e.getMessage());
          LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(WAIT_MILLIS));
        }
      }
    }
  }

  private void listen(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute("listen " + NAME);
    }
    PGConnection postgres = connection.unwrap(PGConnection.class);
    while (!closed) {
      PGNotification[] notifications = postgres.getNotifications(WAIT_MILLIS);
      for (PGNotification notification : notifications) {
        listener.accept(notification.getParameter());
      }
      if (notifications.length == 0 && !connection.isValid(PROBE_SECONDS)) {
        throw new SQLException("The connection no longer answers");
      }
    }
  }
}
