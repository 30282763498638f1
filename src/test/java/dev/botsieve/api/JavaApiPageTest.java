package dev.botsieve.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.programs.Program;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the page's programs, and runs each with only the jars that a user of the API gets. */
class JavaApiPageTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("(?s)```java\\n(.*?public class (\\w+).*?)```\\s+```text\\n(.*?)```");

  /** The dependencies that are not optional in pom.xml, and theirs. */
  private static final Pattern INHERITED =
      Pattern.compile(
          "classes|(avro|jackson-(core|databind|annotations|dataformat-yaml)|snakeyaml|re2j|dnsjava|jspecify"
              + "|slf4j-api|commons-(compress|io|codec|lang3))-\\d.*\\.jar");

  @Test
  void everyExamplePrintsWhatThePageSaysWithoutKafka(@TempDir Path directory) throws Exception {
    String page = Files.readString(Path.of("docs/guides/java-api.md"));
    List<MatchResult> examples = EXAMPLE.matcher(page).results().toList();
    assertThat(examples).isNotEmpty().hasSize(page.split("```java").length - 1);
    Files.writeString(
        directory.resolve("googlebot.json"), "{\"prefixes\":[{\"ipv4Prefix\":\"192.0.2.0/27\"}]}");
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> INHERITED.matcher(new File(entry).getName()).matches())
            .collect(Collectors.joining(File.pathSeparator, directory + File.pathSeparator, ""));

    for (MatchResult example : examples) {
      compile(
          Files.writeString(directory.resolve(example.group(2) + ".java"), example.group(1)),
          classPath);
      assertThat(run(example.group(2), classPath, directory))
          .isEqualToNormalizingNewlines(example.group(3));
    }
  }

  private static void compile(Path source, String classPath) {
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, "-proc:none", "-cp", classPath, source.toString());
    assertThat(status).as(messages.toString()).isZero();
  }

  private static String run(String name, String classPath, Path directory) throws IOException {
    return Program.jdk("java", "-XX:TieredStopAtLevel=1", "-cp", classPath, name)
        .in(directory)
        .answer("");
  }
}
