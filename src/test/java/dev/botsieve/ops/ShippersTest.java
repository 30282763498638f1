package dev.botsieve.ops;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.botsieve.cli.AllSettings;
import dev.botsieve.kafka.cluster.ClusterSettings;
import dev.botsieve.kafka.cluster.Sandbox;
import dev.botsieve.kafka.cluster.Topics;
import dev.botsieve.logs.fields.UnreadableException;
import dev.botsieve.logs.reader.LogOptions;
import dev.botsieve.logs.reader.RecordParser;
import dev.botsieve.programs.Program;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.server.service.RunningService;
import dev.botsieve.wire.json.PlainJson;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The shippers that the build cannot install. Each record is made as the shipper's manual says that
 * the example's settings make it, and is read by the job's parser.
 */
class ShippersTest {
  static String[] lines() {
    return new String[] {
      "203.0.113.9 - ann [05/Mar/2024:10:00:00 +0000] \"GET /a HTTP/1.1\" 200 5 \"-\""
          + " \"Odd \\x22agent\\x22\"",
      "{\"time\":\"2024-03-05T10:00:00+00:00\",\"remote_addr\":\"203.0.113.9\",\"remote_user\":"
          + "\"ann\",\"request\":\"GET /a HTTP/1.1\",\"http_user_agent\":\"Odd \\\"agent\\\"\"}"
    };
  }

  @ParameterizedTest
  @MethodSource("lines")
  void vectorSendsTheLine(String line) throws Exception {
    JsonNode file = Examples.yaml("shippers/vector.yaml").get(0);
    JsonNode sink = file.at("/sinks/botsieve");

    assertThat(file.path("sources").has(sink.at("/inputs/0").asText())).isTrue();
    assertThat(sink.at("/encoding/codec").asText()).isEqualTo("text");
    assertRead(sink.path("topic"), line);
  }

  @ParameterizedTest
  @MethodSource("lines")
  void fluentBitSendsTheLineInAnEnvelopeWithItsOwnTime(String line) throws Exception {
    JsonNode pipeline = Examples.yaml("shippers/fluent-bit.yaml").get(0).path("pipeline");
    JsonNode input = pipeline.at("/inputs/0");
    JsonNode output = pipeline.at("/outputs/0");
    String record =
        envelope(
            output.path("timestamp_key").asText("@timestamp"),
            input.path("key").asText("log"),
            line);

    assertThat(output.path("match")).isEqualTo(input.path("tag"));
    assertThat(output.path("format").asText()).isEqualTo("json");
    assertRead(output.path("topics"), record);
  }

  @ParameterizedTest
  @MethodSource("lines")
  void filebeatSendsTheLine(String line) throws Exception {
    JsonNode output = Examples.yaml("shippers/filebeat.yml").get(0).path("output.kafka");

    assertRead(
        output.path("topic"),
        output.at("/codec.format/string").asText().replace("%{[message]}", line));
  }

  /** Left out, each of these would have the shipper drop or skip lines. */
  @ParameterizedTest
  @CsvSource({
    "fluent-bit.yaml, /pipeline/outputs/0/retry_limit, no_limits",
    "fluent-bit.yaml, /pipeline/outputs/0/rdkafka.message.timeout.ms, 0",
    "fluent-bit.yaml, /pipeline/inputs/0/storage.type, filesystem",
    "fluent-bit.yaml, /service/storage.path, /var/lib/fluent-bit/botsieve",
    "fluent-bit.yaml, /pipeline/inputs/0/read_from_head, true",
    "fluent-bit.yaml, /pipeline/inputs/0/skip_long_lines, true",
    "vector.yaml, /sinks/botsieve/message_timeout_ms, 0",
    "vector.yaml, /sinks/botsieve/acknowledgements/enabled, true",
    "vector.yaml, /sources/access_log/include/1, /var/log/nginx/access.log.1",
    "filebeat.yml, /output.kafka/required_acks, -1",
    "filebeat.yml, /filebeat.inputs/0/close.on_state_change.removed, false",
    "filebeat.yml, /filebeat.inputs/0/paths/1, /var/log/nginx/access.log.1"
  })
  void aDefaultThatLosesLinesIsOverridden(String file, String key, String value) throws Exception {
    assertThat(Examples.yaml("shippers/" + file).get(0).at(key).asText()).isEqualTo(value);
  }

  /** Fluent Bit and Vector send with librdkafka, as kcat does, which refuses a wrong setting. */
  @Test
  @Tag("external")
  void theirKafkaClientTakesTheirSettingsAndTheJobTheirRecords(@TempDir Path data)
      throws Exception {
    JsonNode output = Examples.yaml("shippers/fluent-bit.yaml").get(0).at("/pipeline/outputs/0");
    List<String> fluentBit =
        output
            .propertyStream()
            .filter(setting -> setting.getKey().startsWith("rdkafka."))
            .map(
                setting ->
                    setting.getKey().replace("rdkafka.", "-X") + "=" + setting.getValue().asText())
            .toList();
    JsonNode sink = Examples.yaml("shippers/vector.yaml").get(0).at("/sinks/botsieve");
    List<String> vector = new ArrayList<>();
    vector.add("-Xcompression.codec=" + sink.path("compression").asText());
    vector.add("-Xmessage.timeout.ms=" + sink.path("message_timeout_ms").asText());
    sink.path("librdkafka_options")
        .forEachEntry((key, value) -> vector.add("-X" + key + "=" + value.asText()));
    Sandbox sandbox = new Sandbox().createTopics();
    String brokers = sandbox.settings().get(ClusterSettings.BOOTSTRAP_SERVERS);
    List<String> kcat = List.of("kcat", "-P", "-b", brokers, "-t", sandbox.topics().requests());

    for (String line : lines()) {
      new Program(kcat, fluentBit).answer(envelope("@timestamp", "log", line) + "\n");
      new Program(kcat, vector).answer(line + "\n");
    }

    try (RunningService job = RunningService.start(sandbox, data)) {
      assertThat(
              RunningService.soon()
                  .until(
                      () -> sandbox.values(sandbox.topics().classified()), all -> all.size() == 4))
          .extracting(event -> event.at("/request/userAgent").asText())
          .containsOnly("Odd \"agent\"");
      assertThat(job.http().metric("botsieve_events_rejected_total")).isZero();
    }
  }

  private static String envelope(String timeKey, String lineKey, String line) {
    return PlainJson.mapper()
        .createObjectNode()
        .put(timeKey, 1_800_000_000.25)
        .put(lineKey, line)
        .toString();
  }

  private static void assertRead(JsonNode topic, String record) throws UnreadableException {
    RequestEvent request =
        new RecordParser(LogOptions.of(AllSettings.defaults())).parse(record.getBytes(UTF_8));

    assertThat(topic.asText()).isEqualTo(new Topics(AllSettings.defaults()).requests());
    assertThat(request)
        .extracting("ip", "userId", "path", "userAgent", "time")
        .containsExactly(
            "203.0.113.9", "ann", "/a", "Odd \"agent\"", Instant.parse("2024-03-05T10:00:00Z"));
  }
}
