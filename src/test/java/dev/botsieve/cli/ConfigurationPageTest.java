package dev.botsieve.cli;

import dev.botsieve.Golden;
import dev.botsieve.base.settings.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ConfigurationPageTest {
  private static final Path PAGE = Path.of("docs/reference/configuration.md");
  private static final String MARK =
      "<!-- ConfigurationPageTest writes the rest of this page. -->\n";

  @Test
  void itsTablesComeFromTheDeclarations() throws IOException {
    StringBuilder page = new StringBuilder(Files.readString(PAGE).split(MARK, 2)[0]).append(MARK);
    for (AllSettings.Group group : AllSettings.GROUPS) {
      page.append("\n## " + group.title() + "\n\n| Setting | Default | Meaning |\n|---|---|---|\n");
      group.settings().forEach(setting -> page.append(row(setting)));
    }

    Golden.assertCurrent(PAGE, page.toString());
  }

  private static String row(Setting<?> setting) {
    String fallback = setting.fallback();
    return "| `%s` | %s | %s |\n"
        .formatted(
            setting.key(),
            fallback == null || fallback.isEmpty() ? "" : "`" + fallback + "`",
            setting.doc().replace("|", "\\|"));
  }
}
