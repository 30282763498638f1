package dev.botsieve.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.base.terminal.StoppedException;
import dev.botsieve.base.terminal.Terminal;
import dev.botsieve.base.text.Printable;
import dev.botsieve.classify.behaviour.BehaviourSettings;
import dev.botsieve.classify.bots.DefinitionJson;
import dev.botsieve.kafka.cluster.Cluster;
import dev.botsieve.kafka.cluster.ClusterSettings;
import dev.botsieve.kafka.embedded.EmbeddedStack;
import dev.botsieve.kafka.embedded.StackSetup;
import dev.botsieve.logs.files.LineCounts;
import dev.botsieve.logs.files.NamedLogs;
import dev.botsieve.logs.shipping.RequestSender;
import dev.botsieve.report.output.ReadSummary;
import dev.botsieve.report.output.Report;
import dev.botsieve.report.pages.Overview;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.server.http.HttpApi;
import dev.botsieve.server.http.HttpSettings;
import dev.botsieve.server.http.MruClient;
import dev.botsieve.server.service.Service;
import dev.botsieve.server.service.ServiceWatch;
import dev.botsieve.stream.job.JobSettings;
import dev.botsieve.wire.serde.SerdeSettings;
import dev.botsieve.wire.serde.WireFormat;
import io.micrometer.core.instrument.Counter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.utils.Utils;

/** Puts requests through a running job, and prints what comes out of Kafka and the store. */
public final class Demo implements AutoCloseable {
  /** Where the broker and the registry listen; 0 is any free port. */
  public record Ports(int kafka, int registry) {}

  /** They take 100 minutes, so that most of their visits have ended and can be judged. */
  private static final int FIRST_REQUESTS = 6_000;

  private static final Duration SPACING = Duration.ofSeconds(1);

  private final Settings settings;
  private final Terminal terminal;
  private final Cluster cluster;
  private final Service service;
  private Instant due = Instant.now().minus(SPACING.multipliedBy(FIRST_REQUESTS));
  private final Traffic traffic = new Traffic(due);

  private Demo(Settings settings, Terminal terminal) {
    this.settings = settings;
    this.terminal = terminal;
    cluster = new Cluster(settings);
    service = new Service(settings);
  }

  /**
   * Starts everything, prints the results, and keeps the job running until the end or Ctrl-C. With
   * no log named, the traffic is made up.
   */
  public static void run(
      NamedLogs logs, Settings given, Terminal terminal, Ports ports, Instant end)
      throws IOException {
    Settings settings =
        given
            .withDefault(HttpSettings.PORT.key(), "0")
            .withDefault(BehaviourSettings.ENABLED.key(), "true");
    HttpApi.check(settings);
    logs.checkedSize();
    terminal.stop().watch();
    terminal.note("Starting Kafka, a schema registry and the job...");
    Path directory = Files.createTempDirectory("botsieve-demo");
    Path data = directory.resolve("data");
    Settings local = settings.with(JobSettings.DATA_DIR.key(), data.toString());
    if (logs.names().isEmpty()) {
      local = Traffic.withNetworks(local, directory);
    }
    try (EmbeddedStack stack = EmbeddedStack.start(data, ports.kafka(), ports.registry());
        Demo demo = new Demo(StackSetup.prepare(stack, local), terminal)) {
      demo.show(logs, end);
    } catch (StoppedException e) {
      terminal.note("Stopped before the results.");
    } finally {
      Utils.delete(directory.toFile());
    }
  }

