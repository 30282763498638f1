package dev.botsieve.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  private static final String REQUEST = "{\"ip\":\"203.0.113.9\",\"userAgent\":\"Googlebot/2.1\"}";
  private static final List<String> CLASSIFY = List.of("classify", "--output", "jsonl");

  @TempDir Path directory;

  @Test
  void setOutranksTheEnvironmentWhichOutranksTheFile() throws IOException {
    Path file = Files.writeString(directory.resolve("c.yaml"), "dispatch.types.search: file");
    var variable = Map.of("BOTSIEVE_DISPATCH_TYPES_SEARCH", "variable");

    assertThat(Cli.runWith(REQUEST, Map.of(), CLASSIFY, "--config", file).out())
        .contains("\"handler\":\"file\"");
    assertThat(Cli.runWith(REQUEST, variable, CLASSIFY, "--config", file).out())
        .contains("\"handler\":\"variable\"");
    assertThat(Cli.runWith(REQUEST, variable, CLASSIFY, "--set", "dispatch.types.search=set").out())
        .contains("\"handler\":\"set\"");
  }

  @Test
  void anOptionOutranksTheSettingThatItIsShortFor() {
    Cli cli =
        Cli.runWith(REQUEST, Map.of(), CLASSIFY, "--no-builtin", "--set=definitions.builtin=true");

    assertThat(cli.out()).contains("\"botId\":null");
  }

  @Test
  void aSwitchThatIsGivenAsFalseStaysOff() {
    Cli cli = Cli.runWith(REQUEST, Map.of(), CLASSIFY, "--no-builtin=false");

    assertThat(cli.out()).contains("\"botId\":\"googlebot\"");
  }

  @Test
  void settingsMayStandOnBothSidesOfTheCommand() {
    Cli cli =
        Cli.runWith(
            REQUEST, Map.of(), "--set=dispatch.types.search=x", CLASSIFY, "--set=agent.empty=bot");

    assertThat(cli.out()).contains("\"handler\":\"x\"");
  }

  @Test
  void anUnknownKeyIsAWrongCallThatSuggestsTheNearest() {
    Cli cli = Cli.run("classify", "--set", "serch.mode=agent-only");

    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains("'serch.mode'", "the nearest is search.mode").hasLineCount(1);
  }

  @Test
  void anUnknownCommandIsAWrongCallThatSuggestsTheNearest() {
    Cli cli = Cli.run("clasify");

    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains("botsieve classify");
    assertThat(cli.out()).isEmpty();
  }

  @Test
  void noCommandShowsTheUsage() {
    Cli cli = Cli.run();

    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains("Usage: botsieve", "classify");
  }

  @Test
  void aFailureHasAStackTraceOnlyWhenVerbose() {
    Path missing = directory.resolve("missing.log");

    Cli quiet = Cli.run("classify", missing);
    Cli verbose = Cli.run("classify", missing, "--verbose");

    assertThat(quiet.exit()).isEqualTo(1);
    assertThat(quiet.err()).contains("missing.log", "no such file").doesNotContain("\tat ");
    assertThat(verbose.err()).contains("\tat dev.botsieve");
  }

  @Test
  void aBadValueOfAnOptionNamesTheOption() {
    Cli cli = Cli.run("topics", "create", "--bootstrap-servers", "nowhere");

    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains("--bootstrap-servers", "expected host:port");
  }
}
