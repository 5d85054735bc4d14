package org.bierlab.server.settings;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The {@code BIERLAB_*} settings.
 *
 * @param publicUrl where users reach the service, when that is not the address it listens on
 * @param allowedHosts further host names that requests may carry
 */
@ConfigurationProperties("bierlab")
public record Settings(
    @DefaultValue("data") String dataDir,
    @DefaultValue("") String adminToken,
    @DefaultValue("") String publicUrl,
    @DefaultValue List<String> allowedHosts,
    @DefaultValue("30d") Duration sessionLifetime,
    @DefaultValue Database database) {

  public Settings {
    adminToken = adminToken.strip();
    publicUrl = publicUrl.strip().replaceAll("/+$", "");
    if (!publicUrl.isEmpty() && !publicUrl.matches("https?://[^/?#@\\s]+")) {
      throw new IllegalArgumentException(
          "BIERLAB_PUBLIC_URL must be a scheme and a host with no path, such as"
              + " https://lab.example.org");
    }
  }

  /** Where the data is kept. An empty URL means an H2 file in the data folder. */
  public record Database(
      @DefaultValue("") String url,
      @DefaultValue("") String user,
      @DefaultValue("") String password,
      @DefaultValue("16") int connections) {
    @Override
    public String toString() {
      return "Database[secrets withheld]";
    }
  }

  /** Returns the data folder, which this creates if it must. */
  public Path dataFolder() {
    Path folder = Path.of(dataDir).toAbsolutePath().normalize();
    try {
      return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot create the data folder " + folder, e);
    }
  }

  @Override
  public String toString() {
    return "Settings[secrets withheld]";
  }
}
