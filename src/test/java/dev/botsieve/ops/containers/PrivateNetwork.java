package dev.botsieve.ops.containers;

import dev.botsieve.programs.Child;
import dev.botsieve.programs.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A network that is only a loopback, so that programs can have their usual names and ports. */
final class PrivateNetwork implements AutoCloseable {
  private static final String HOLD =
      """
      ip link set lo up && mount --bind "$1" /etc/hosts && echo ready &&
        exec tail --pid="$PPID" -f /dev/null
      """;

  private final Path hosts;
  private final Child holder;

  PrivateNetwork(Path directory) throws IOException {
    hosts = Files.writeString(directory.resolve("hosts"), "");
    name("localhost");
    name(Program.run(directory, "hostname").strip());
    holder = new Program("unshare", "--net", "--mount", "sh", "-c", HOLD, "sh", hosts).start();
    holder.awaitLog("ready");
  }

  /** Makes the name lead to the loopback. */
  void name(String name) throws IOException {
    Files.writeString(hosts, Files.readString(hosts) + "127.0.0.1 " + name + "\n");
  }

  /** Has the program run here, and end with the tests at the latest. */
  Program enter(Program program) {
    String enter =
        "exec nsenter --net --mount -t $0 env -C \"$PWD\" setpriv --pdeathsig=KILL \"$@\"";
    List<String> command = new ArrayList<>(List.of("sh", "-c", enter, "" + holder.handle().pid()));
    command.addAll(program.builder().command());
    program.builder().command(command);
    return program;
  }

  Program program(Object... words) {
    return enter(new Program(words));
  }

  boolean listens(int port) {
    return !program("ss", "-Hltn", "sport = " + port).endsWith(0).isEmpty();
  }

  @Override
  public void close() {
    holder.close();
  }
}
