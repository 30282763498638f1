package dev.botsieve.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README, or a page that it leads to. */
record ManualPage(Path path, String text) {
  static List<ManualPage> all() throws IOException {
    try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md"), Path.of("topology/README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .map(ManualPage::read)
          .toList();
    }
  }

  static ManualPage read(Path path) {
    try {
      return new ManualPage(path, Files.readString(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What stands in the code blocks of these languages, which are a pattern. */
  Stream<String> blocks(String languages) {
    return find("(?s)```(?:" + languages + ")\\n(.*?)```").map(block -> block.group(1));
  }

  Stream<MatchResult> find(String pattern) {
    return Pattern.compile(pattern).matcher(text).results();
  }
}
