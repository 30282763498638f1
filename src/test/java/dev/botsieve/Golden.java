package dev.botsieve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A file in the repository whose text comes from the code. */
public final class Golden {
  private Golden() {}

  /** For a page whose first table under this line of headings has these rows. */
  public static void assertTable(Path page, String headings, Stream<String> rows)
      throws IOException {
    String text = Files.readString(page);
    assertThat(text).contains(headings + "\n|---");
    int start = text.indexOf('\n', text.indexOf(headings + "\n|---") + headings.length() + 1);
    assertCurrent(
        page,
        text.substring(0, start)
            + rows.map(row -> "\n" + row).collect(Collectors.joining())
            + text.substring(text.indexOf("\n\n", start)));
  }

  public static void assertCurrent(Path file, String text) throws IOException {
    if (Boolean.getBoolean("golden.rewrite")) {
      Files.writeString(file, text);
    }
    assertThat(Files.readString(file))
        .as("%s; if the change is meant, run this test with -Dgolden.rewrite", file)
        .isEqualToNormalizingNewlines(text);
  }
}
