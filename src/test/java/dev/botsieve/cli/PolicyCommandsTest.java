package dev.botsieve.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A policy in the commands that need no broker. */
class PolicyCommandsTest {
  private static final String LOG =
      line("192.0.2.1", "/a", 1000, "Googlebot/2.1")
          + line("203.0.113.1", "/a", 20, "bingbot/2.0")
          + line("203.0.113.2", "/a", 300, "GPTBot/1.2")
          + line("203.0.113.2", "/b", 400, "GPTBot/1.2")
          + line("203.0.113.2", "/robots.txt", 50, "GPTBot/1.2");

  @TempDir Path directory;
  private Path definitions;

  @BeforeEach
  void define() throws IOException {
    definitions =
        Files.writeString(
            directory.resolve("own.yaml"),
            """
            - {botId: googlebot, ranges: [192.0.2.0/28]}
            - {botId: ours, botType: partner, userAgents: [OursBot]}
            - {botId: odd, botType: odd, userAgents: ["x\\nAllow: /"], userAgentPatterns: ['(?P<uri>Odd)']}
            """);
  }

  @Test
  void theDryRunCountsRequestsAndBytesByRuleAndWarnsOfSearchEngines() {
    String summary =
        words(classify("summary", "types.ai-training=deny", "types.search=deny").out());

    assertThat(summary)
        .contains(
            "policy.types.ai-training 2 40.0% 700 B",
            "policy.types.search 2 40.0% 1.0 kB",
            "All rules 4 80.0% 1.7 kB",
            "Exempt paths spare 1 request.",
            "a verified search engine, in 1 request: googlebot.",
            "1 request in a search engine's name that may be genuine: bingbot.");
    assertThat(classify("html", "types.search=deny").out())
        .contains("policy.types.search", "a verified search engine");
  }

  @Test
  void thereIsNoDryRunWithNoPolicyAndNoWarningWithNoHarm() {
    assertThat(classify("summary").out()).contains("gptbot").doesNotContain("policy");
    assertThat(classify("summary", "bots.gptbot=deny").out())
        .contains("policy.bots.gptbot")
        .doesNotContain("search engine");
  }

  @Test
  void theDryRunSaysThatItLeavesSuspectsOut() {
    assertThat(words(classify("summary", "suspects=deny").out()))
        .contains("Not counted: policy.suspects", "0 strong suspects", "60 minutes");
  }

  @Test
  void rowsAndExplanationsCarryTheActionAndItsRule() {
    assertThat(classify("csv", "bots.gptbot=deny").out())
        .contains(",DENY,policy.bots.gptbot\n", ",ALLOW,policy.exempt-paths\n", ",ALLOW,\n");
    assertThat(Cli.run("explain", "--user-agent", "GPTBot", set("bots.gptbot=deny")).out())
        .contains("Action     DENY: policy.bots.gptbot");
  }

  @Test
  void aRuleThatAFileLeavesHalfWrittenIsAnError() throws IOException {
    Path file = definitions.resolveSibling("policy.yaml");

    Files.writeString(file, "policy:\n  types:\n    ai-training:\n");
    assertThat(Cli.run("classify", "--config", file).err())
        .contains("policy.yaml:3: 'policy.types.ai-training' has no value");
    Files.writeString(file, "policy:\n  types:\n    ai-training:deny\n");
    assertThat(Cli.run("classify", "--config", file).err())
        .contains("policy.yaml:3:", "policy.types.<type>", "space after the colon");
  }

  @Test
  void aMisspeltNameIsAnErrorWithASuggestion() {
    Map.of(
            "types.ai-trainig", "ai-training",
            "bots.GPTBot", "gptbot",
            "types.partners", "partner",
            "bots.ourz", "ours")
        .forEach(
            (key, meant) -> {
              Cli cli = classify("summary", key + "=deny");
              assertThat(cli.exit()).isEqualTo(2);
              assertThat(cli.err()).contains("policy." + key, "the nearest is " + meant);
            });
    assertThat(classify("summary", "types.partner=deny", "bots.ours=allow").exit()).isZero();
  }

