package dev.botsieve.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.botsieve.cli.Main;
import dev.botsieve.logs.reader.LogOptions;
import dev.botsieve.logs.reader.RecordParser;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.wire.json.PlainJson;
import dev.botsieve.wire.serde.RecordWriter;
import dev.botsieve.wire.serde.WireFormat;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.internals.RecordHeaders;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "job",
    description = "Events a second and processor time on one stream thread, beside baselines.")
final class JobBenchmark implements Callable<Integer> {
  static final String KEYED = "input.keyed-by-user=true";
  static final String BEHAVIOUR = "behaviour.enabled=true";

  private static final String ONCE = "processing.guarantee=exactly-once";
  private static final Job COPY = new Job("copy", CopyJob.class);
  private static final Job FAN_OUT = new Job("fan-out", FanOutJob.class);
  private static final Job PLAIN = new Job("botsieve", Main.class);
  private static final Job BY_USER = new Job("botsieve", Main.class, KEYED);
  private static final Job WATCHING = new Job("behaviour", Main.class, BEHAVIOUR);
  private static final Job SILENT_DNS = new Job("silent resolver", Main.class);

  /** The jobs on each list of inputs take turns with each other. */
  private static final List<List<Input>> RACES =
      List.of(
          List.of(Input.NO_USERS, Input.FORGED),
          List.of(Input.USERS, Input.MILLION_USERS),
          List.of(Input.CLIENTS, Input.TENFOLD_CLIENTS),
          List.of(Input.FALSE_CLAIMS),
          List.of(Input.JSON, Input.LINES));

  private static final String[][] RATIOS = {
    {"no users: botsieve", "no users: fan-out"},
    {"no users: prepared", "no users: fan-out"},
    {"no users: no avro", "no users: fan-out"},
    {"no users: behaviour", "no users: botsieve"},
    {"forged: botsieve", "no users: botsieve"},
    {"users: botsieve", "users: fan-out"},
    {"users: botsieve", "users: yauaa"},
    {"users: exactly once", "users: copy exactly once"},
    {"million users: botsieve", "users: botsieve"},
    {"clients: behaviour", "clients: botsieve"},
    {"tenfold clients: behaviour", "clients: behaviour"},
    {"false claims: silent resolver", "false claims: botsieve"}
  };

  private record Job(String name, Class<?> main, String... settings) {}

  /** An input, and the jobs that are run on it. */
  private enum Input {
    NO_USERS(
        0,
        0,
        COPY,
        FAN_OUT,
        new Job("prepared", PreparedJob.class),
        new Job("no avro", PreparedJob.Classifying.class),
        PLAIN,
        WATCHING),
    FORGED(0, 0, PLAIN),
    USERS(
        100_000,
        0,
        COPY,
        FAN_OUT,
        BY_USER,
        new Job("yauaa", YauaaJob.class),
        new Job("unkeyed", Main.class),
        new Job("copy exactly once", CopyJob.class, ONCE),
        new Job("exactly once", Main.class, KEYED, ONCE)),
    MILLION_USERS(1_000_000, 0, BY_USER),
    CLIENTS(0, 14_000, PLAIN, WATCHING),
    TENFOLD_CLIENTS(0, 140_000, WATCHING),
    FALSE_CLAIMS(0, 0, PLAIN, SILENT_DNS),
    JSON(100_000, 0, COPY, BY_USER),
    LINES(100_000, 0, COPY, BY_USER);

    final int users;

    /** 0 for the log's own. */
    final int clients;

    final List<Job> jobs;

    Input(int users, int clients, Job... jobs) {
      this.users = users;
      this.clients = clients;
      this.jobs = List.of(jobs);
    }

    String title(Job job) {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ') + ": " + job.name;
    }
  }

  @Mixin Inputs inputs = new Inputs();

  @Option(names = "--events", description = "Of each job. Two thirds only warm the JVM up.")
  int events = 9_000_000;

  @Option(names = "--only", description = "Runs only those whose title has this pattern.")
  Pattern only = Pattern.compile("");

  @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A setting for every job.")
  List<String> settings = new ArrayList<>();

  private final Figures rates = new Figures();
  private final Figures cpu = new Figures();
  private final Figures heaps = new Figures();

  @Override
  public Integer call() throws Exception {
    try (Stage stage = new Stage()) {
      for (List<Input> race : RACES) {
        run(stage, race);
      }
    }
    rates.print("events/s", 0);
    cpu.print("ns of the job's processor time an event", 0);
    heaps.print("MB of live heap", 0);
    for (Input input : Input.values()) {
      input.jobs.stream()
          .skip(1)
          .forEach(job -> rates.printRatioByRound(input.title(job), input.title(COPY)));
    }
    for (String[] pair : RATIOS) {
      rates.printRatioByRound(pair[0], pair[1]);
    }
    return 0;
  }

