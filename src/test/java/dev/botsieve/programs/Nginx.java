package dev.botsieve.programs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;

/** Debian's nginx, with all its files in one directory. */
public final class Nginx implements AutoCloseable {
  /** One process, so that it runs as the user who owns the directory, even if that is root. */
  private static final String CONFIGURATION =
      """
      daemon off;
      master_process off;
      pid nginx.pid;
      events {}
      http {
        client_body_temp_path tmp;
        proxy_temp_path tmp;
        fastcgi_temp_path tmp;
        scgi_temp_path tmp;
        uwsgi_temp_path tmp;
        %s
      }
      """;

  private final int port;
  private final Child child;

  /**
   * Starts it, and waits until it listens.
   *
   * @param port the loopback port to which requests are sent
   * @param http the directives of its {@code http} block
   */
  public Nginx(Path directory, int port, String http) throws IOException {
    this.port = port;
    Files.writeString(directory.resolve("nginx.conf"), CONFIGURATION.formatted(http));
    child =
        new Program("/usr/sbin/nginx", "-p", directory + "/", "-c", "nginx.conf", "-e", "stderr")
            .start();
    child.await("nginx's start", () -> Files.exists(directory.resolve("nginx.pid")));
  }

  /** The whole answer. On a bare socket, since an HTTP client would add headers and refuse some. */
  public String send(String request) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket.setSoTimeout(90_000);
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  /** Asks it to open its logs anew, which it does a moment later. */
  public void reopenLogs() {
    child.signal("USR1");
  }

  @Override
  public void close() {
    child.close();
  }
}
