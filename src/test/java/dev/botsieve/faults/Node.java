package dev.botsieve.faults;

import static dev.botsieve.faults.Rig.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.cli.Main;
import dev.botsieve.programs.Child;
import dev.botsieve.programs.Ports;
import dev.botsieve.server.service.Calls;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One {@code botsieve run}, which keeps its port and data directory from start to start. */
final class Node implements AutoCloseable {
  static final String TOKEN = "token-8f3kq1";

  private final Path directory;
  private final String name;
  private final List<String> args;
  private int port = Ports.free();
  private int heap = Server.HEAP_MEGABYTES;
  private Child child;

  Node(Path directory, String name, List<String> args) {
    this.directory = directory;
    this.name = name;
    this.args = args;
  }

  Path data() {
    return directory.resolve(name);
  }

  Calls http() {
    return new Calls("http://127.0.0.1:" + port, "Authorization", "Bearer " + TOKEN);
  }

  Child process() {
    return child;
  }

  Node onAnotherPort() {
    port = Ports.free();
    return this;
  }

  Node withHeap(int megabytes) {
    heap = megabytes;
    return this;
  }

  Node launch() {
    List<String> all = new ArrayList<>(List.of("run", "--verbose", "--set=http.token=" + TOKEN));
    all.addAll(List.of("--data-dir=" + data(), "--http-port=" + port));
    all.addAll(args);
    child = Server.jvm(directory, name, Main.class, all, heap);
    return this;
  }

  Node awaitRunning() {
    child.awaitLog("Running. Ctrl-C");
    return this;
  }

  Node start() {
    return launch().awaitRunning();
  }

  void kill() {
    child.kill();
  }

  @Override
  public void close() {
    if (child != null) {
      kill();
    }
  }

  /** Sends SIGTERM, and requires a clean end. */
  void stop() {
    child.signal("TERM");
    assertThat(child.awaitExit()).isZero();
    assertThat(child.log()).doesNotContain("without a last commit");
  }

  /** Waits until it has read so many more requests, and has put some in its lists. */
  void awaitWork(int requests) {
    String read = "botsieve_events_read_total";
    String updates = "botsieve_mru_updates_total";
    double readBefore = count(read);
    double updatesBefore = count(updates);
    eventually(name + " at work")
        .failFast(child::requireAlive)
        .until(() -> count(read) >= readBefore + requests && count(updates) > updatesBefore);
  }

  /** A counter does not exist until a task has made it. */
  double count(String counter) {
    child.requireAlive();
    return http().findMetric(counter).orElse(0.0);
  }
}
