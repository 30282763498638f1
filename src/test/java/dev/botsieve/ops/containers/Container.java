package dev.botsieve.ops.containers;

import static dev.botsieve.ops.containers.Image.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.programs.Child;
import dev.botsieve.programs.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The image, run by Bubblewrap as an engine would: as process 1, as the image's user with no
 * capability, on a read-only root. No limit is enforced, but Java is told of the one for memory.
 */
final class Container implements AutoCloseable {
  private final Image image;
  private final PrivateNetwork network;
  private final Map<String, String> variables = new LinkedHashMap<>();
  private final List<Object> mounts = new ArrayList<>();
  private List<String> arguments;
  private Child child;

  Container(Image image, PrivateNetwork network) {
    this.image = image;
    this.network = network;
    arguments = texts(image.config().path("Cmd"));
    for (String variable : texts(image.config().path("Env"))) {
      set(variable.split("=", 2)[0], variable.split("=", 2)[1]);
    }
    set("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1");
  }

  Container set(String name, String value) {
    variables.put(name, value);
    return this;
  }

  String variable(String name) {
    return variables.get(name);
  }

  /** With none, the image's own stay. */
  Container arguments(List<String> given) {
    arguments = given.isEmpty() ? arguments : given;
    return this;
  }

  Container memory(long bytes) {
    variables.merge("JAVA_TOOL_OPTIONS", " -XX:MaxRAM=" + bytes, String::concat);
    return this;
  }

  Container mount(Path source, String target) throws IOException {
    Files.createDirectories(inImage(target));
    mounts.addAll(List.of("--bind", source, target));
    return this;
  }

  /** As Docker's: a new one starts as a copy of the image's directory, with its owner. */
  Container volume(Path source, String target) throws IOException {
    if (!Files.exists(source)) {
      Program.run(source.getParent(), "cp", "-a", inImage(target), source);
    }
    return mount(source, target);
  }

  Container writableTmp() {
    mounts.addAll(List.of("--perms", "1777", "--tmpfs", "/tmp"));
    return this;
  }

  Container start() {
    close();
    child = exec(texts(image.config().path("Entrypoint")), arguments).start();
    return this;
  }

  Child process() {
    return child;
  }

  /** Requires this exit code, and returns the log. */
  String awaitExit(int code) {
    assertThat(child.awaitExit()).as(child.log()).isEqualTo(code);
    return child.log();
  }

  /** Sends SIGTERM to process 1, and requires a clean end. */
  void stop() {
    child.handle().children().forEach(ProcessHandle::destroy);
    assertThat(awaitExit(0)).doesNotContain("without a last commit", "Exception");
  }

  boolean isHealthy() {
    List<String> test = texts(image.config().at("/Healthcheck/Test"));
    assertThat(test).startsWith("CMD");
    try (Child check = exec(test.subList(1, test.size())).start()) {
      return check.awaitExit() == 0;
    }
  }

  Container awaitHealthy() {
    child.awaitLog("Running");
    child.await("health", this::isHealthy);
    return this;
  }

  /** Another command with the same files, variables and user. */
  Program exec(Object... command) {
    List<String> environment = new ArrayList<>(List.of("--clearenv"));
    variables.forEach((name, value) -> environment.addAll(List.of("--setenv", name, value)));
    String[] user = image.config().path("User").asText().split(":");
    return network.program(
        List.of("bwrap", "--unshare-pid", "--as-pid-1", "--die-with-parent"),
        List.of("--ro-bind", image.root(), "/", "--ro-bind", "/usr", "/usr"),
        List.of("--ro-bind", "/etc/hosts", "/etc/hosts", "--dev", "/dev", "--proc", "/proc"),
        mounts,
        environment,
        List.of("--chdir", image.config().path("WorkingDir").asText()),
        List.of("setpriv", "--reuid", user[0], "--regid", user[1], "--clear-groups"),
        List.of("--no-new-privs", "--pdeathsig", "keep"),
        List.of(command));
  }

  @Override
  public void close() {
    if (child != null) {
      child.close();
    }
  }

  private Path inImage(String path) {
    return image.root().resolve(path.substring(1));
  }
}
