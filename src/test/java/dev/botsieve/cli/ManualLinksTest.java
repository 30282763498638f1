package dev.botsieve.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualLinksTest {
  private static final String LINK = "]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)";

  @Test
  void noLinkIsDead() throws IOException {
    for (ManualPage page : ManualPage.all()) {
      for (MatchResult link : page.find(LINK).toList()) {
        Path target = target(page, link);
        assertThat(target).as("a link in %s", page.path()).exists();
        if (link.group(2) != null) {
          assertThat(ManualPage.read(target).find("(?m)^#+ (.*)").map(ManualLinksTest::anchor))
              .as("%s in %s", link.group(), page.path())
              .contains(link.group(2));
        }
      }
    }
  }

  @Test
  void theIndexLinksEveryPage() throws IOException {
    ManualPage index = ManualPage.read(Path.of("docs/README.md"));

    assertThat(index.find(LINK).map(link -> target(index, link)))
        .containsAll(
            ManualPage.all().stream()
                .map(ManualPage::path)
                .filter(page -> !page.endsWith("README.md"))
                .toList());
  }

  @Test
  void everyPageThatTheCodeOrADeploymentFileNamesExists() throws IOException {
    List<Path> named = new ArrayList<>();
    for (String folder : List.of("src/main", "src/assembly", "src/benchmark", "ops")) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          new ManualPage(file, Files.readString(file, ISO_8859_1))
              .find("(?<![/\\w])docs/[\\w/-]+\\.md")
              .forEach(page -> named.add(Path.of(page.group())));
        }
      }
    }

    assertThat(named).isNotEmpty().allSatisfy(page -> assertThat(page).exists());
  }

  private static Path target(ManualPage page, MatchResult link) {
    return link.group(1).isEmpty()
        ? page.path()
        : page.path().resolveSibling(link.group(1)).normalize();
  }

  private static String anchor(MatchResult heading) {
    return heading.group(1).replaceAll("[^\\w -]", "").replace(' ', '-').toLowerCase(Locale.ROOT);
  }
}
