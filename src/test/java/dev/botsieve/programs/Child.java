package dev.botsieve.programs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.awaitility.Awaitility;

/** A {@link Program} that has been started, with its output going to a file. */
public final class Child implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static final int LOG_SHOWN = 4000;

  private final Process process;
  private final Path log;

  Child(ProcessBuilder builder, Path log) throws IOException {
    this.log = log;
    process = builder.redirectOutput(log.toFile()).start();
    process.getOutputStream().close();
  }

  public ProcessHandle handle() {
    return process.toHandle();
  }

  public String log() {
    try {
      return new String(Files.readAllBytes(log), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits for the condition, and fails at once if the process ends without it. */
  public void await(String what, Callable<Boolean> condition) {
    Awaitility.await(what)
        .atMost(PATIENCE)
        .pollInSameThread()
        .dontCatchUncaughtExceptions()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(100))
        .until(
            () -> {
              boolean ended = !process.isAlive();
              boolean met = condition.call();
              if (ended && !met) {
                requireAlive();
              }
              return met;
            });
  }

  public void awaitLog(String text) {
    await("'" + text + "' in " + log, () -> log().contains(text));
  }

  /** Gives the exit code. The wait is long enough for a Maven build on a busy machine. */
  public int awaitExit() {
    if (!endsWithin(Duration.ofMinutes(10))) {
      throw failure("still runs");
    }
    return process.exitValue();
  }

  public void requireAlive() {
    if (!process.isAlive()) {
      throw failure("ended with " + process.exitValue());
    }
  }

  /** Sends the signal with this name, such as TERM. */
  public void signal(String name) {
    try (Child kill = new Program("sh", "-c", "kill -" + name + " " + process.pid()).start()) {
      kill.awaitExit();
    }
  }

  /** {@code kill -9}. The log stays. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  /** Sends SIGTERM, and SIGKILL if a minute does not do. Deletes the log. */
  @Override
  public void close() {
    process.destroy();
    if (!endsWithin(Duration.ofMinutes(1))) {
      kill();
    }
    log.toFile().delete();
  }

  private boolean endsWithin(Duration time) {
    return process.onExit().completeOnTimeout(null, time.toSeconds(), TimeUnit.SECONDS).join()
        != null;
  }

  private AssertionError failure(String what) {
    String text = log();
    return new AssertionError(
        "%s; %s ends:%n%s"
            .formatted(what, log, text.substring(Math.max(0, text.length() - LOG_SHOWN))));
  }
}
