package dev.botsieve.cli;

import static dev.botsieve.server.service.RunningService.soon;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.botsieve.classify.behaviour.Visits;
import dev.botsieve.kafka.cluster.Sandbox;
import dev.botsieve.kafka.cluster.TopicReader;
import dev.botsieve.kafka.cluster.Topics;
import dev.botsieve.server.service.Calls;
import dev.botsieve.server.service.RunningService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
  private static final Instant START =
      Instant.now().minus(3, ChronoUnit.HOURS).truncatedTo(ChronoUnit.SECONDS);
  private static final byte[] PERSON =
      "{\"ip\":\"192.0.2.9\",\"userAgent\":\"%s\",\"path\":\"/new\"}"
          .formatted(Visits.CHROME)
          .getBytes(UTF_8);

  private final Sandbox sandbox = new Sandbox().createTopics();
  private final Topics topics = sandbox.topics();

  @TempDir Path data;

  @Test
  void aReplayRepeatsTheJobsVerdictsButForTodaysDefinitionsAndLeavesTheJobAlone()
      throws IOException {
    Path table = data.resolve("networks.tsv");
    Files.writeString(table, "198.51.100.0\t198.51.100.255\t64500\tZZ\tMoth Hosting\n");
    String web = sandbox.createInput("web", 3);
    sandbox.set("network.databases", table.toString()).set("privacy.mask-addresses", "true");
    sandbox.set("input.topics", web + "," + topics.requests());
    sandbox.send(web, 2, START, visit("192.0.2.1", "/a"));
    sandbox.send(web, 0, START, "no request");
    sandbox.send(topics.requests(), "198.51.100.7", visit("198.51.100.7", "/b"));
    sandbox.send(
        topics.requests(),
        "k",
        "{'userAgent':'GPTBot/1.2','eventId':'own','path':'/.env','status':404}");

    try (RunningService running = RunningService.start(sandbox, data)) {
      var live = soon().until(() -> sandbox.values(topics.classified()), all -> all.size() == 3);
      awaitList(running, "/b", "/a");
      Cli same = replay("--since", "P1D");

      assertThat(same.err())
          .contains("replayed 3 requests", "; 1 rejected", web + ", partition 0, offset 0: ");
      assertThat(same.exit()).isZero();
      assertThat(sandbox.values(topics.replayed()))
          .containsExactlyInAnyOrderElementsOf(live)
          .anyMatch(verdict -> verdict.path("asn").asInt() == 64500)
          .anyMatch(verdict -> verdict.path("signals").toString().contains("secret-probe"));
      assertThat(keys(topics.replayed()))
          .isEqualTo(keys(topics.classified()))
          .doesNotContain("198.51.100.7");

      sandbox.send(topics.definitions(), "own/a", "{'botId':'a','ranges':['192.0.2.1']}");
      replay("--since", START, "--until", START.plusSeconds(1));

      assertThat(sandbox.values(topics.replayed()))
          .hasSize(4)
          .filteredOn(verdict -> verdict.path("botId").asText().equals("a"))
          .map(ReplayCommandTest::id)
          .containsExactly(web + "-2-0");
      assertThat(running.http().metric("botsieve_events_read_total")).isEqualTo(4);
      assertThat(running.http().metric("botsieve_mru_updates_total")).isEqualTo(2);
      assertThat(sandbox.records(topics.classified())).hasSize(3);
      assertThat(sandbox.records(topics.rejectedRequests())).hasSize(1);
      assertThat(topics.verdicts()).flatMap(sandbox::records).hasSize(1);
    }
  }

  @Test
  void itSelectsByTimestampsInAnyOrderAndSaysWhatKafkaHasDeleted() throws Exception {
    for (int second : new int[] {15, 9, 10, 20, 5, 19}) {
      sandbox.send(topics.requests(), 0, START.plusSeconds(second), visit("192.0.2.1", "/a"));
    }
    try (Admin admin = sandbox.admin()) {
      var first = new TopicPartition(topics.requests(), 0);
      admin.deleteRecords(Map.of(first, RecordsToDelete.beforeOffset(1))).all().get();
    }
    String unmade = topics.prefix() + "again";
    sandbox.set("topics.names.classified-events-replayed", unmade);

    Cli span = replay("--since", START.plusSeconds(10), "--until", START.plusSeconds(20));

    assertThat(span.err()).doesNotContain("warning");
    assertThat(sandbox.values(unmade))
        .map(ReplayCommandTest::id)
        .containsExactlyInAnyOrder(topics.requests() + "-0-2", topics.requests() + "-0-5");
    assertThat(replay("--since", "1h").err()).contains("replayed 0 requests");
    assertThat(replay("--since", "1900-01-01").err()).contains("has deleted", "replayed 5");
  }

  @Test
  void whatArrivesAfterTheStartIsLeftOut() {
    sandbox.send(topics.requests(), 0, null, "before");
    List<String> read = new ArrayList<>();
    try (TopicReader reader = new TopicReader(sandbox.cluster(), List.of(topics.requests()))) {
      reader.stopAtPresentEnd();
      sandbox.send(topics.requests(), 0, null, "after");
      sandbox.send(topics.requests(), 1, null, "after");
      reader.readToEnd(record -> read.add(new String(record.value())));
    }
    assertThat(read).containsExactly("before");
  }

  @Test
  void aRewindWritesVerdictsAgainAndLosesNoListUndoesNoClearAndCountsNothingTwice() {
    sandbox.set("behaviour.enabled", "true").set("processing.guarantee", "exactly-once");
    sandbox.send(topics.requests(), 0, START, visit("192.0.2.1", "/before"));
    sandbox.send(topics.requests(), 0, START.plusSeconds(60), visit("192.0.2.1", "/cleared"));
    sandbox.send(topics.requests(), 1, START.plusSeconds(60), "no request");
    String guess =
        "{'ip':'203.0.113.7','userAgent':'%s','method':'POST','path':'/wp-login.php','status':200}";
    for (int i = 0; i < 12; i++) {
      sandbox.send(topics.requests(), 1, START.plusSeconds(60), guess.formatted(Visits.CHROME));
    }
    try (RunningService running = RunningService.start(sandbox, data)) {
      awaitList(running, "/cleared", "/before");
      running.http().call("DELETE", Calls.mru("ann") + "?item=/cleared", "");
      running.http().call("POST", Calls.mru("ann") + "?item=added", "");
      soon().until(() -> running.http().metric("botsieve_behaviour_requests_total") == 14);

      Cli refused = rewind();
      assertThat(refused.err()).contains("the job is running");
      assertThat(refused.exit()).isOne();
    }
    assertThat(rewind("--dry-run").err()).contains("would read");
    assertThat(rewind().out())
        .contains("partition 0: offset 2 -> 1", "partition 1: offset 13 -> 0");
    // Further back, before the job has caught up.
    assertThat(Cli.run("rewind", "--to", START, sandbox.args()).out()).contains("offset 1 -> 0");
    var copied = new ProducerRecord<byte[], byte[]>(topics.requests(), 0, null, PERSON);
    copied.headers().add("botsieve.repeat", "true".getBytes(UTF_8));
    sandbox.send(List.of(copied));

    try (RunningService running = RunningService.start(sandbox, data)) {
      Calls http = running.http();
      soon().until(() -> http.metric("botsieve_events_read_total") == 16);
      soon().until(() -> http.metric("botsieve_mru_updates_total") == 2);
      soon().until(() -> http.metric("botsieve_behaviour_requests_total") > 0);
      soon().until(() -> sandbox.records(topics.classified()).size() == 29);
      soon().until(() -> http.get("/v1/stats/requests").text().contains("/new"));
      soon().until(() -> http.get("/v1/stats").json().findPath("unread").asLong(-1) == 0);

      awaitList(running, "added", "/before");
      assertThat(http.get("/v1/stats?window=all").json().findPath("requests").asInt())
          .isEqualTo(15);
      assertThat(http.metric("botsieve_behaviour_requests_total")).isOne();
      assertThat(http.metric("botsieve_events_classified_total")).isOne();
      assertThat(http.metric("botsieve_events_rejected_total")).isZero();
      assertThat(http.metric("botsieve_events_repeated_total")).isEqualTo(15);
    }
    assertThat(sandbox.records(topics.classified()))
        .filteredOn(record -> record.headers().lastHeader("botsieve.repeat") != null)
        .hasSize(14);
    assertThat(sandbox.records(topics.rejectedRequests()))
        .map(record -> record.headers().lastHeader("botsieve.repeat") != null)
        .containsExactlyInAnyOrder(false, true);
    assertThat(sandbox.values(topics.suspects())).isEmpty();
  }

  @Test
  void aRewindSkipsUnreadRecordsOnlyIfAsked() {
    sandbox.send(topics.requests(), 0, START, "old");

    assertThat(rewind().out()).contains("partition 0: offset 0 -> 0");
    assertThat(rewind("--skip-unread").out()).contains("partition 0: offset 0 -> 1");
    assertThat(rewind().out()).contains("partition 0: offset 1 -> 1");
  }

  private Cli replay(Object... options) {
    return Cli.run("replay", List.of(options), sandbox.args());
  }

  private Cli rewind(Object... options) {
    return Cli.run("rewind", "--to", START.plusSeconds(30), List.of(options), sandbox.args());
  }

  private List<String> keys(String topic) {
    return sandbox.records(topic).stream()
        .map(record -> record.key() == null ? "" : new String(record.key()))
        .sorted()
        .toList();
  }

  private static String id(JsonNode verdict) {
    return verdict.at("/request/eventId").asText();
  }

  private static void awaitList(RunningService running, String... items) {
    soon()
        .untilAsserted(
            () ->
                assertThat(running.http().get(Calls.mru("ann")).itemIds()).containsExactly(items));
  }

  private static String visit(String address, String path) {
    return "{'ip':'%s','userAgent':'%s','userId':'ann','path':'%s'}"
        .formatted(address, Visits.CHROME, path);
  }
}
