package org.bierlab.server;

import org.bierlab.server.cli.Cli;
import org.springframework.aot.AotDetector;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.core.SpringProperties;
import org.springframework.scheduling.annotation.EnableScheduling;

/** Runs a command-line verb, or serves. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
@EnableScheduling
public class Bierlab {
  public static void main(String[] args) {
    if (Cli.handles(args)) {
      System.exit(Cli.run(args));
    }
    // The build has worked out the jar's beans. In a folder of classes, its work may be stale.
    if (String.valueOf(Bierlab.class.getResource("Bierlab.class")).startsWith("jar:")) {
      SpringProperties.setFlag(AotDetector.AOT_ENABLED);
    }
    // Tomcat changes threads for each piece of a message, and a trace fills ten of the usual size.
    System.setProperty("org.apache.tomcat.websocket.DEFAULT_BUFFER_SIZE", "65536");
    SpringApplication.run(Bierlab.class, args);
  }
}
