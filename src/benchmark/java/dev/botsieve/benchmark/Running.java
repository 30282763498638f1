package dev.botsieve.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import dev.botsieve.wire.json.PlainJson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A job in a JVM of its own, which has the same options whichever job it is. */
final class Running implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private final Process process;
  private final int port;

  Running(Class<?> main, List<String> settings) throws IOException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    List<String> command = java(main, "run", "--http-port", "" + port);
    // Several live at once. This comes first, so that JAVA_OPTS can override it.
    command.add(1, "-Xmx2g");
    settings.forEach(setting -> command.addAll(List.of("--set", setting)));
    process = new ProcessBuilder(command).inheritIO().start();
    // A frozen job would outlast a Ctrl-C.
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
  }

  static List<String> java(Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(jdk("java"));
    command.addAll(options());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return command;
  }

  /** The launcher's options for a job and then JAVA_OPTS, as the script that runs us gives them. */
  static List<String> options() {
    String options = System.getProperty("measured.options", "");
    return options.isBlank() ? List.of() : List.of(options.strip().split("\\s+"));
  }

  /** Returns the {@link System#nanoTime} at which the condition was seen to hold. */
  long await(int pollMillis, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      Benchmarks.check(process.isAlive() && System.nanoTime() < deadline, "the job died or hangs");
      LockSupport.parkNanos(pollMillis * 1_000_000L);
    }
    return System.nanoTime();
  }

  void freeze() {
    tool("sh", "-c", "kill -STOP " + process.pid());
  }

  void thaw() {
    tool("sh", "-c", "kill -CONT " + process.pid());
  }

  /** Of all its threads, the compiler's and the collector's too. */
  long cpuNanos() {
    return process.info().totalCpuDuration().orElseThrow().toNanos();
  }

  long liveHeapBytes() {
    String[] words = tool(jdk("jcmd"), "" + process.pid(), "GC.class_histogram").split("\\s+");
    return Long.parseLong(words[words.length - 1]);
  }

  int port() {
    return port;
  }

  boolean isReady() {
    try {
      return get("/health/ready").contains("UP");
    } catch (UncheckedIOException e) {
      return false;
    }
  }

  double metric(String name) {
    return get("/metrics")
        .lines()
        .filter(line -> line.startsWith(name + " "))
        .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
        .sum();
  }

  JsonNode json(String path) {
    try {
      return PlainJson.mapper().readTree(get(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    process.destroy();
    thaw();
    process.onExit().join();
  }

  private static String jdk(String program) {
    return Path.of(System.getProperty("java.home"), "bin", program).toString();
  }

  private static String tool(String... command) {
    try (InputStream out = new ProcessBuilder(command).start().getInputStream()) {
      return new String(out.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String get(String path) {
    try (InputStream in = URI.create("http://127.0.0.1:" + port + path).toURL().openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
