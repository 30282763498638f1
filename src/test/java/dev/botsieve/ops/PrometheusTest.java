package dev.botsieve.ops;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.botsieve.kafka.cluster.Sandbox;
import dev.botsieve.programs.Child;
import dev.botsieve.programs.Ports;
import dev.botsieve.programs.Program;
import dev.botsieve.server.service.Calls;
import dev.botsieve.server.service.RunningService;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real Prometheus, with the example's files, scrapes a job and answers the dashboard. */
@Tag("external")
class PrometheusTest {
  private static final String PERSON =
      "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0";

  private final Sandbox sandbox =
      new Sandbox().set("http.token", "writer").set("http.read-token", "reader").createTopics();
  private final int port = Ports.free();
  private final Calls api = new Calls("http://127.0.0.1:" + port + "/api/v1");

  @TempDir Path directory;

  @Test
  void everyPanelHasAFigureAndTheAlertsNoticeWhatIsWrong() throws IOException {
    String definitions = sandbox.topics().definitions();
    sandbox.send(definitions, "own/broken", "{");
    sandbox.send(
        definitions,
        "feed/gptbot",
        "{'botId':'gptbot','ranges':['192.0.2.0/24'],'rangesComplete':true,'rangesAsOf':'%s'}"
            .formatted(Instant.now().minus(Duration.ofHours(40))));
    JsonNode dashboard = Examples.json("grafana/botsieve.json");

    try (RunningService job = RunningService.start(sandbox, directory.resolve("data"));
        Child prometheus = start(job)) {
      prometheus.awaitLog("ready to receive web requests");
      eventually(() -> assertThat(values("up")).containsExactly(1.0));
      eventually(
          () -> {
            sendTraffic();
            assertThat(dashboard.findValuesAsText("expr"))
                .hasSizeGreaterThan(15)
                .allSatisfy(
                    query ->
                        assertThat(values(query))
                            .as(query)
                            .isNotEmpty()
                            .allMatch(Double::isFinite));
            assertThat(panel(dashboard, "Requests")).isPositive();
            assertThat(panel(dashboard, "Share of bots")).isBetween(0.7, 0.8);
            assertThat(panel(dashboard, "Instances processing")).isOne();
            assertThat(panel(dashboard, "Oldest address list") / 3600).isBetween(40.0, 41.0);
            assertThat(alerts())
                .containsExactlyInAnyOrder(
                    "BotsieveRejecting", "BotsieveInvalidDefinitions", "BotsieveStaleAddressLists");
          });
      String variable = dashboard.at("/templating/list/1/query").asText();
      assertThat(
              api.get(
                      variable.replaceAll(
                          "label_values\\((\\w+), (\\w+)\\)", "/label/$2/values?match%5B%5D=$1"))
                  .json()
                  .path("data"))
          .extracting(JsonNode::asText)
          .containsExactly("botsieve");
      assertThat(api.get("/rules").json().findValuesAsText("health")).containsOnly("ok");

      job.service().close();
      eventually(() -> assertThat(alerts()).contains("BotsieveDown"));
    }
  }

  private Child start(RunningService job) throws IOException {
    String example =
        Examples.adapted(
            "prometheus/prometheus.yml",
            Map.of(
                "localhost:8080", URI.create(job.service().url()).getAuthority(),
                "15s", "1s",
                "#authorization", "authorization",
                "/etc/prometheus/botsieve-token",
                    Files.writeString(directory.resolve("token"), "reader\n"),
                "alerts.yml", Examples.path("prometheus/alerts.yml")));
    Files.writeString(
        directory.resolve("prometheus.yml"), example + "global: {evaluation_interval: 1s}\n");
    return new Program(
            "prometheus",
            "--config.file=prometheus.yml",
            "--storage.tsdb.path=series",
            "--web.listen-address=127.0.0.1:" + port)
        .in(directory)
        .start();
  }

  /** Three bots, a person, and a record that is no request. */
  private void sendTraffic() {
    String bot = "{\"ip\":\"192.0.2.1\",\"userAgent\":\"GPTBot/1\"}";
    String person =
        "{\"ip\":\"198.51.100.1\",\"userAgent\":\"%s\",\"userId\":\"ann\",\"itemId\":\"a\"}";
    sandbox.send(
        Stream.of(bot, bot, bot, person.formatted(PERSON), "no request")
            .map(
                value ->
                    new ProducerRecord<byte[], byte[]>(
                        sandbox.topics().requests(), value.getBytes(UTF_8)))
            .toList());
  }

  private double panel(JsonNode dashboard, String title) {
    JsonNode panel =
        dashboard
            .path("panels")
            .valueStream()
            .filter(each -> each.path("title").asText().equals(title))
            .findFirst()
            .orElseThrow();
    return values(panel.findValue("expr").asText()).get(0);
  }

  /** With the variables filled in as Grafana would. */
  private List<Double> values(String query) {
    String filled = query.replace("$job", "botsieve").replace("$__rate_interval", "1m");
    Calls.Reply reply = api.get("/query?query=" + URLEncoder.encode(filled, UTF_8));
    assertThat(reply.status()).as(reply.text()).isEqualTo(200);
    return reply.json().findValues("value").stream().map(pair -> pair.get(1).asDouble()).toList();
  }

  /** Those whose condition holds. How long it must hold is for {@code alerts-test.yml}. */
  private List<String> alerts() {
    return api.get("/alerts").json().findValuesAsText("alertname");
  }

  private static void eventually(ThrowingRunnable check) {
    RunningService.soon().pollInterval(Duration.ofMillis(500)).untilAsserted(check);
  }
}
