package dev.botsieve.benchmark;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.cli.AllSettings;
import dev.botsieve.kafka.cluster.Cluster;
import dev.botsieve.kafka.cluster.TopicAdmin;
import dev.botsieve.kafka.cluster.Topics;
import dev.botsieve.kafka.embedded.EmbeddedStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.utils.Utils;

/** A broker in this JVM with Botsieve's topics, and jobs that run against it in other JVMs. */
final class Stage implements AutoCloseable {
  static final int PARTITIONS = 4;

  private final Path directory = Files.createTempDirectory("botsieve-benchmark");
  private final EmbeddedStack stack = EmbeddedStack.start(directory.resolve("stack"), 0, 0);
  private final List<String> shared =
      List.of(
          "kafka.bootstrap.servers=" + stack.bootstrapServers(),
          "schema.registry.url=" + stack.registryUrl(),
          "topics.partitions=" + PARTITIONS);
  final Settings settings = settings(shared);
  final Cluster cluster = new Cluster(settings);
  final Topics topics = cluster.topics();
  private final Admin admin = Admin.create(Map.of("bootstrap.servers", stack.bootstrapServers()));
  private int jobs;

  Stage() throws IOException {
    createTopics(List.of());
  }

  /** Reads {@code key=value} pairs, and skips any other argument. */
  static Settings settings(List<String> arguments) {
    Settings settings = AllSettings.defaults();
    for (String argument : arguments) {
      String[] pair = argument.split("=", 2);
      settings = pair.length == 2 ? settings.with(pair[0], pair[1]) : settings;
    }
    return settings;
  }

  /** Makes the topics of a job with these settings. */
  Topics createTopics(List<String> own) {
    List<String> all = new ArrayList<>(shared);
    all.addAll(own);
    Cluster theirs = new Cluster(settings(all));
    try (TopicAdmin creator = theirs.admin()) {
      creator.createMissing();
    }
    return theirs.topics();
  }

  /** Starts a job with no state and no offsets. */
  Running start(Class<?> main, List<String> own) throws IOException {
    jobs++;
    List<String> all = new ArrayList<>(shared);
    all.addAll(own);
    all.add("kafka.application.id=job" + jobs);
    all.add("data.dir=" + directory.resolve("job" + jobs));
    return new Running(main, all);
  }

  Producer<byte[], byte[]> producer(int lingerMillis) {
    return cluster.producer(
        Map.of("compression.type", "lz4", "batch.size", 256 << 10, "linger.ms", lingerMillis));
  }

  /** How many records have ever been written to the topic. */
  long written(String topic) {
    return sum(topic, OffsetSpec.latest());
  }

  /** How many of them are still there. */
  long held(String topic) {
    return written(topic) - sum(topic, OffsetSpec.earliest());
  }

  void empty(Collection<String> names) {
    Map<TopicPartition, RecordsToDelete> ends = new HashMap<>();
    offsets(names, OffsetSpec.latest())
        .forEach((partition, end) -> ends.put(partition, RecordsToDelete.beforeOffset(end)));
    cluster.await(admin.deleteRecords(ends).all(), "delete records");
  }

  @Override
  public void close() throws IOException {
    admin.close();
    stack.close();
    Utils.delete(directory.toFile());
  }

  private long sum(String topic, OffsetSpec which) {
    return offsets(List.of(topic), which).values().stream().mapToLong(Long::longValue).sum();
  }

  private Map<TopicPartition, Long> offsets(Collection<String> names, OffsetSpec which) {
    Map<TopicPartition, OffsetSpec> wanted = new HashMap<>();
    for (String name : names) {
      for (int partition = 0; partition < PARTITIONS; partition++) {
        wanted.put(new TopicPartition(name, partition), which);
      }
    }
    Map<TopicPartition, Long> found = new HashMap<>();
    cluster
        .await(admin.listOffsets(wanted).all(), "list offsets")
        .forEach((partition, each) -> found.put(partition, each.offset()));
    return found;
  }
}
