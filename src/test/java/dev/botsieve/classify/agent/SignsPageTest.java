package dev.botsieve.classify.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SignsPageTest {
  private static final Path PAGE = Path.of("docs/reference/signs.md");

  private record Row(String sign, String example) {}

  @Test
  void listsEverySignInTheOrderInWhichTheyAreTried() throws IOException {
    assertThat(rows())
        .extracting(Row::sign)
        .containsExactlyElementsOf(
            Stream.concat(
                    Arrays.stream(BotSign.values()).map(BotSign::signName),
                    Stream.of(AgentReader.FORGED))
                .toList());
  }

  @Test
  void everyExampleShowsItsSign() throws IOException {
    assertThat(rows())
        .allSatisfy(
            row ->
                assertThat(AgentReader.read(row.example()))
                    .isInstanceOfSatisfying(
                        AgentReading.Sign.class,
                        sign -> assertThat(sign.name()).isEqualTo(row.sign())));
  }

  @Test
  void listsEveryBrowserFamily() throws IOException {
    assertThat(Files.readString(PAGE))
        .contains(Arrays.stream(BrowserFamily.values()).map(BrowserFamily::title).toList());
  }

  private static List<Row> rows() throws IOException {
    return Files.readAllLines(PAGE).stream()
        .filter(line -> line.startsWith("| `"))
        .map(line -> line.split("`", -1))
        .map(parts -> new Row(parts[1], parts[parts.length - 2]))
        .toList();
  }
}
