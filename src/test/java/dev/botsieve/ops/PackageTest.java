package dev.botsieve.ops;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.programs.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The archive, unpacked outside the checkout into a path with spaces, and run through two links.
 */
@Tag("external")
class PackageTest {
  private static Path root;
  private static Path link;

  @TempDir Path work;

  @BeforeAll
  static void install(@TempDir Path directory) throws Exception {
    root = Built.unpack(directory.resolve("my programs"));
    Path relative = directory.relativize(root.resolve("bin/botsieve"));
    Path inner = Files.createSymbolicLink(directory.resolve("inner link"), relative);
    link =
        Files.createSymbolicLink(
            Files.createDirectory(directory.resolve("bin")).resolve("b"), inner);
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_OPTS, -Xmx256m, Parallel",
    "JAVA_OPTS, -XX:+UseG1GC, G1",
    "JAVA_TOOL_OPTIONS, -XX:+UseSerialGC, Serial"
  })
  void theUsersOwnCollectorReplacesOurs(String variable, String option, String collector) {
    Map<String, String> variables = new HashMap<>(Map.of("JAVA_OPTS", "-Xlog:gc"));
    variables.merge(variable, option, (one, other) -> one + " " + other);

    assertThat(run(variables, 0, "--version")).contains("Using " + collector);
  }

  @ParameterizedTest
  @CsvSource({"short.log, 1, true", "long.log.gz, 41000000, false"})
  void theOptimisingCompilerIsOffOnlyForAShortLog(String name, int bytes, boolean off)
      throws IOException {
    Path log = Files.write(work.resolve(name), new byte[bytes]);
    Map<String, String> variables = Map.of("JAVA_OPTS", "-XX:+PrintCommandLineFlags");

    String output = run(variables, 0, "classify", log.toString(), "--help");

    assertThat(output.contains("TieredStopAtLevel=1")).as(output).isEqualTo(off);
    Files.delete(log);
  }

  @Test
  void theDemoRunsAndLeavesNothingBehind() throws Exception {
    String output = Program.run(work, link, "demo", "--seconds", "0");

    assertThat(output).contains("googlebot", "IMPOSTOR", "+ 0 rejected").doesNotContain("SLF4J");
    assertThat(work).isEmptyDirectory();
  }

  @Test
  void classifyReadsAFileByItsPathFromWhereTheUserStands() throws Exception {
    Files.writeString(work.resolve("my log"), "{\"ip\":\"192.0.2.1\",\"userAgent\":\"GPTBot/1\"}");

    assertThat(Program.run(work, link, "classify", "--output", "jsonl", "my log"))
        .contains("\"botId\":\"gptbot\"");
  }

  @Test
  void itRunsByItsBareNameAndKnowsItsVersion() throws Exception {
    assertThat(Program.run(root.resolve("bin"), "bash", "botsieve", "--version"))
        .isEqualTo("botsieve " + Built.VERSION + "\n");
  }

  @Test
  void aWrongCallKeepsItsExitCode() throws Exception {
    assertThat(run(Map.of(), 2, "clasify")).contains("botsieve classify");
  }

  @Test
  void aJavaHomeWithoutJavaIsNamed() throws Exception {
    assertThat(run(Map.of("JAVA_HOME", work.toString()), 1, "--version"))
        .contains(work + "/bin/java", "JAVA_HOME")
        .hasLineCount(1);
  }

  @Test
  void aJarInExtIsOnTheClassPathAndEveryLineOfJavaOptsCounts() throws Exception {
    addJar(
        "own-logging.xml",
        """
        <configuration>
          <appender name="a" class="ch.qos.logback.core.FileAppender">
            <file>from-ext.log</file>
            <encoder><pattern>%m%n</pattern></encoder>
          </appender>
          <root><appender-ref ref="a"/></root>
        </configuration>
        """);
    Files.writeString(work.resolve("log"), "{\"ip\":\"192.0.2.1\",\"time\":\"some day\"}");

    run(
        Map.of("JAVA_OPTS", "-Xmx256m\n-Dlogback.configurationFile=own-logging.xml"),
        0,
        "classify",
        "log");

    assertThat(work.resolve("from-ext.log")).content().contains("some day");
  }

  @Test
  void theWindowsScriptHasWindowsLineEnds() {
    assertThat(root.resolve("bin/botsieve.cmd"))
        .content()
        .contains("dev.botsieve.cli.Main %*\r\n")
        .doesNotContainPattern("[^\r]\n");
  }

  private String run(Map<String, String> variables, int code, String... arguments) {
    return new Program(link, List.of(arguments)).in(work).with(variables).endsWith(code);
  }

  private static void addJar(String resource, String text) throws IOException {
    try (var jar = new JarOutputStream(Files.newOutputStream(root.resolve("ext/my own.jar")))) {
      jar.putNextEntry(new JarEntry(resource));
      jar.write(text.getBytes(UTF_8));
    }
  }
}
