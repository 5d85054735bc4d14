package org.bierlab.server.streams;

import java.sql.DatabaseMetaData;
import java.time.Duration;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcUtils;
import org.springframework.jdbc.support.MetaDataAccessException;
import org.springframework.stereotype.Component;

/** What differs between H2, which one process has to itself, and PostgreSQL. */
@Component
public class Database {
  private final boolean shared;
  private final JdbcClient jdbc;

  Database(DataSource dataSource, JdbcClient jdbc) throws MetaDataAccessException {
    String product =
        JdbcUtils.extractDatabaseMetaData(dataSource, DatabaseMetaData::getDatabaseProductName);
    this.shared = product.equals("PostgreSQL");
    this.jdbc = jdbc;
  }

  /** Returns whether other processes may be using the database. */
  public boolean isShared() {
    return shared;
  }

  /**
   * Makes the database end the current transaction if this process falls silent in it. Otherwise a
   * frozen or unplugged worker would keep its locks, and nobody could take over.
   */
  public void abortIfSilentFor(Duration silence) {
    if (shared) {
      jdbc.sql("select set_config('idle_in_transaction_session_timeout', ?, true)")
          .param(Long.toString(silence.toMillis()))
          .query()
          .singleRow();
    }
  }
}
