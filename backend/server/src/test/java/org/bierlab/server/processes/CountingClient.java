package org.bierlab.server.processes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.util.concurrent.CompletableFuture;
import org.bierlab.server.runs.StalledClient;
import org.bierlab.server.testing.Client;

/**
 * Reads a stream and decodes only the start of each message. The JDK's WebSocket client would take
 * as much of a benchmark's machine as the server.
 */
final class CountingClient {
  private static final int TEXT = 1;
  private static final int CLOSE = 8;
  private static final int FINAL = 0x80;
  private static final int START_BYTES = 40;

  /** What a client got. Its messages came with the numbers 1, 2, 3 and so on, up to the end. */
  record Tally(long messages, long bytes) {}

  private CountingClient() {}

  /** Connects, and returns a tally that fails on a gap, a repeat or an early close. */
  static CompletableFuture<Tally> watch(Client server, String run) {
    var socket = new Socket();
    try {
      StalledClient.handshake(socket, server, run);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return CompletableFuture.supplyAsync(() -> count(socket), task -> new Thread(task).start());
  }

  private static Tally count(Socket socket) {
    try (var in = new DataInputStream(new BufferedInputStream(socket.getInputStream(), 1 << 16))) {
      var payload = new byte[0];
      long messages = 0;
      long bytes = 0;
      boolean last = false;
      while (true) {
        int flags = in.readUnsignedByte();
        int opcode = flags & 0xf;
        assertThat(opcode).as("a frame before the end").isNotEqualTo(CLOSE);
        int length = payloadLength(in);
        payload = length > payload.length ? new byte[length] : payload;
        in.readFully(payload, 0, length);
        bytes += length;
        if (opcode == TEXT) {
          String start = new String(payload, 0, Math.min(length, START_BYTES), UTF_8);
          assertThat(start).startsWith("{\"seq\":" + ++messages + ",");
          last = start.contains("\"type\":\"end\"");
        }
        if (last && (flags & FINAL) != 0) {
          return new Tally(messages, bytes);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a frame's length, as RFC 6455 has it in section 5.2. */
  private static int payloadLength(DataInputStream in) throws IOException {
    int first = in.readUnsignedByte();
    return switch (first) {
      case 126 -> in.readUnsignedShort();
      case 127 -> Math.toIntExact(in.readLong());
      default -> first;
    };
  }
}
