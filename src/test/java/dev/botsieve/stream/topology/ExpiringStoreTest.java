package dev.botsieve.stream.topology;

import static dev.botsieve.classify.behaviour.Visits.START;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.base.store.WriteBackCache;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ExpiringStoreTest {
  private static final Duration LIFETIME = Duration.ofHours(1);
  private static final int CAPACITY = 5000;

  private final KeyValueStore<byte[], byte[]> store =
      Stores.keyValueStoreBuilder(
              Stores.inMemoryKeyValueStore("histories"), Serdes.ByteArray(), Serdes.ByteArray())
          .withLoggingDisabled()
          .build();
  private ExpiringStore histories;
  private long now;
  private Instant time = START;

  @BeforeEach
  void open() {
    store.init(new MockProcessorContext<>().getStateStoreContext(), store);
    restart();
  }

  @Test
  void anIdleClientIsKeptForOneLifetimeAndDeletedWithinTwo() {
    live(59);
    see("idle");
    see("also idle");
    live(61);
    assertThat(see("idle")).isTrue();
    live(3);
    assertThat(see("also idle")).isFalse();
    live(125);
    assertThat(store.approximateNumEntries())
        .as("the clock, and the busy client twice")
        .isEqualTo(3);
  }

  @Test
  void aSlowReplayOrASilentShipperErasesNothing() {
    see("idle");
    for (int hour = 0; hour < 50; hour++) {
      pass(Duration.ofHours(1), Duration.ofMinutes(1));
    }
    assertThat(see("idle")).isTrue();
  }

  @Test
  void aFastReplayOrAWrongClockErasesNothing() {
    see("idle");
    for (int year = 0; year < 50; year++) {
      pass(Duration.ofSeconds(1), Duration.ofDays(365));
    }
    assertThat(see("idle")).isTrue();
  }

  @Test
  void restartsNeitherAgeAHistoryNorKeepItForEver() {
    see("kept");
    see("idle");
    for (int day = 0; day < 5; day++) {
      now += Duration.ofDays(1).toMillis();
      restart();
      live(20);
    }
    assertThat(see("kept")).isTrue();
    restart();
    live(30);
    assertThat(see("idle")).isFalse();
  }

  @Test
  void aFloodOfNewClientsIsBoundedAndKeepsTheBusy() {
    see("busy");
    for (int i = 1; i <= 10 * CAPACITY; i++) {
      see("client " + i);
      if (i % 1000 == 0) {
        assertThat(see("busy")).isTrue();
      }
      assertThat(store.approximateNumEntries()).isLessThanOrEqualTo(3 * CAPACITY + 1);
    }
  }

  @Test
  void theStoredKeysAndClockAreTheFirstVersions() {
    see("a");
    pass(Duration.ofMinutes(1), Duration.ofSeconds(1));
    assertThat(store.get(HexFormat.of().parseHex("0000000161"))).containsExactly(1);
    assertThat(store.get(new byte[] {-1}))
        .asHexString()
        .isEqualToIgnoringCase("0202c0a90704a0c6aa9a0da2c6aa9a0d");
  }

  @Test
  void behindACacheTheClockIsWrittenBeforeAnyKeyOfItsGeneration() {
    var cache = new WriteBackCache(new StreamsStore(store), () -> 1 << 20, () -> {});
    histories = new ExpiringStore(cache, LIFETIME, 2, now);
    see("a");
    see("b");

    restart();
    see("c");
    assertThat(store.get(HexFormat.of().parseHex("0000000263"))).containsExactly(1);
  }

  private void restart() {
    histories = new ExpiringStore(new StreamsStore(store), LIFETIME, CAPACITY, now);
  }

  /** Whether the client had a history. */
  private boolean see(String client) {
    histories.see(time.getEpochSecond());
    boolean known = histories.get(client.getBytes(UTF_8)) != null;
    histories.put(client.getBytes(UTF_8), new byte[] {1});
    return known;
  }

  private void live(int minutes) {
    for (int i = 0; i < minutes; i++) {
      pass(Duration.ofMinutes(1), Duration.ofMinutes(1));
    }
  }

  private void pass(Duration running, Duration requests) {
    now += running.toMillis();
    time = time.plus(requests);
    see("busy");
    histories.tick(now);
  }
}
