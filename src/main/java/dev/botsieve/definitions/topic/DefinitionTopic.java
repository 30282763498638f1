package dev.botsieve.definitions.topic;

import dev.botsieve.BotsieveException;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.classify.bots.DefinitionJson;
import dev.botsieve.definitions.importing.DefinitionChanges;
import dev.botsieve.definitions.stored.StoredDefinitions;
import dev.botsieve.kafka.cluster.Cluster;
import dev.botsieve.kafka.cluster.TopicAdmin;
import dev.botsieve.kafka.cluster.TopicReader;
import dev.botsieve.schema.BotDefinition;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InvalidProducerEpochException;
import org.apache.kafka.common.errors.InvalidTxnStateException;
import org.apache.kafka.common.errors.ProducerFencedException;
import org.jspecify.annotations.Nullable;

/**
 * The definitions topic. Thread-safe, and holds no resource between calls.
 *
 * <p>Every writer takes the same transactional id before it reads the topic. Kafka then refuses the
 * commit of any writer that took it earlier, which starts again. So a change is always based on
 * what the topic holds when it commits, however many commands and instances write at once.
 */
public final class DefinitionTopic {
  private static final int TRIES = 12;
  private static final int PAUSE_MILLIS = 300;
  private static final Duration VISIBLE_WITHIN = Duration.ofSeconds(5);
  private static final Duration CLOSING = Duration.ofSeconds(5);

  /**
   * A committed change.
   *
   * @param revisions the offset of each record that it wrote
   * @param lastOffsets how far, in each partition, a reader must be to have seen it
   */
  public record Commit(
      DefinitionChanges changes, Map<String, Long> revisions, Map<Integer, Long> lastOffsets) {}

  private final Settings settings;
  private final Cluster cluster;
  private final String name;
  private final @Nullable FollowedDefinitions followed;

  /** For a command, which reads the whole topic each time. */
  public DefinitionTopic(Settings settings) {
    this(settings, null);
  }

  /** With {@code followed}, only the records that it has yet to take in are read. */
  public DefinitionTopic(Settings settings, @Nullable FollowedDefinitions followed) {
    this.settings = settings;
    this.followed = followed;
    cluster = new Cluster(settings);
    name = cluster.topics().definitions();
  }

  /** Fails soon, with the remedy, unless the broker answers and has the topic, compacted. */
  public DefinitionTopic checked() {
    try (TopicAdmin admin = cluster.admin()) {
      admin.require(List.of(name));
      admin.requireCompactedIfShown(name);
    }
    return this;
  }

  public StoredDefinitions read() {
    return reading().stored();
  }

  public Commit update(Function<StoredDefinitions, DefinitionChanges> plan) {
    return update(plan, warning -> {});
  }

  /**
   * Writes, in one transaction, the changes that a plan makes of what is stored. The plan is called
   * again if another writer came between, and may throw to write nothing.
   *
   * @throws dev.botsieve.definitions.stored.NoRoomException if they would not come into force
   */
  public synchronized Commit update(
      Function<StoredDefinitions, DefinitionChanges> plan, Consumer<String> warnings) {
    for (int tries = 1; ; tries++) {
      Producer<byte[], byte[]> producer =
          cluster.producer(Map.of("transactional.id", name + "-writer"));
      try {
        producer.initTransactions();
        TopicReading reading = reading();
        Commit commit =
            new Commit(plan.apply(reading.stored()), new HashMap<>(), reading.lastOffsets());
        if (!commit.changes.isEmpty()) {
          commit.changes.requireRoom(reading.stored(), warnings);
          write(producer, commit);
          awaitVisible(commit);
        }
        return commit;
      } catch (KafkaException e) {
        if (!isOvertaken(e)) {
          throw cluster.failure("write to " + name, e);
        }
        if (tries == TRIES) {
          throw new BotsieveException("other writers keep changing " + name + "; try again", e);
        }
      } finally {
        producer.close(CLOSING);
      }
      pause(tries);
    }
  }

  private void write(Producer<byte[], byte[]> producer, Commit commit) {
    DefinitionChanges changes = commit.changes;
    Map<String, Future<RecordMetadata>> sent = new HashMap<>();
    producer.beginTransaction();
    try {
      // Additions first: a reader that is half way through sees too many addresses, never too few.
      changes.written().forEach((key, value) -> sent.put(key, producer.send(record(key, value))));
      changes.removed().forEach(key -> sent.put(key, producer.send(record(key, null))));
      producer.commitTransaction();
    } catch (KafkaException e) {
      try {
        // An open transaction would hide all later records from the job until it timed out.
        producer.abortTransaction();
      } catch (KafkaException | IllegalStateException alsoFailed) {
        e.addSuppressed(alsoFailed);
      }
      throw e;
    }
    sent.forEach(
        (key, result) -> {
          RecordMetadata place = cluster.await(result, "write to " + name);
          commit.revisions.put(key, place.offset());
          commit.lastOffsets.merge(place.partition(), place.offset(), Math::max);
        });
    commit.revisions.keySet().removeAll(changes.removed());
  }

  /** So that the next command sees it. A follower's callers wait for the job to have it instead. */
  private void awaitVisible(Commit commit) {
    if (followed == null) {
      try (TopicReader reader = new TopicReader(cluster, List.of(name))) {
        reader.awaitVisible(commit.lastOffsets, VISIBLE_WITHIN);
      }
    }
  }

  private ProducerRecord<byte[], byte[]> record(String key, @Nullable BotDefinition value) {
    return new ProducerRecord<>(
        name, DefinitionDecoder.bytes(key), value == null ? null : DefinitionJson.write(value));
  }

  private TopicReading reading() {
    return followed == null
        ? TopicReading.whole(settings, cluster)
        : TopicReading.caughtUp(followed, cluster);
  }

  private static boolean isOvertaken(KafkaException failure) {
    return Stream.<Throwable>iterate(failure, e -> e != null, Throwable::getCause)
        .anyMatch(
            e ->
                e instanceof ProducerFencedException
                    || e instanceof InvalidProducerEpochException
                    || e instanceof InvalidTxnStateException);
  }

  /** Of random length, or two writers would go on overtaking each other. */
  private static void pause(int tries) {
    try {
      Thread.sleep(ThreadLocalRandom.current().nextInt(PAUSE_MILLIS * (tries + 1)));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BotsieveException("stopped while waiting for another writer", e);
    }
  }
}
