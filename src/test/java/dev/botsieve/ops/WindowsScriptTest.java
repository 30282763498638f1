package dev.botsieve.ops;

import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.programs.Child;
import dev.botsieve.programs.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The package's script in Wine, with the Java for Windows that {@code WINDOWS_JAVA_HOME} names. */
@Tag("external")
class WindowsScriptTest {
  private static Path directory;
  private static Path script;
  private static Path java;
  private static Child server;

  @TempDir Path work;

  @BeforeAll
  static void install(@TempDir Path shared) throws IOException {
    String home = System.getenv("WINDOWS_JAVA_HOME");
    assertThat(home).as("WINDOWS_JAVA_HOME, which .ci/run sets").isNotNull();
    directory = shared;
    java = Files.createSymbolicLink(shared.resolve("my java (64)"), Path.of(home));
    script = Built.unpack(shared.resolve("my programs (x86) & co")).resolve("bin/botsieve.cmd");
    Files.createDirectory(shared.resolve("wine"));
    // It would otherwise stop, and start again, between two commands.
    server = wine("wineserver", "--foreground", "--persistent=60").start();
    wine("wine", "wineboot").endsWith(0);
  }

  @AfterAll
  static void stop() {
    if (server != null) {
      // SIGTERM would leave its drivers running.
      server.signal("INT");
      server.awaitExit();
      server.close();
      // Its links lead out of the directory, to the whole disk among others.
      Program.run(directory, "rm", "-rf", "wine");
    }
  }

  @Test
  void itClassifiesAFileByItsPathFromWhereTheUserStands() throws IOException {
    Files.writeString(
        work.resolve("my log"), "{\"ip\":\"192.0.2.1\",\"userAgent\":\"GPTBot/1 é漢\"}");

    String output =
        call(script, "classify --output jsonl \"my log\"")
            .with(Map.of("JAVA_HOME", '"' + windows(java) + '"'))
            .answer("");

    assertThat(output).contains("\"botId\":\"gptbot\"", "GPTBot/1 é漢").hasLineCount(1);
  }

  @Test
  void javaIsFoundOnThePathAndGetsItsOptionsAndAWrongCallKeepsItsExitCode() throws IOException {
    Files.writeString(work.resolve("java.bat"), "@exit /b 7\r\n");
    Map<String, String> variables =
        Map.of("WINEPATH", windows(java.resolve("bin")), "JAVA_OPTS", "-Xmx200m -XshowSettings:vm");

    assertThat(call(script, "clasify").with(variables).endsWith(2))
        .contains("200.00M", "botsieve classify");
  }

  @Test
  void aMissingJavaIsNamed() throws IOException {
    assertThat(call(script, "--version").endsWith(1)).contains("Java 17").hasLineCount(1);
    assertThat(call(script, "--version").with(Map.of("JAVA_HOME", windows(work))).endsWith(1))
        .contains("JAVA_HOME")
        .hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"new!", "a;b"})
  void aPathThatJavaCannotUseIsRefused(String name) throws IOException {
    Path moved = Files.copy(script, Files.createDirectory(work.resolve(name)).resolve("b.cmd"));

    assertThat(call(moved, "--version").with(Map.of("JAVA_HOME", windows(java))).endsWith(1))
        .contains("move the package")
        .hasLineCount(1);
  }

  /** From a file, so that the quotes reach it as a user would type them. */
  private Program call(Path file, String arguments) throws IOException {
    Files.writeString(
        work.resolve("typed.cmd"), "@\"%s\" %s\r\n".formatted(windows(file), arguments));
    return wine("wine", "cmd", "/c", "typed.cmd").in(work);
  }

  private static Program wine(Object... words) {
    Program program = new Program(words);
    program.builder().environment().remove("JAVA_HOME");
    return program.with(
        Map.of(
            "WINEPREFIX", directory.resolve("wine").toString(),
            "WINEDEBUG", "-all",
            // Or it would offer to download .NET and a browser, and write menus.
            "WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe=",
            "JAVA_OPTS", "-XX:TieredStopAtLevel=1"));
  }

  private static String windows(Path path) {
    return "Z:" + path.toString().replace('/', '\\');
  }
}