  private void run(Stage stage, List<Input> race) throws Exception {
    List<Contender> field = new ArrayList<>();
    List<String> published = new ArrayList<>();
    try (DatagramSocket silent = new DatagramSocket(0, InetAddress.getByName("127.0.0.1"))) {
      int size = race.stream().mapToInt(input -> chosen(input).size()).sum();
      for (Input input : race) {
        if (chosen(input).isEmpty()) {
          continue;
        }
        String topic = "requests-" + input;
        published.add(topic);
        Expected expected = publish(stage, input, topic);
        for (Job job : chosen(input)) {
          List<String> own = settingsOf(job, size, silent);
          if (input == Input.FORGED) {
            own.add(Forgeries.define(stage));
          }
          field.add(new Contender(stage, input.title(job), job.main, own, topic, expected));
          var unused = field.get(field.size() - 1).runUntil(warmUp() * 9 / 10);
        }
      }
      takeTurns(field);
      for (Contender each : field) {
        each.finish();
        heaps.add(each.title, each.running.liveHeapBytes() / 1e6);
        checkItWasTried(each, silent);
        each.running.freeze();
      }
    } finally {
      field.forEach(Contender::close);
    }
    stage.empty(published);
  }

  /** The behaviour stage runs some of its code first after an hour of requests, or 3.6 million. */
  private long warmUp() {
    return events * 2L / 3;
  }

  /** The last twentieth is left out, since a job slows down as its partitions run dry. */
  private void takeTurns(List<Contender> field) {
    // A job is slow after a long freeze, so the first turn does not count.
    for (Contender each : field) {
      var unused = each.runUntil(warmUp());
    }
    for (int round = 1; round <= inputs.rounds; round++) {
      long mark = warmUp() + (events * 19L / 20 - warmUp()) * round / inputs.rounds;
      for (Contender each : field) {
        Contender.Turn turn = each.runUntil(mark);
        rates.add(each.title, turn.eventsPerSecond());
        cpu.add(each.title, turn.cpuNanosPerEvent());
      }
    }
  }

  private List<Job> chosen(Input input) {
    return input.jobs.stream().filter(job -> only.matcher(input.title(job)).find()).toList();
  }

  private List<String> settingsOf(Job job, int contenders, DatagramSocket resolver) {
    List<String> all = new ArrayList<>(List.of(job.settings));
    // The history's 5% of a core are of the clock's time, which runs on while the job is frozen.
    all.add("history.cpu-percent=" + (5 + contenders - 1) / contenders);
    if (job == SILENT_DNS) {
      all.add("verify.dns=127.0.0.1:" + resolver.getLocalPort());
    }
    all.addAll(settings);
    return all;
  }

  private void checkItWasTried(Contender job, DatagramSocket resolver) throws IOException {
    if (job.title.equals(Input.FALSE_CLAIMS.title(SILENT_DNS))) {
      resolver.setSoTimeout(1_000);
      // Fails unless the job has asked.
      resolver.receive(new DatagramPacket(new byte[512], 512));
    } else if (job.title.equals(Input.FORGED.title(PLAIN))) {
      double unchecked = job.running.metric("botsieve_signatures_unchecked_total");
      Benchmarks.check(unchecked > 0, "no signature reached the budget");
      System.err.printf(Locale.ROOT, "  %,.0f signatures were checked%n", events - unchecked);
    }
  }

  private Expected publish(Stage stage, Input input, String topic) throws Exception {
    Workload workload = new Workload(inputs, input.users, input.clients);
    RecordParser parser = new RecordParser(LogOptions.defaults());
    stage.createTopics(List.of("topics.names.request-events=" + topic));
    // This waits for the new partitions' leaders. A first batch that comes sooner can be lost.
    Benchmarks.check(stage.written(topic) == 0, "%s is not empty", topic);
    Expected expected = new Expected();
    try (WireFormat wire = WireFormat.open(stage.settings);
        var producer = stage.producer(100)) {
      RecordWriter<RequestEvent> avro = wire.writer(RequestEvent.class);
      for (int i = 0; i < events; i++) {
        RequestEvent request = workload.request(i);
        if (input == Input.FALSE_CLAIMS) {
          Workload.claimFalsely(request);
        }
        // The verdicts must be those of the same requests with no signature.
        RequestEvent unsigned = input == Input.FORGED ? workload.request(i) : request;
        if (input == Input.FORGED) {
          Forgeries.addTo(request);
        }
        byte[] value =
            switch (input) {
              case JSON -> PlainJson.write(request);
              case LINES -> workload.line(i).getBytes(UTF_8);
              default -> avro.write(topic, new RecordHeaders(), request);
            };
        expected.add(input == Input.LINES ? parser.parse(value) : unsigned, value);
        // Without a user the partition goes by turns, so that all fill evenly.
        String user = request.getUserId();
        var unused =
            producer.send(
                user == null
                    ? new ProducerRecord<>(topic, i % Stage.PARTITIONS, null, value)
                    : new ProducerRecord<>(topic, user.getBytes(UTF_8), value));
      }
    }
    Benchmarks.check(stage.written(topic) == events, "some requests did not reach %s", topic);
    return expected;
  }
}
