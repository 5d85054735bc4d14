package org.bierlab.server.settings;

import com.zaxxer.hikari.HikariDataSource;
import org.bierlab.engine.api.Limits;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The beans that follow directly from the settings. */
@Configuration(proxyBeanMethods = false)
class SettingsConfiguration {
  /** Without WRITE_DELAY=0, H2 loses its last commits when the process is killed. */
  static final String H2_OPTIONS =
      ";WRITE_DELAY=0;LOCK_TIMEOUT=20000;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0";

  @Bean
  Limits limits(LimitSettings settings) {
    return settings.resolve();
  }

  @Bean
  HikariDataSource dataSource(Settings settings) {
    Settings.Database database = settings.database();
    var pool = new HikariDataSource();
    pool.setPoolName("bierlab");
    pool.setJdbcUrl(
        database.url().isEmpty()
            ? "jdbc:h2:file:" + settings.dataFolder().resolve("bierlab") + H2_OPTIONS
            : database.url());
    if (!database.user().isEmpty()) {
      pool.setUsername(database.user());
    }
    if (!database.password().isEmpty()) {
      pool.setPassword(database.password());
    }
    pool.setMaximumPoolSize(database.connections());
    pool.setMinimumIdle(2);
    return pool;
  }
}
