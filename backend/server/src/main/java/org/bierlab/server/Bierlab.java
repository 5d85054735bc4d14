package org.bierlab.server;

import org.bierlab.server.cli.Cli;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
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
    SpringApplication.run(Bierlab.class, args);
  }
}
