package dev.botsieve.cli;

import static dev.botsieve.server.service.RunningService.soon;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.definitions.importing.Lists;
import dev.botsieve.kafka.cluster.Sandbox;
import dev.botsieve.programs.Ports;
import dev.botsieve.server.service.Calls;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the commands in the manual's code blocks, and holds them to the output that it shows. Only
 * the places of files, the ports and the cluster are changed, and nothing is asked of the internet.
 * A YAML block that starts with a file's name as a comment is that file.
 */
class ManualCommandsTest {
  /** Up to a comment, a pipe or a redirection. */
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^(\\$ )?(?:\\./)?botsieve ((?:'[^']*'|[^'#|>\\n])+).*\\n");

  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
  private static final Pattern FILE =
      Pattern.compile("(?:/\\S*/)?([\\w.-]+\\.(?:log|gz|yaml|jsonl?|txt|db))$");
  private static final Pattern FILE_BLOCK = Pattern.compile("# (\\S+\\.yaml)\\n");
  private static final Set<String> WITHOUT_CLUSTER =
      Set.of("classify", "explain", "policy", "demo");
  private static final List<String> OFFLINE =
      List.of("--set=sync.feeds=off", "--set=network.free=false", "--set=verify.dns=off");

  /** A command's words, and the lines that the manual shows under it. */
  private record Example(List<String> words, List<String> shown) {
    boolean is(String command) {
      return words.get(0).equals(command);
    }

    boolean needsCluster() {
      return !WITHOUT_CLUSTER.contains(words.get(0)) && !words.contains("--embedded");
    }
  }

  @TempDir Path directory;
  private final List<Example> examples = new ArrayList<>();
  private List<ManualPage> pages = List.of();

  @BeforeEach
  void readTheManualAndMakeItsFiles() throws IOException {
    pages = ManualPage.all();
    blocks("sh|console").forEach(this::addExamples);
    for (String block : blocks("yaml").toList()) {
      Matcher name = FILE_BLOCK.matcher(block);
      if (name.lookingAt()) {
        write(name.group(1), block);
      }
    }
    String line =
        "192.0.2.7 - - [05/Jan/2026:10:00:00 +0000] \"GET / HTTP/1.1\" 200 5 \"-\" \"GPTBot/1.2\"\n";
    write("access.log", line);
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(directory.resolve("access.log.1.gz")))) {
      out.write(line.getBytes(UTF_8));
    }
    write("custom.log", Instant.now() + "|192.0.2.7|GET / HTTP/1.1|200|GPTBot/1.2\n");
    write("agents.jsonl", "{\"userAgent\": \"GPTBot/1.2\"}\n");
    write("googlebot.json", Lists.feed("192.0.2.0/27"));
    write("robots.txt", "User-agent: *\nDisallow: /cart\n");
    Files.copy(Path.of("ops/botsieve.yaml"), directory.resolve("botsieve.yaml"));
  }

  @Test
  void theCommandsThatNeedNoClusterRun() {
    List<Example> alone = examples.stream().filter(example -> !example.needsCluster()).toList();
    assertThat(alone).hasSizeGreaterThan(10);

    for (Example example : alone) {
      if (example.is("run")) {
        Cli job =
            startJob(example, List.of("--kafka-port=0", "--registry-port=0", "--http-port=0"));
        job.close();
        check(example, job);
      } else {
        check(example, start(example, example.is("demo") ? List.of("--seconds=0") : List.of()));
      }
    }
  }

  @Test
  void theCommandsAndCallsThatNeedAClusterRunAgainstOneJob() throws IOException {
    int port = Ports.free();
    List<String> cluster = new Sandbox().set("http.port", String.valueOf(port)).args();
    List<Example> left = new ArrayList<>(examples.stream().filter(Example::needsCluster).toList());
    assertThat(left).hasSizeGreaterThan(10);
    Example create = take(left, "topics");
    Example run = take(left, "run");
    Example rewind = take(left, "rewind");

    check(create, start(create, cluster));
    Cli job = startJob(run, cluster);
    try (job) {
      for (Example example : left) {
        check(
            example,
            example.words().contains("--follow")
                ? follow(example, cluster)
                : start(example, cluster));
      }
      Calls http = new Calls("http://127.0.0.1:" + port);
      assertThat(pages.stream().flatMap(page -> page.find("(?m)^curl 'localhost:8080(.*)'$")))
          .isNotEmpty()
          .allSatisfy(call -> assertThat(http.get(call.group(1)).status()).isEqualTo(200));
    }
    check(run, job);
    check(rewind, start(rewind, cluster));
  }

  @Test
  void everyExampleOfSettingsLoads() throws IOException {
    List<String> settings =
        blocks("yaml").filter(block -> block.lines().noneMatch(l -> l.startsWith("- "))).toList();
    assertThat(settings).hasSizeGreaterThan(10);

    for (String block : settings) {
      Cli cli = Cli.run("completion", "--config", write("example.yaml", block));
      assertThat(cli.exit()).as("%s%s", block, cli.err()).isZero();
    }
    assertThat(Cli.run("completion", "--config", write("example.yaml", "mru.lenght: 4")).exit())
        .as("the check notices a wrong key")
        .isNotZero();
  }

  private Stream<String> blocks(String languages) {
    return pages.stream().flatMap(page -> page.blocks(languages));
  }

  private void addExamples(String block) {
    for (Matcher command = COMMAND.matcher(block); command.find(); ) {
      List<String> words =
          WORD.matcher(command.group(2))
              .results()
              .map(word -> word.group(1) == null ? placed(word.group()) : word.group(1))
              .toList();
      String shown = command.group(1) == null ? "" : block.substring(command.end());
      examples.add(new Example(words, shown.lines().filter(line -> !line.equals("...")).toList()));
    }
  }

  private String placed(String word) {
    return FILE.matcher(word)
        .replaceFirst(file -> Matcher.quoteReplacement(directory.resolve(file.group(1)) + ""));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }

  private static Example take(List<Example> examples, String command) {
    Example first = examples.stream().filter(one -> one.is(command)).findFirst().orElseThrow();
    examples.removeIf(first::equals);
    return first;
  }

  private Cli start(Example example, List<String> more) {
    return Cli.start(
        example.words(),
        more,
        OFFLINE,
        "--set=verify.cache-dir=" + directory.resolve("cache"),
        "--set=data.dir=" + directory.resolve("data"));
  }

  private Cli startJob(Example example, List<String> more) {
    Cli job = start(example, more);
    try {
      soon().untilAsserted(() -> assertThat(job.err()).contains("Running"));
      return job;
    } catch (RuntimeException e) {
      job.close();
      throw e;
    }
  }

  /** Stops once it has saved a position, which it does after Kafka has taken the lines. */
  private Cli follow(Example example, List<String> cluster) throws IOException {
    Path state = Files.createDirectories(directory.resolve("positions"));
    try (Cli publish =
        start(
            example, Stream.concat(cluster.stream(), Stream.of("--state-dir=" + state)).toList())) {
      soon().untilAsserted(() -> assertThat(state).isDirectoryContaining("glob:**.json"));
      return publish;
    }
  }

  private static void check(Example example, Cli cli) {
    assertThat(cli.exit()).as("%s: %s", example.words(), cli.err()).isZero();
    if (!example.shown().isEmpty()) {
      assertThat(cli.out().lines()).containsSubsequence(example.shown());
    }
  }
}
