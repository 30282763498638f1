package dev.botsieve.server.service;

import static dev.botsieve.server.service.RunningService.soon;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.botsieve.kafka.cluster.Sandbox;
import dev.botsieve.kafka.embedded.EmbeddedStack;
import dev.botsieve.kafka.embedded.StackSetup;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Opens what release 0.1.0 left of {@code run --embedded}: the broker's logs, the registry and
 * RocksDB. The script {@code write-data-dir}, beside the archive, says what that release was given.
 */
class ReleasedDataTest {
  private static final Instant THEN = Instant.parse("2026-01-31T12:00:00Z");
  private static final String BROWSER =
      "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0";
  private static final int OLD_VERDICTS = 31;

  @TempDir Path directory;

  @Test
  void itsDataDirectoryOpensWhole() throws IOException {
    upgrade(directory.resolve("data"));
  }

  @Test
  @Tag("external")
  void itsClusterServesAnInstanceWithNoLocalState() throws IOException {
    upgrade(directory.resolve("another machine"));
  }

  private void upgrade(Path state) throws IOException {
    try (EmbeddedStack stack = EmbeddedStack.start(unpack(), 0, 0)) {
      Sandbox kafka =
          new Sandbox(stack.bootstrapServers(), stack.registryUrl())
              .set("topics.prefix", "")
              .set("kafka.group.instance.id", "embedded")
              .set("behaviour.enabled", "true")
              .set("mru.publish", "true");
      keepOldRecords(kafka);
      Calls registry = new Calls(stack.registryUrl(), "Content-Type", "application/json");
      assertThat(registry.call("PUT", "/config", "{'compatibility':'FULL_TRANSITIVE'}").status())
          .isEqualTo(200);
      StackSetup.prepare(stack, kafka.settings());
      sendMore(kafka);

      try (RunningService running = RunningService.start(kafka, state)) {
        soon().until(() -> kafka.records("classified-events").size() >= OLD_VERDICTS + 14);
        soon().until(() -> loginSuspects(kafka).size() == 1);
        soon().until(() -> running.http().get(Calls.mru("ann")).itemIds().contains("/c"));

        assertThat(running.http().get(Calls.mru("ann")).itemIds())
            .containsExactly("sku-1", "/c", "/b", "/a");
        assertThat(running.http().get(Calls.mru("bob")).itemIds())
            .as("a clear holds against a late request")
            .isEmpty();
      }
      assertThat(Instant.parse(loginSuspects(kafka).get(0).path("time").asText()))
          .as("the 20th attempt, of which the release counted 12")
          .isEqualTo(THEN.plusSeconds(20));
      assertOldConsumersReadAll(kafka, registry);
    }
  }

  private static void assertOldConsumersReadAll(Sandbox kafka, Calls registry) throws IOException {
    List<GenericRecord> verdicts = readAsReleased(kafka, registry, "classified-events");
    assertThat(verdicts).as("none is classified twice").hasSize(OLD_VERDICTS + 14);
    assertThat(verdicts)
        .filteredOn(
            each -> "/defined".equals("" + ((GenericRecord) each.get("request")).get("path")))
        .map(each -> each.get("botId") + " " + each.get("identity") + " " + each.get("malicious"))
        .containsExactlyInAnyOrder(
            "scraper UNVERIFIED true",
            "moth UNVERIFIED false",
            "gptbot VERIFIED false",
            "null null false");
    assertThat(readAsReleased(kafka, registry, "bot-suspects"))
        .map(each -> each.get("rule").toString())
        .containsOnlyOnce("missing-paths", "login-posts");
    assertThat(readAsReleased(kafka, registry, "mru-lists")).isNotEmpty();
    for (String topic : List.of("classified-events", "bot-suspects")) {
      assertThat(registry.get("/subjects/" + topic + "-value/versions").text()).isEqualTo("[1,2]");
    }
  }

  private static void sendMore(Sandbox kafka) {
    send(kafka, 30, "203.0.113.20", "'ann'", "GET", "/c", BROWSER);
    send(kafka, 3, "203.0.113.21", "'bob'", "GET", "/gone", BROWSER);
    send(kafka, 31, "198.51.100.9", null, "GET", "/defined", BROWSER);
    send(kafka, 31, "203.0.113.30", null, "GET", "/defined", "MothBot/1");
    send(kafka, 31, "192.0.2.9", null, "GET", "/defined", "GPTBot/1.2");
    send(kafka, 31, "203.0.113.31", null, "GET", "/defined", "curl/8.5.0");
    for (int second = 13; second <= 20; second++) {
      send(kafka, second, "203.0.113.7", null, "POST", "/wp-login.php", BROWSER);
    }
  }

  private static void send(
      Sandbox kafka, int second, String ip, String user, String method, String path, String agent) {
    kafka.send(
        "request-events",
        ip,
        "{'time':'%s','ip':'%s','userId':%s,'method':'%s','path':'%s','status':200,'userAgent':'%s'}"
            .formatted(THEN.plusSeconds(second), ip, user, method, path, agent));
  }

  private static List<JsonNode> loginSuspects(Sandbox kafka) {
    return kafka.values("bot-suspects").stream()
        .filter(suspect -> suspect.path("rule").asText().equals("login-posts"))
        .toList();
  }

  /** With Avro's own reader, and the schema that the release registered. */
  private static List<GenericRecord> readAsReleased(Sandbox kafka, Calls registry, String topic)
      throws IOException {
    Schema released = schema(registry, "/subjects/" + topic + "-value/versions/1");
    List<GenericRecord> read = new ArrayList<>();
    for (var record : kafka.records(topic)) {
      byte[] value = record.value();
      if (value != null) {
        Schema written = schema(registry, "/schemas/ids/" + ByteBuffer.wrap(value).getInt(1));
        read.add(
            new GenericDatumReader<GenericRecord>(written, released)
                .read(null, DecoderFactory.get().binaryDecoder(value, 5, value.length - 5, null)));
      }
    }
    return read;
  }

  private static Schema schema(Calls registry, String path) {
    return new Schema.Parser().parse(registry.get(path).json().required("schema").asText());
  }

  /** The archive ages, and half a minute after its start the broker deletes what is a week old. */
  private static void keepOldRecords(Sandbox kafka) {
    var forever =
        new AlterConfigOp(new ConfigEntry("retention.ms", "-1"), AlterConfigOp.OpType.SET);
    try (Admin admin = kafka.admin()) {
      for (String topic : List.of("request-events", "classified-events", "bot-suspects")) {
        var resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        kafka
            .cluster()
            .await(admin.incrementalAlterConfigs(Map.of(resource, List.of(forever))).all(), "keep");
      }
    }
  }

  private Path unpack() throws IOException {
    Path data = directory.resolve("data");
    try (InputStream packed = getClass().getResourceAsStream("data-0.1.0.tar.gz");
        var archive = new TarArchiveInputStream(new GZIPInputStream(packed))) {
      for (var entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
        Path target = data.resolve(entry.getName()).normalize();
        if (entry.isDirectory()) {
          Files.createDirectories(target);
        } else {
          Files.copy(archive, target);
        }
      }
    }
    return data;
  }
}
