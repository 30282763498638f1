package dev.botsieve.wire.serde;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.botsieve.kafka.embedded.RegistryCalls;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** A gateway that serves a real registry under the path /base, or answers in its place. */
public final class FrontServer implements AutoCloseable {
  public record Reply(int status, String body) {}

  public final AtomicInteger requests = new AtomicInteger();

  /** Gives null to let a request through. */
  public volatile Function<HttpExchange, Reply> intercept = exchange -> null;

  private final String base;
  private final HttpServer server;
  private final RegistryCalls registry;

  public FrontServer(HttpServer unbound, RegistryCalls registry) throws IOException {
    this(unbound, registry, 0, "/base");
  }

  /** On this port, and under this path, which may be empty. */
  public FrontServer(HttpServer unbound, RegistryCalls registry, int port, String base)
      throws IOException {
    this.base = base;
    this.server = unbound;
    this.registry = registry;
    server.bind(new InetSocketAddress("127.0.0.1", port), 0);
    server.createContext(base.isEmpty() ? "/" : base, this::handle);
    server.start();
  }

  String authority() {
    return "127.0.0.1:" + server.getAddress().getPort();
  }

  public String url() {
    return "http://" + authority() + base;
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private void handle(HttpExchange exchange) throws IOException {
    requests.incrementAndGet();
    String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    Reply reply = intercept.apply(exchange);
    if (reply == null) {
      String path = exchange.getRequestURI().toString().substring(base.length());
      var answer = registry.send(exchange.getRequestMethod(), path, body);
      reply = new Reply(answer.status(), answer.json().toString());
    }
    exchange.sendResponseHeaders(reply.status(), 0);
    try (exchange) {
      exchange.getResponseBody().write(reply.body().getBytes(UTF_8));
    }
  }
}
