package dev.botsieve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.botsieve.classify.behaviour.Visits;
import dev.botsieve.definitions.feeds.FeedServer;
import dev.botsieve.definitions.importing.Lists;
import dev.botsieve.programs.Program;
import dev.botsieve.wire.json.PlainJson;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassifyCommandTest {
  private static final String LINE =
      "192.0.2.1 - - [02/Mar/2026:09:00:00 +0000] \"GET /%s HTTP/1.1\" 200 5 \"-\" \"%s\"\n";

  @TempDir Path directory;

  private Path log(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }

  private Path guessing() throws IOException {
    List<String> lines =
        new Visits()
            .guess(30).requests().stream()
                .map(request -> new String(PlainJson.write(request), UTF_8))
                .toList();
    return Files.write(directory.resolve("guessing.log"), lines);
  }

  @Test
  void theDefaultIsASummaryThatAccountsForEveryLine() throws IOException {
    Path log = log("a.log", LINE.formatted("", "curl/8") + "\nnonsense\n");
    Path rejected = directory.resolve("rejected");
    Cli cli = Cli.run("classify", log, log, "--rejected", rejected);
    assertThat(cli.exit()).isZero();
    assertThat(cli.out()).startsWith("6 lines read = 2 classified + 2 rejected + 2 skipped\n");
    assertThat(cli.err()).contains("a.log:3");
    assertThat(rejected).hasContent("nonsense\nnonsense");
  }

  @Test
  void linesComeOutInInputOrderAcrossManyBatches() {
    List<String> paths = IntStream.range(0, 20_000).mapToObj(i -> "p" + i).toList();
    StringBuilder input = new StringBuilder();
    paths.forEach(path -> input.append(LINE.formatted(path, "curl/8")));
    Cli cli = Cli.runWith(input.toString(), Map.of(), "classify", "--output", "csv");
    assertThat(cli.out().lines().skip(1).map(line -> line.split(",")[7].substring(1)).toList())
        .isEqualTo(paths);
  }

  @ParameterizedTest
  @ValueSource(strings = {"summary", "html", "csv", "jsonl"})
  void suspectsGoToTheirFileWithEveryOutput(String output) throws IOException {
    Path file = directory.resolve("suspects.jsonl");
    Cli cli = Cli.run("classify", guessing(), "--output", output, "--suspects", file);
    assertThat(cli.exit()).isZero();
    assertThat(Files.readAllLines(file))
        .singleElement()
        .asString()
        .contains("\"clientIp\":\"203.0.113.7\"", "\"rule\":\"login-posts\"")
        .contains("\"sharedAddress\":false");
  }

  @Test
  void aSuspectIsListedAndKeepsItsVerdict() throws IOException {
    assertThat(Cli.run("classify", guessing()).out())
        .containsPattern("HUMAN +30 ")
        .containsPattern("203.0.113.7 +strong +30 +/wp-login.php")
        .containsPattern("Likely bots +30 ");
    assertThat(Cli.run("classify", guessing(), "--output=html").out())
        .contains("again and again.</p>", "Bots in guessing.log");
  }

  @Test
  void aStrongSuspectFindsItsRequestsThoughTheirAddressesAreMasked() throws IOException {
    assertThat(Cli.run("classify", guessing(), "--set=privacy.mask-addresses=true").out())
        .containsPattern("Likely bots +30 ")
        .containsPattern("203.0.113.7 +strong +30 ");
  }

  @Test
  void rejectedLinesAreMaskedToo() throws IOException {
    Path log =
        Files.writeString(guessing(), "203.0.113.77 said no more\n", StandardOpenOption.APPEND);
    Path kept = directory.resolve("kept");
    Cli cli = Cli.run("classify", log, "--rejected", kept, "--set=privacy.mask-addresses=true");

    assertThat(kept).hasContent("203.0.113.0 said no more");
    assertThat(cli.out() + cli.err()).contains("1 rejected").doesNotContain("203.0.113.77");
  }

  @Test
  void theRulesCanBeSwitchedOff() throws IOException {
    List<Object> off = List.of("classify", guessing(), "--set", "behaviour.enabled=false");
    assertThat(Cli.run(off).out())
        .contains("Behaviour was not watched")
        .doesNotContain("\nSuspects");
    assertThat(Cli.run(off, "--suspects", directory.resolve("none")).exit()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--suspects", "--rejected"})
  void aLogIsNeverOverwritten(String option) throws IOException {
    Path log = guessing();
    Cli cli = Cli.run("classify", log, option, directory.resolve("./guessing.log"));
    assertThat(cli.exit()).isEqualTo(2);
    assertThat(Files.readAllLines(log)).hasSize(30);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--suspects", "--rejected"})
  void aDefinitionsFileIsNeverOverwritten(String option) throws IOException {
    Path list = log("list.txt", "192.0.2.0/24\n");
    Cli cli = Cli.run("classify", guessing(), "--definitions", "mine=" + list, option, list);
    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains("would be overwritten");
    assertThat(list).hasContent("192.0.2.0/24");
  }

  @Test
  void anUnwritableSuspectsFileIsNamed() throws IOException {
    Cli cli = Cli.run("classify", guessing(), "--suspects", directory.resolve("no/where"));
    assertThat(cli.exit()).isEqualTo(1);
    assertThat(cli.err()).contains("cannot write", "no/where");
  }

  @Test
  void aFailingLogEndsTheRunAfterTheLinesBeforeIt() throws IOException {
    Path bad = log("bad.log", "nonsense\n");
    Cli cli = Cli.run("classify", "--output", "jsonl", guessing(), bad);
    assertThat(cli.exit()).isEqualTo(1);
    assertThat(cli.out()).hasLineCount(30);
    assertThat(cli.err()).contains("bad.log has no readable request");
  }

  @Test
  void ownDefinitionsCanReplaceTheCatalogue() throws IOException {
    Path log = log("a.log", LINE.formatted("", "Googlebot/2.1"));
    Path list = log("list.txt", "192.0.2.0/24\n");
    assertThat(Cli.run("classify", log, "--no-builtin", "--definitions", "mine=" + list).out())
        .contains("mine")
        .doesNotContain("googlebot");
  }

  @Test
  void feedsAreFetchedOnlyWithVerifyAndExposeAnImpostor() throws IOException {
    Path log = log("a.log", "{\"ip\": \"192.0.2.1\", \"userAgent\": \"GPTBot/1.2\"}\n");
    try (FeedServer mirror = new FeedServer()) {
      mirror.serve(FeedServer.GPTBOT, Lists.feed("198.51.100.0/24"));
      List<Object> classify =
          List.of(
              "classify",
              log,
              "--set=sync.feeds=" + mirror.url(),
              "--set=verify.cache-dir=" + directory);
      assertThat(Cli.run(classify).out()).contains("None was verified");
      assertThat(mirror.requests).isEmpty();
      assertThat(Cli.run(classify, "--verify").out()).contains("0 verified, 1 from impostors");
    }
  }

  @Test
  void aRealProcessAnswersALivePipeStartsNoKafkaAndIsQuietWhenItsReaderLeaves() throws Exception {
    Path classes = directory.resolve("classes");
    Path errors = directory.resolve("errors");
    Process process =
        java("jsonl", "-XX:TieredStopAtLevel=1", "-Xlog:class+init:file=" + classes)
            .redirectError(errors.toFile())
            .start();
    try {
      BufferedReader out = process.inputReader();
      process.outputWriter().append(LINE.formatted("first", "curl/8")).flush();
      await().atMost(1, MINUTES).until(out::ready);
      assertThat(out.readLine()).contains("/first");
      out.close();
      process.outputWriter().append(LINE.formatted("second", "curl/8")).flush();
      await().atMost(1, MINUTES).until(() -> !process.isAlive());
      assertThat(process.exitValue()).isZero();
    } finally {
      process.destroyForcibly();
    }
    assertThat(errors).isEmptyFile();
    assertThat(Files.readAllLines(classes))
        .anyMatch(line -> line.contains("Initializing 'dev/botsieve/report/rows/JsonLines"))
        .noneMatch(line -> line.contains("Initializing 'org/apache/kafka"));
  }

  /** Any of its tables would outgrow the heap if it kept every agent, path or client. */
  @Test
  @Tag("external")
  @Timeout(value = 15, unit = MINUTES)
  void millionsOfDifferentClientsFitASmallHeap() throws Exception {
    Path page = directory.resolve("page.html");
    Process process =
        java("html", "-Xmx256m").redirectErrorStream(true).redirectOutput(page.toFile()).start();
    try {
      try (Writer in = process.outputWriter()) {
        for (int i = 0; i < 4_000_000; i++) {
          String agent = i % 2 == 0 ? Visits.CHROME + i : "crawler-" + i + "-" + "x".repeat(100);
          String address = "11." + (i >> 16) + "." + (i >> 8 & 255) + "." + (i & 255);
          in.write(LINE.formatted(i, agent).replace("192.0.2.1", address));
        }
      }
      assertThat(process.waitFor(10, MINUTES)).isTrue();
      assertThat(process.exitValue()).isZero();
    } finally {
      process.destroyForcibly();
    }
    assertThat(page).content().contains("4,000,000 classified", "Approximate", "forgotten early");
  }

  /** {@code classify} of standard input, in a JVM of its own. */
  private static ProcessBuilder java(String output, String... options) {
    return Program.java(List.of(options), Main.class, "classify", "--output", output).builder();
  }
}
