package dev.botsieve.faults;

import dev.botsieve.kafka.embedded.EmbeddedBroker;
import dev.botsieve.kafka.embedded.EmbeddedRegistry;
import dev.botsieve.programs.Child;
import dev.botsieve.programs.Ports;
import dev.botsieve.programs.Program;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A broker or a registry in its own process, which comes back with the same port and data. */
final class Server {
  static final int HEAP_MEGABYTES = 400;

  private static final String SERVING = "serving";

  private final Path directory;
  private final String kind;
  private final int port = Ports.free();
  private final List<String> args = new ArrayList<>();
  private Child child;

  private Server(Path directory, String kind, Map<String, String> properties) {
    this.directory = directory;
    this.kind = kind;
    args.addAll(List.of(kind, directory.resolve(kind).toString(), String.valueOf(port)));
    properties.forEach((key, value) -> args.add(key + "=" + value));
  }

  static Server broker(Path directory, Map<String, String> properties) {
    return new Server(directory, "broker", properties);
  }

  static Server registry(Path directory) {
    return new Server(directory, "registry", Map.of());
  }

  /** Starts a JVM whose heap is far too small for what the Avro bombs claim. */
  static Child jvm(Path directory, String name, Class<?> main, List<String> args) {
    return jvm(directory, name, main, args, HEAP_MEGABYTES);
  }

  static Child jvm(Path directory, String name, Class<?> main, List<String> args, int megabytes) {
    List<String> options =
        List.of(
            "-Xmx" + megabytes + "m",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            // Most of a fault test's time goes to starting processes, and this shortens it.
            "-Xverify:none",
            // A killed process leaves its unpacked native libraries behind.
            "-Djava.io.tmpdir=" + directory);
    return Program.java(options, main, args).start(directory, name);
  }

  public static void main(String[] args) throws Exception {
    Path data = Files.createDirectories(Path.of(args[1]));
    int port = Integer.parseInt(args[2]);
    Map<String, String> properties =
        Stream.of(args)
            .skip(3)
            .map(arg -> arg.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    var unused =
        args[0].equals("broker")
            ? EmbeddedBroker.start(data, port, properties)
            : EmbeddedRegistry.start(data, port);
    System.out.println(SERVING);
    Thread.currentThread().join();
  }

  String address() {
    return "127.0.0.1:" + port;
  }

  /** Does nothing if it runs. */
  void launch() {
    if (child == null) {
      child = jvm(directory, kind, Server.class, args);
    }
  }

  /** Launches it, and waits until it serves. */
  void start() {
    launch();
    child.awaitLog(SERVING);
  }

  void kill() {
    if (child != null) {
      child.kill();
      child = null;
    }
  }
}
