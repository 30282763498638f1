package dev.botsieve.benchmark;

import static dev.botsieve.benchmark.Benchmarks.check;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.classify.address.Address;
import dev.botsieve.classify.network.Networks;
import dev.botsieve.classify.recognition.Classifier;
import dev.botsieve.classify.recognition.DefinitionIndex;
import dev.botsieve.classify.recognition.RecognitionSettings;
import dev.botsieve.cli.AllSettings;
import dev.botsieve.definitions.networks.NetworkSources;
import dev.botsieve.schema.RequestEvent;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "networks",
    description = "One verdict with no table, a usual one and a tenfold one.")
@State(Scope.Thread)
public class NetworksBenchmark implements Callable<Integer> {
  /** Ten times as many are a table's limit. */
  private static final int USUAL_ROWS = 400_000;

  private static final int ROWS_OF_A_NETWORK = 5;
  private static final int REQUESTS = 50_000;

  /** So few that all are remembered, which leaves the look-up its largest share of a verdict. */
  private static final int KNOWN_AGENTS = 200;

  @Mixin Inputs inputs = new Inputs();

  @Param("")
  public String agentFiles = "";

  @Param({"new", "known"})
  public String agent = "";

  @Param({"no table", "table", "tenfold table"})
  public String contender = "";

  private RequestEvent[] requests = {};
  private Classifier classifier;
  private int next;

  @Override
  public Integer call() throws Exception {
    checkAndWeigh(USUAL_ROWS);
    checkAndWeigh(10 * USUAL_ROWS);
    Figures figures =
        Jmh.run(
            getClass(),
            inputs,
            10,
            params -> params.getParam("agent") + " agent, " + params.getParam("contender"));
    figures.print("ns", 0);
    for (String kind : List.of("new agent, ", "known agent, ")) {
      figures.printRatio(kind + "table", kind + "no table");
      figures.printRatio(kind + "tenfold table", kind + "table");
    }
    return 0;
  }

  /** Each request comes from another row, at random. */
  @Setup
  public void prepare() throws Exception {
    inputs.agentFiles = agentFiles.lines().map(Path::of).toList();
    List<String> agents = inputs.agents();
    int kinds = Math.min(agents.size(), agent.equals("new") ? REQUESTS : KNOWN_AGENTS);
    int rows = contender.equals("tenfold table") ? 10 * USUAL_ROWS : USUAL_ROWS;
    Random random = new Random(3);
    requests =
        IntStream.range(0, REQUESTS)
            .mapToObj(
                i ->
                    ClassifierBenchmark.request(
                        first(random.nextInt(rows), rows).toString(), agents.get(i % kinds)))
            .toArray(RequestEvent[]::new);
    Settings settings = AllSettings.defaults();
    Networks networks =
        contender.equals("no table")
            ? Networks.NONE
            : NetworkSources.load(files(rows), System.err::println);
    classifier =
        agent.equals("new")
            ? Classifier.uncached(
                settings,
                new DefinitionIndex(RecognitionSettings.builtin(settings), List.of()),
                networks)
            : Classifier.of(settings, List.of(), networks);
  }

  @Benchmark
  public Object classify() {
    next = next + 1 == requests.length ? 0 : next + 1;
    return classifier.classify(requests[next]);
  }

  private static void checkAndWeigh(int rows) throws IOException {
    Settings files = files(rows);
    long before = ClassifierBenchmark.heap();
    long start = System.nanoTime();
    Networks networks = NetworkSources.load(files, System.err::println);
    System.out.printf(
        "A table of %d rows loads in %d ms and takes %d MB of heap%n",
        rows,
        (System.nanoTime() - start) / 1_000_000,
        (ClassifierBenchmark.heap() - before) / 1_000_000);
    for (int row = 0; row < rows; row++) {
      check(
          Long.valueOf(number(row, rows)).equals(networks.find(first(row, rows)).asn()),
          "row %d is missed",
          row);
    }
  }

  /** Shaped like a real table: a fifth is IPv6, and one network in a hundred is hosting. */
  private static Settings files(int rows) throws IOException {
    Path table = Files.createTempFile("networks", ".csv");
    Path list = Files.createTempFile("hosting", ".txt");
    List.of(table, list).forEach(file -> file.toFile().deleteOnExit());
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(table))) {
      for (int row = 0; row < rows; row++) {
        Address first = first(row, rows);
        Address last = new Address(first.high(), first.low() + 511);
        long number = number(row, rows);
        out.println(first + "," + last + "," + number + ",\"Network " + number + ", Inc.\"");
      }
    }
    Files.write(
        list,
        IntStream.range(1, rows / ROWS_OF_A_NETWORK / 100).mapToObj(i -> "AS" + 100 * i).toList());
    return AllSettings.defaults()
        .with("network.databases", table.toString())
        .with("network.hosting-lists", list.toString());
  }

  private static Address first(int row, int rows) {
    int v6 = row - rows / 5 * 4;
    return v6 < 0
        ? Address.v4((1L << 32) / rows * row + (1 << 24))
        : new Address((0x24L << 56) + ((long) v6 << 32), 0);
  }

  private static long number(int row, int rows) {
    return 1 + 7919L * row % (rows / ROWS_OF_A_NETWORK);
  }
}
