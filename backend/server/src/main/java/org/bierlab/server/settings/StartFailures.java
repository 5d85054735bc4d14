package org.bierlab.server.settings;

import java.sql.SQLException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** Explains a failed start in terms of the settings, where otherwise a stack trace would stand. */
@Order(Ordered.HIGHEST_PRECEDENCE)
final class StartFailures implements FailureAnalyzer {
  private static final String H2_FILE_IN_USE = "90020";
  private static final String SEE_MANUAL = "See the settings in docs/hosting.md.";

  @Override
  public @Nullable FailureAnalysis analyze(Throwable failure) {
    return cause(failure, BadSettingException.class)
        .map(bad -> new FailureAnalysis(bad.getMessage(), SEE_MANUAL, bad))
        .or(() -> cause(failure, PortInUseException.class).map(StartFailures::port))
        .or(() -> cause(failure, BindException.class).map(StartFailures::value))
        .or(() -> cause(failure, SQLException.class).map(StartFailures::database))
        .orElse(null);
  }

  private static FailureAnalysis port(PortInUseException taken) {
    return new FailureAnalysis(
        "Port " + taken.getPort() + " is in use.",
        "Stop what listens there, or choose another with BIERLAB_PORT.",
        taken);
  }

  private static @Nullable FailureAnalysis value(BindException unread) {
    var property = unread.getProperty();
    if (property == null) {
      return null;
    }
    String variable =
        property
            .getName()
            .toString()
            .replaceFirst("^server\\.(?=port|address)", "bierlab.")
            .replaceAll("[.-]", "_")
            .toUpperCase(Locale.ROOT);
    String expected =
        switch (unread.getTarget().getType().toClass().getSimpleName()) {
          case "int", "long", "Integer" -> "a whole number";
          case "Duration" -> "a time such as 90s, 2h or 30d";
          case "DataSize" -> "a size such as 32MB";
          case "InetAddress" -> "an address such as 0.0.0.0";
          default -> "something else";
        };
    return new FailureAnalysis(variable + " must be " + expected + ".", SEE_MANUAL, unread);
  }

  private static FailureAnalysis database(SQLException refused) {
    return H2_FILE_IN_USE.equals(refused.getSQLState())
        ? new FailureAnalysis(
            "Another Bierlab is using this data folder.",
            "Stop it, or choose another folder with BIERLAB_DATA_DIR.",
            refused)
        : new FailureAnalysis(
            "The database cannot be used: " + refused.getMessage(),
            "Check BIERLAB_DATABASE_URL, BIERLAB_DATABASE_USER and BIERLAB_DATABASE_PASSWORD or, without them, the data folder.",
            refused);
  }

  private static <T> Optional<T> cause(Throwable failure, Class<T> type) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst();
  }
}
