package dev.botsieve.cli;

import static dev.botsieve.server.service.RunningService.soon;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the README's commands, and holds it to the output that it shows. */
class ReadmeTest {
  private static final Path README = Path.of("README.md");
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^(?:\\$ )?\\./botsieve ([^#\\n]+).*\\n");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");

  @TempDir Path directory;

  @Test
  void everyCommandRunsAndPrintsWhatIsShownUnderIt() throws IOException {
    String page = Files.readString(README);
    Files.writeString(
        directory.resolve("access.log"),
        "192.0.2.7 - - [05/Jan/2026:10:00:00 +0000] \"GET / HTTP/1.1\" 200 5 \"-\" \"GPTBot/1.2\"\n");
    List<MatchResult> commands = COMMAND.matcher(page).results().toList();
    assertThat(commands).hasSizeGreaterThan(3);

    for (MatchResult command : commands) {
      Cli cli = run(command.group(1));
      assertThat(cli.exit()).as("%s: %s", command.group(1), cli.err()).isZero();
      if (command.group().startsWith("$")) {
        String shown = page.substring(command.end(), page.indexOf("```", command.end()));
        assertThat(cli.out().lines())
            .containsSubsequence(shown.lines().filter(line -> !line.equals("...")).toList());
      }
    }
  }

  @Test
  void itLinksEveryPageAndNoLinkInTheManualIsDead() throws IOException {
    List<Path> pages;
    try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
      pages = docs.filter(file -> file.toString().endsWith(".md")).toList();
    }
    assertThat(Files.readString(README))
        .contains(pages.stream().map(page -> "(" + page + ")").toList());

    for (Path page :
        Stream.concat(pages.stream(), Stream.of(README, Path.of("topology/README.md"))).toList()) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("a link in %s", page).exists();
        if (link.group(2) != null) {
          assertThat(Files.readAllLines(target))
              .as("%s in %s", link.group(), page)
              .anyMatch(line -> line.startsWith("#") && anchor(line).equals(link.group(2)));
        }
      }
    }
  }

  /** A command that would go on for ever gets free ports, and is stopped once it runs. */
  private Cli run(String line) {
    List<String> words =
        WORD.matcher(line.replaceFirst(" > .*", ""))
            .results()
            .map(word -> word.group(1) == null ? word.group() : word.group(1))
            .map(word -> word.endsWith(".log") ? directory.resolve(word).toString() : word)
            .toList();
    if (words.get(0).equals("run")) {
      try (Cli job =
          Cli.start(
              words,
              "--data-dir",
              directory.resolve("data"),
              "--kafka-port=0",
              "--registry-port=0",
              "--http-port=0")) {
        soon().until(() -> job.err().contains("Running"));
        return job;
      }
    }
    return words.get(0).equals("demo") ? Cli.run(words, "--seconds=0") : Cli.run(words);
  }

  private static String anchor(String heading) {
    return heading.replaceAll("[^\\w -]", "").strip().replace(' ', '-').toLowerCase(Locale.ROOT);
  }
}
