package dev.botsieve.programs;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.ThreadLocalRandom;

/** Loopback ports for programs that must be told theirs. */
public final class Ports {
  /** Maven's JVMs run side by side, so each has a range of its own. */
  private static final int RANGE = 3_000;

  private static final int FIRST = 20_000 + RANGE * (Integer.getInteger("botsieve.fork", 0) % 4);

  private Ports() {}

  /** Below the ports that the system hands out, so that it stays free while its server is down. */
  public static int free() {
    while (true) {
      int port = ThreadLocalRandom.current().nextInt(FIRST, FIRST + RANGE);
      try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
        return socket.getLocalPort();
      } catch (IOException busy) {
        continue;
      }
    }
  }
}
