package org.bierlab.server.runs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.bierlab.server.testing.Client;

/** A WebSocket client that reads nothing after the handshake, with a small receive buffer. */
public final class StalledClient implements AutoCloseable {
  private static final int END_OF_HEADERS = 0x0d0a0d0a;

  private final java.net.Socket socket = new java.net.Socket();

  public StalledClient(Client http, String run) throws IOException {
    socket.setReceiveBufferSize(1024);
    handshake(socket, http, run);
  }

  /** Connects a socket to a run's stream, and reads up to the first frame. */
  public static void handshake(java.net.Socket socket, Client http, String run) throws IOException {
    socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), http.port()));
    String request =
        """
        GET /api/v1/runs/%s/stream HTTP/1.1\r
        Host: 127.0.0.1:%d\r
        Authorization: %s\r
        Connection: Upgrade\r
        Upgrade: websocket\r
        Sec-WebSocket-Version: 13\r
        Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r
        \r
        """
            .formatted(run, http.port(), http.headers().get("Authorization"));
    socket.getOutputStream().write(request.getBytes(UTF_8));
    var answer = new DataInputStream(socket.getInputStream());
    assertThat(new String(answer.readNBytes(12), UTF_8)).isEqualTo("HTTP/1.1 101");
    for (int lastFour = 0; lastFour != END_OF_HEADERS; ) {
      lastFour = lastFour << 8 | answer.readUnsignedByte();
    }
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
