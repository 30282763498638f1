package dev.botsieve.kafka.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.cli.AllSettings;
import dev.botsieve.kafka.embedded.SharedStack;
import dev.botsieve.wire.json.MalformedRecordException;
import dev.botsieve.wire.json.PlainJson;
import dev.botsieve.wire.serde.WireFormat;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;

/** One test's own set of topics on a broker, with the settings that lead to them. */
public final class Sandbox {
  private static final AtomicInteger COUNT = new AtomicInteger();

  private final Map<String, String> values = new LinkedHashMap<>();

  /** On the shared stack, with no topics yet. */
  public Sandbox() {
    this(SharedStack.get().bootstrapServers(), SharedStack.get().registryUrl());
  }

  public Sandbox(String brokers, String registry) {
    set("kafka.bootstrap.servers", brokers);
    set("schema.registry.url", registry);
    set("topics.prefix", "t" + COUNT.incrementAndGet() + ".");
    set("topics.partitions", "2");
  }

  public Sandbox set(String key, String value) {
    values.put(key, value);
    return this;
  }

  public Sandbox createTopics() {
    try (TopicAdmin admin = cluster().admin()) {
      admin.createMissing();
    }
    return this;
  }

  /** Makes a topic as a team would, beside Botsieve's, and returns its name with the prefix. */
  public String createInput(String name, int partitions) {
    String topic = values.get("topics.prefix") + name;
    try (Admin admin = admin()) {
      var plan = new NewTopic(topic, partitions, (short) 1);
      cluster().await(admin.createTopics(List.of(plan)).all(), "create " + topic);
      await().pollInterval(Duration.ofMillis(20)).until(() -> partitions(topic).isPresent());
    }
    return topic;
  }

  public Optional<Integer> partitions(String topic) {
    try (TopicAdmin admin = cluster().admin()) {
      return admin.partitions(topic);
    }
  }

  /** The caller closes it. */
  public Admin admin() {
    return Admin.create(new HashMap<>(cluster().properties()));
  }

  public Settings settings() {
    Settings settings = AllSettings.defaults();
    for (var value : values.entrySet()) {
      settings = settings.with(value.getKey(), value.getValue());
    }
    return settings;
  }

  /** The settings as arguments of a command. */
  public List<String> args() {
    return values.entrySet().stream().map(value -> "--set=" + value).toList();
  }

  public Cluster cluster() {
    return new Cluster(settings());
  }

  public Topics topics() {
    return new Topics(settings());
  }

  /** Writes one record. Single quotes in the value stand for double ones; either may be null. */
  public void send(String topic, String key, String value) {
    send(
        List.of(
            new ProducerRecord<>(
                topic,
                key == null ? null : key.getBytes(UTF_8),
                value == null ? null : value.replace('\'', '"').getBytes(UTF_8))));
  }

  /** Writes one record with no key to a partition. A null time is the present. */
  public void send(String topic, int partition, Instant time, String value) {
    Long timestamp = time == null ? null : time.toEpochMilli();
    byte[] bytes = value.replace('\'', '"').getBytes(UTF_8);
    send(List.of(new ProducerRecord<>(topic, partition, timestamp, null, bytes)));
  }

  public void send(List<ProducerRecord<byte[], byte[]>> records) {
    Cluster cluster = cluster();
    try (var producer = cluster.producer(Map.of("batch.size", 1 << 17))) {
      var results = records.stream().map(producer::send).toList();
      producer.flush();
      results.forEach(result -> cluster.await(result, "send"));
    }
  }

  /** Everything that is committed to the topic now, in order within each partition only. */
  public List<ConsumerRecord<byte[], byte[]>> records(String topic) {
    List<ConsumerRecord<byte[], byte[]>> records = new ArrayList<>();
    try (TopicReader reader = new TopicReader(cluster(), List.of(topic))) {
      reader.readToEnd(records::add);
    }
    return records;
  }

  /** The topic's values but its tombstones, whether Avro or JSON, as plain JSON. */
  public List<JsonNode> values(String topic) {
    List<JsonNode> trees = new ArrayList<>();
    try (WireFormat wire = WireFormat.open(settings())) {
      for (var record : records(topic)) {
        if (record.value() != null) {
          trees.add(PlainJson.parse(wire.toJson(topic, record.headers(), record.value())));
        }
      }
    } catch (MalformedRecordException e) {
      throw new AssertionError(e);
    }
    return trees;
  }
}
