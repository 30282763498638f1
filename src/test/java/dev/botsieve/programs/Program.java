package dev.botsieve.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A command that a test runs in a process of its own. Make a new one for each process. */
public final class Program {
  private final ProcessBuilder builder;

  /** A collection among the words stands for its members. */
  public Program(Object... words) {
    builder = new ProcessBuilder(flattened(Arrays.asList(words)).toList());
  }

  /** A tool, such as {@code java}, of the JDK that runs the tests. */
  public static Program jdk(String tool, Object... arguments) {
    return new Program(Path.of(System.getProperty("java.home"), "bin", tool), List.of(arguments));
  }

  /** A main class on the tests' class path, in a JVM that never outlives theirs. */
  public static Program java(List<String> options, Class<?> main, Object... arguments) {
    String classPath = System.getProperty("java.class.path");
    return jdk(
        "java",
        options,
        "-cp",
        classPath,
        Tether.class.getName(),
        main.getName(),
        List.of(arguments));
  }

  /** What a command prints, on both its streams, when run in a directory. It must succeed. */
  public static String run(Path directory, Object... words) {
    return new Program(words).in(directory).endsWith(0);
  }

  public Program in(Path directory) {
    builder.directory(directory.toFile());
    return this;
  }

  public Program with(Map<String, String> variables) {
    builder.environment().putAll(variables);
    return this;
  }

  /** For a test that holds the process's pipes itself. */
  public ProcessBuilder builder() {
    return builder;
  }

  /** Starts it with both its streams going to a temporary file. */
  public Child start() {
    return start(Path.of(System.getProperty("java.io.tmpdir")), "botsieve-child");
  }

  /** As {@link #start()}, with the file in this directory. */
  public Child start(Path logs, String name) {
    try {
      return new Child(
          builder.redirectErrorStream(true), Files.createTempFile(logs, name + "-", ".log"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs it, requires this exit code, and returns what it printed on both its streams. */
  public String endsWith(int code) {
    try (Child child = start()) {
      assertThat(child.awaitExit()).as("exit code after: %s", child.log()).isEqualTo(code);
      return child.log();
    }
  }

  /** Its standard output alone, for this input. It must succeed. */
  public String answer(String input) throws IOException {
    Path in = Files.writeString(Files.createTempFile("botsieve-child", ".in"), input);
    Path err = Files.createTempFile("botsieve-child", ".err");
    builder.redirectInput(in.toFile()).redirectError(err.toFile());
    try (Child child = new Child(builder, Files.createTempFile("botsieve-child", ".out"))) {
      assertThat(child.awaitExit())
          .as("exit code of %s after: %s", builder.command(), Files.readString(err))
          .isZero();
      return child.log();
    } finally {
      Files.delete(in);
      Files.delete(err);
    }
  }

  private static Stream<String> flattened(Object word) {
    return word instanceof Collection<?> words
        ? words.stream().flatMap(Program::flattened)
        : Stream.of(word.toString());
  }
}
