package dev.botsieve.definitions.topic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.classify.identity.signatures.Signer;
import dev.botsieve.definitions.feeds.FeedServer;
import dev.botsieve.definitions.importing.Lists;
import dev.botsieve.kafka.cluster.Sandbox;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ScheduledSyncTest {
  private final FeedServer server = new FeedServer();
  private final MeterRegistry meters = new SimpleMeterRegistry();
  private final Sandbox kafka =
      new Sandbox()
          .set("sync.feeds", "off")
          .set("kafka.consumer.fetch.max.wait.ms", "10")
          .set("sync.sources.own", "moth=" + server.serve("/own", Lists.feed("192.0.2.0/24")));
  private Duration ahead = Duration.ZERO;

  @AfterEach
  void stop() {
    server.close();
  }

  /** One look at the schedule, by an instance that has just started. */
  private void tickOnce(boolean leads) {
    try (LeaderThread sync = instance(leads)) {
      sync.tick();
    }
  }

  private LeaderThread instance(boolean leads) {
    ScheduledSync sync =
        new ScheduledSync(
            kafka.settings(),
            new DefinitionTopic(kafka.settings()),
            meters,
            () -> Instant.now().plus(ahead));
    return new LeaderThread("sync", sync, () -> leads);
  }

  private double readings(String outcome) {
    return meters
        .get("botsieve.sync.readings")
        .tags("feed", "own", "outcome", outcome)
        .counter()
        .count();
  }

  @Test
  void nothingIsReadWithoutAnIntervalOrByAnInstanceThatDoesNotLead() {
    kafka.createTopics();
    tickOnce(true);
    kafka.set("sync.interval", "PT6H");
    tickOnce(false);

    assertThat(server.requests).isEmpty();
  }

  @Test
  void aNewLeaderGoesOnFromTheLastOnesReading() {
    kafka.set("sync.interval", "PT6H").createTopics();
    tickOnce(true);
    tickOnce(true);
    assertThat(server.requests).hasSize(1);

    ahead = Duration.ofHours(7);
    tickOnce(true);
    assertThat(server.requests).hasSize(2);
  }

  @Test
  void aKeyDirectoryIsReadForAsLongAsADefinitionNamesIt() {
    kafka.set("sync.interval", "PT6H").createTopics();
    String topic = kafka.topics().definitions();
    String url = server.serve("/keys", new Signer().jwk);
    try (LeaderThread sync = instance(true)) {
      sync.tick();
      kafka.send(topic, "manual/ant", "{'botId': 'ant', 'keyDirectories': ['" + url + "']}");
      ahead = Duration.ofMinutes(2);
      sync.tick();
      assertThat(new DefinitionTopic(kafka.settings()).read().keys())
          .anyMatch(key -> key.startsWith("keys.ant."));

      kafka.send(topic, "manual/ant", null);
      ahead = Duration.ofMinutes(4);
      sync.tick();
      assertThat(new DefinitionTopic(kafka.settings()).read().keys()).containsExactly("own/moth");
      assertThat(server.requests).containsExactly("/own", "/keys");
      assertThat(meters.get("botsieve.sync.age").gauges()).hasSize(1);
    }
  }

  @Test
  void aBadFeedKeepsItsListRaisesTheMetricAndIsTriedAgainSooner() {
    kafka.set("sync.interval", "PT6H").createTopics();
    try (LeaderThread sync = instance(true)) {
      sync.tick();
      server.serve("/own", Lists.feed("192.0.2.1"));
      ahead = Duration.ofHours(7);
      sync.tick();
      sync.tick();

      assertThat(readings("failed")).isEqualTo(1);
      assertThat(meters.get("botsieve.sync.age").gauge().value()).isGreaterThanOrEqualTo(7 * 3600);
      assertThat(kafka.records(kafka.topics().definitions())).hasSize(1);

      server.serve("/own", Lists.feed("192.0.2.0/24"));
      ahead = ahead.plusMinutes(16);
      sync.tick();
      assertThat(readings("ok")).isEqualTo(2);
    }
  }
}
