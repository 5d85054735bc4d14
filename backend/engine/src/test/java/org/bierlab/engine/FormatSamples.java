package org.bierlab.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.bierlab.engine.api.ImportedTopology;
import org.bierlab.engine.api.Limits;

/** Small files of our own making, one for each format. */
final class FormatSamples {
  static final String LAB = "every-key.lab.yaml";
  static final List<String> TOPOLOGIES =
      Stream.of(
              "graphml",
              "gml",
              "json",
              "csv",
              "sndlib.txt",
              "sndlib.xml",
              "repetita.graph",
              "clab.yml",
              "p4.json",
              "rocketfuel.weights")
          .map("triangle."::concat)
          .toList();

  private FormatSamples() {}

  static String text(String name) {
    try (InputStream in = FormatSamples.class.getResourceAsStream("/formats/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static ImportedTopology read(String text) {
    return Topologies.read("upload", text.getBytes(StandardCharsets.UTF_8), Limits.DEFAULT);
  }

  /** Returns the text as different editors save it. */
  static List<byte[]> encodings(String text) {
    String marked = Character.toString(0xFEFF) + text;
    return List.of(
        marked.getBytes(StandardCharsets.UTF_8),
        marked.getBytes(StandardCharsets.UTF_16LE),
        marked.getBytes(StandardCharsets.UTF_16BE),
        marked.getBytes(Charset.forName("UTF-32LE")),
        text.getBytes(StandardCharsets.UTF_16LE),
        text.getBytes(Charset.forName("windows-1252")),
        text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8),
        text.replace("\n", "\r").getBytes(StandardCharsets.UTF_8),
        ("\n\n" + text.replace("\n", " \n\n")).getBytes(StandardCharsets.UTF_8),
        text.strip().getBytes(StandardCharsets.UTF_8));
  }
}
