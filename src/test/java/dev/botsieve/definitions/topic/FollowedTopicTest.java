package dev.botsieve.definitions.topic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.definitions.importing.DefinitionChanges;
import dev.botsieve.kafka.cluster.Sandbox;
import dev.botsieve.server.service.RunningService;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.consumer.ConsumerInterceptor;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The writes of a running instance. All tests share one, and keep to sources of their own. */
class FollowedTopicTest {
  private static final AtomicInteger READ = new AtomicInteger();

  private static Sandbox kafka;
  private static RunningService running;
  private static FollowedDefinitions followed;

  /** Counts the records that a consumer is given. */
  public static final class Counting implements ConsumerInterceptor<byte[], byte[]> {
    @Override
    public ConsumerRecords<byte[], byte[]> onConsume(ConsumerRecords<byte[], byte[]> records) {
      READ.addAndGet(records.count());
      return records;
    }

    @Override
    public void onCommit(Map<TopicPartition, OffsetAndMetadata> offsets) {}

    @Override
    public void configure(Map<String, ?> settings) {}

    @Override
    public void close() {}
  }

  @BeforeAll
  static void start(@TempDir Path data) {
    kafka = new Sandbox().set("kafka.consumer.fetch.max.wait.ms", "10").createTopics();
    running = RunningService.start(kafka, data);
    followed = running.service().job().resources().definitions();
  }

  @AfterAll
  static void stop() {
    running.close();
  }

  private static void define(String key, Instant expiry) {
    String end = expiry == null ? "null" : "'" + expiry + "'";
    kafka.send(kafka.topics().definitions(), key, "{'botId':'moth','expiresAt':" + end + "}");
  }

  private static void purge(int daysAhead, boolean leads) {
    Instant then = Instant.now().plus(Duration.ofDays(daysAhead));
    ExpiryPurge purge = new ExpiryPurge(kafka.settings(), followed, () -> then);
    try (LeaderThread thread = new LeaderThread("purge", purge, () -> leads)) {
      thread.tick();
    }
  }

  private static Set<String> keys(String source) {
    return new DefinitionTopic(kafka.settings()).read().keysWithin(source);
  }

  @Test
  void thePurgeLooksOnceAnHour() {
    AtomicReference<Instant> now = new AtomicReference<>(Instant.now().plus(Duration.ofDays(31)));
    ExpiryPurge purge = new ExpiryPurge(kafka.settings(), followed, now::get);
    purge.perform();
    define("hourly/1", Instant.now());
    RunningService.soon().until(() -> !followed.stored().keysWithin("hourly").isEmpty());

    now.set(now.get().plus(Duration.ofMinutes(59)));
    purge.perform();
    assertThat(keys("hourly")).hasSize(1);
    now.set(now.get().plus(Duration.ofMinutes(1)));
    purge.perform();
    assertThat(keys("hourly")).isEmpty();
  }

  @Test
  void aWriteSeesWhatWasJustCommittedAndRereadsNothingOlder() {
    List.of("w/1", "w/2", "w/3").forEach(key -> define(key, null));
    RunningService.soon().until(() -> followed.stored().has("w/3"));
    var counted =
        kafka.settings().with("kafka.consumer.interceptor.classes", Counting.class.getName());

    define("w/4", null);
    var commit =
        new DefinitionTopic(counted, followed)
            .update(stored -> DefinitionChanges.of(Map.of(), stored.keysOf("w"), stored));

    assertThat(commit.changes().removed()).containsExactly("w/1", "w/2", "w/3", "w/4");
    assertThat(READ.getAndSet(0)).isLessThanOrEqualTo(1);
    new DefinitionTopic(counted).read();
    assertThat(READ.get()).as("a command reads them all").isGreaterThanOrEqualTo(8);
  }

  @Test
  void theLeaderDeletesARecordThirtyDaysAfterItExpiredOrWasWritten() {
    define("p/forever", null);
    define("p/later", Instant.now().plus(Duration.ofDays(10)));
    define("p/old", Instant.parse("2020-01-01T00:00:00Z"));
    RunningService.soon().until(() -> followed.stored().has("p/old"));

    purge(29, true);
    purge(31, false);
    assertThat(keys("p")).hasSize(3);
    purge(31, true);
    assertThat(keys("p")).containsExactly("p/forever", "p/later");
    purge(41, true);
    assertThat(keys("p")).containsExactly("p/forever");
  }
}