  @Test
  void aRuleThatCannotWorkAsMeantGetsAWarning() {
    assertThat(classify("csv", "bots.bingbot=verified-only").err())
        .contains("no list is loaded for bingbot");
    assertThat(classify("csv", "bots.yandexbot=verified-only").err())
        .contains("only DNS can verify yandexbot", "Set verify.dns");
    assertThat(classify("csv", "bots.chatgpt-agent=verified-only").err())
        .contains("no key is loaded for chatgpt-agent", "definitions sync")
        .doesNotContain("nothing here");
    assertThat(classify("csv", "types.partner=verified-only").err())
        .contains("nothing here can verify ours");
    assertThat(classify("csv", "impostor=deny").err()).contains("policy.impostor: no bot has");
    assertThat(classify("csv", "bots.googlebot=verified-only", "suspects=deny").err()).isEmpty();
  }

  @Test
  void violatorsAreDeniedOnceThereIsARobotsTxt() throws IOException {
    Path robots = Files.writeString(directory.resolve("robots.txt"), "User-agent: *\nDisallow: /b");
    List<String> policy = set("robots-violators=deny");

    Cli cli =
        Cli.runWith(LOG, Map.of(), "classify", "-", "--robots", "example.com=" + robots, policy);

    assertThat(words(cli.out())).contains("policy.robots-violators 1 20.0% 400 B");
    assertThat(cli.err()).doesNotContain("denies nobody");
    assertThat(classify("csv", "robots-violators=deny").err()).contains("denies nobody");
  }

  @Test
  void robotsTxtNamesTheDeniedAndNoBotThatMayBeGenuine() {
    Cli cli =
        export(
            "robots",
            "types.ai-training=deny",
            "bots.ccbot=allow",
            "types.search=verified-only",
            "exempt-paths=/terms,/open/");

    assertThat(cli.out())
        .contains("User-agent: GPTBot\n", "User-agent: Google-Extended\n")
        .doesNotContain("CCBot", "Googlebot", "ZmEu")
        .endsWith("Allow: /terms$\nAllow: /open/\nDisallow: /\n");
    assertThat(export("robots").out()).doesNotContain("Disallow");
    assertThat(export("robots", "bots.googlebot=deny").err()).contains("will obey", "applebot");
  }

  @Test
  void anExportSaysWhatItLeavesOut() {
    Cli robots = export("robots", "types.odd=deny");
    assertThat(robots.out()).doesNotContain("Allow");
    assertThat(robots.err()).contains("for want of robotsTokens: odd");

    Cli nginx = export("nginx", "types.odd=deny", "undefined=deny");
    assertThat(nginx.out()).contains("x\\\\x0aAllow").doesNotContain("<uri>");
    assertThat(nginx.err()).contains("left out for odd", "policy.undefined is left out");
  }

  private Cli classify(String output, String... policy) {
    return Cli.runWith(
        LOG,
        Map.of(),
        "classify",
        "-",
        "--output",
        output,
        "--definitions",
        definitions,
        set(policy));
  }

  private Cli export(String format, String... policy) {
    return Cli.run(
        "policy", "export", "--format", format, "--definitions", definitions, set(policy));
  }

  private static List<String> set(String... policy) {
    return Stream.of(policy).flatMap(each -> Stream.of("--set", "policy." + each)).toList();
  }

  private static String words(String text) {
    return text.replaceAll("\\s+", " ");
  }

  private static String line(String ip, String path, int bytes, String agent) {
    return "%s - - [01/Mar/2026:12:00:00 +0000] \"GET %s HTTP/1.1\" 200 %d \"-\" \"%s\"\n"
        .formatted(ip, path, bytes, agent);
  }
}