  private void show(NamedLogs logs, Instant end) throws IOException {
    boolean generated = logs.names().isEmpty();
    Report summary = Overview.summary(terminal.out(), settings);
    try (WireFormat wire = WireFormat.open(settings);
        RequestSender sender =
            new RequestSender(settings, cluster, wire.writer(RequestEvent.class), terminal, false);
        ReadBack results = new ReadBack(cluster, wire, settings, summary)) {
      LineCounts input =
          generated
              ? generate(sender)
              : logs.read(settings, terminal, sender::send, () -> await(() -> true));
      sender.flush();
      await(() -> results.accountsFor(input.requests()) && applied() >= results.registrations());
      print(results, input, summary);
      printAddresses();
      ServiceWatch.await(
          service,
          terminal.stop(),
          () -> {
            while (generated && due.isBefore(Instant.now())) {
              sendNext(sender);
            }
            return Instant.now().isAfter(end);
          });
    }
  }

  @Override
  public void close() {
    service.close();
  }

  private LineCounts generate(RequestSender sender) {
    String topic = cluster.topics().definitions();
    var definitions = Traffic.definitions(Instant.now());
    try (var producer = cluster.producer(Map.of())) {
      definitions.forEach(
          (key, value) -> {
            var record =
                new ProducerRecord<>(topic, key.getBytes(UTF_8), DefinitionJson.write(value));
            cluster.await(producer.send(record), "write to " + topic);
          });
    }
    await(() -> service.job().isReady() && isInForce(definitions.size() - 1));
    for (int left = FIRST_REQUESTS; left > 0; left--) {
      sendNext(sender);
    }
    return new LineCounts(FIRST_REQUESTS, 0, 0);
  }

  private void sendNext(RequestSender sender) {
    sender.send(traffic.next(due));
    due = due.plus(SPACING);
  }

  private boolean isInForce(long offset) {
    try {
      return service.job().resources().definitions().awaitInForce(0, offset, Duration.ZERO);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private void print(ReadBack results, LineCounts input, Report summary) throws IOException {
    terminal.print("Verdicts, as read back from " + cluster.topics().classified());
    results.samples().forEach(line -> terminal.print("  " + line));
    terminal.print("");
    long rejected = input.rejected() + results.rejected();
    results.endVisits();
    summary.finish(
        new ReadSummary(
            List.of(), results.classified(), rejected, input.skipped(), results.isWatching()));
    terminal.print("");
    terminal.print(
        "Records in the handlers' topics" + (results.handled().isEmpty() ? ": none" : ""));
    results.handled().forEach((topic, n) -> terminal.print("  %-28s %8s".formatted(topic, n)));
    terminal.print("");
    results
        .user()
        .ifPresentOrElse(
            this::printList,
            () -> terminal.print("No MRU list: no person's page view or item had a user id."));
    terminal.print("");
    terminal.print(
        "%s requests published = %s classified + %s rejected by the job"
            .formatted(input.requests(), results.classified(), results.rejected()));
  }

  private void printList(String user) {
    terminal.print("MRU lists of " + Printable.of(user) + ", from the RocksDB store");
    MruClient client = new MruClient(settings.with(HttpSettings.URL.key(), service.url()));
    for (JsonNode item : client.list(user, null, null).path("items")) {
      terminal.print(
          "  %-24s  %-8s  %s"
              .formatted(
                  item.path("time").asText(),
                  Printable.of(item.path("itemType").asText()),
                  Printable.of(item.path("itemId").asText(), 80)));
    }
  }

  private void printAddresses() {
    terminal.print("");
    terminal.print("Dashboard:        " + service.url() + "/");
    terminal.print("Kafka:            " + settings.get(ClusterSettings.BOOTSTRAP_SERVERS));
    terminal.print("Schema registry:  " + settings.get(SerdeSettings.REGISTRY_URL));
    terminal.flush();
    terminal.note("Ctrl-C stops it.");
  }

  /** How many updates have reached the store. */
  private double applied() {
    Counter updates = service.job().resources().meters().find("botsieve.mru.updates").counter();
    return updates == null ? 0 : updates.count();
  }

  private void await(BooleanSupplier condition) {
    if (terminal.stop().isRequested() || !ServiceWatch.await(service, terminal.stop(), condition)) {
      throw new StoppedException();
    }
  }
}
