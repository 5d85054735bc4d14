package org.bierlab.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Runs the grid in ns-3 with no protocol stack, through the peer folder's script. */
record Ns3(Path folder) {
  /** Returns what the program reports, which leaves out its build and set-up. */
  JsonNode bare(long packets) {
    ProcessBuilder command =
        new ProcessBuilder(
                folder.resolve("peer/run-ns3").toString(), "bare", Long.toString(packets))
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    try {
      Process process = command.start();
      byte[] output = process.getInputStream().readAllBytes();
      if (process.waitFor() != 0) {
        throw new IOException("run-ns3 failed; it needs g++ and libns3-dev");
      }
      return JsonMapper.shared().readTree(output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
