package dev.botsieve.definitions.topic;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.base.text.Printable;
import dev.botsieve.definitions.feeds.Feed;
import dev.botsieve.definitions.feeds.FeedResult;
import dev.botsieve.definitions.feeds.FeedSettings;
import dev.botsieve.definitions.feeds.Fetcher;
import dev.botsieve.definitions.feeds.KeyFeeds;
import dev.botsieve.definitions.stored.StoredDefinitions;
import dev.botsieve.schema.BotDefinition;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads each feed every {@code sync.interval}, on the one instance that leads its group. */
public final class ScheduledSync implements LeaderThread.Duty {
  private static final Logger LOG = LoggerFactory.getLogger(ScheduledSync.class);
  private static final Duration LOOK_EVERY = Duration.ofMinutes(1);

  private final Map<Feed, FeedSchedule> schedules = new LinkedHashMap<>();
  private final DefinitionTopic topic;
  private final Fetcher fetcher;
  private final Settings settings;
  private final MeterRegistry meters;
  private final InstantSource clock;
  private boolean leading;
  private Instant nextLook = Instant.MIN;

  ScheduledSync(
      Settings settings, DefinitionTopic topic, MeterRegistry meters, InstantSource clock) {
    this.topic = topic;
    fetcher = Fetcher.besideJob(settings, LOG::warn);
    this.settings = settings;
    this.meters = meters;
    this.clock = clock;
    if (settings.isSet(FeedSettings.INTERVAL)) {
      keep(Feed.all(settings));
    }
  }

  /** Does nothing, and starts no thread, unless {@code sync.interval} is set. */
  public static LeaderThread start(
      Settings settings,
      FollowedDefinitions followed,
      BooleanSupplier leadsGroup,
      MeterRegistry meters) {
    ScheduledSync sync =
        new ScheduledSync(
            settings, new DefinitionTopic(settings, followed), meters, InstantSource.system());
    LeaderThread thread = new LeaderThread("definitions-sync", sync, leadsGroup);
    return settings.isSet(FeedSettings.INTERVAL) ? thread.repeat(Duration.ofSeconds(1)) : thread;
  }

  /** Reads the feeds that are due. */
  @Override
  public void perform() {
    if (settings.isSet(FeedSettings.INTERVAL)) {
      boolean orphans = followDirectories();
      if (!due().isEmpty()) {
        takeOverIfNew();
      }
      if (orphans || !due().isEmpty()) {
        sync(due());
      }
    }
  }

  @Override
  public void standBy() {
    leading = false;
    schedules.values().forEach(FeedSchedule::handOver);
  }

  @Override
  public void failed(String cause) {
    LOG.warn("sync failed: {}", cause);
    due().forEach(feed -> schedule(feed).failed());
  }

  /** Now and then, sees which key directories are named. True if one has gone and left keys. */
  private boolean followDirectories() {
    Instant now = clock.instant();
    if (now.isBefore(nextLook)) {
      return false;
    }
    nextLook = now.plus(Collections.min(List.of(LOOK_EVERY, settings.get(FeedSettings.INTERVAL))));
    StoredDefinitions stored = topic.read();
    keep(Feed.all(settings, stored.definitions(), LOG::warn));
    return !KeyFeeds.orphans(stored).isEmpty();
  }

  /** Gives these feeds a schedule, and no others. */
  private void keep(List<Feed> feeds) {
    for (Feed feed : List.copyOf(schedules.keySet())) {
      if (!feeds.contains(feed)) {
        schedule(feed).unregister(meters);
        schedules.remove(feed);
      }
    }
    Duration interval = settings.get(FeedSettings.INTERVAL);
    for (Feed feed : feeds) {
      schedules.computeIfAbsent(feed, unused -> new FeedSchedule(feed, interval, meters, clock));
    }
  }

  /** Goes on from the last leader's readings, so that restarts do not trouble the operators. */
  private void takeOverIfNew() {
    if (!leading) {
      StoredDefinitions stored = topic.read();
      schedules.forEach((feed, schedule) -> readAt(feed, stored).ifPresent(schedule::resume));
      leading = true;
    }
  }

  /** When a feed's addresses were read from their operator, if its records say. */
  private static Optional<Instant> readAt(Feed feed, StoredDefinitions stored) {
    return stored.keysWithin(feed.name()).stream()
        .flatMap(key -> stored.record(key).map(BotDefinition::getRangesAsOf).stream())
        .min(Comparator.naturalOrder());
  }

  private void sync(List<Feed> feeds) {
    Sync sync = Sync.apply(fetcher.read(feeds), topic, false);
    for (FeedResult reading : sync.readings()) {
      if (reading instanceof FeedResult.Failed failed) {
        LOG.warn("{} is not updated: {}", Printable.of(failed.feed().name()), failed.cause());
        schedule(reading.feed()).failed();
      } else {
        schedule(reading.feed()).succeeded();
      }
    }
    if (!sync.changes().isEmpty()) {
      LOG.info("synced definitions: {}", sync.changes().summary());
    }
  }

  private List<Feed> due() {
    return schedules.keySet().stream().filter(feed -> schedule(feed).isDue()).toList();
  }

  private FeedSchedule schedule(Feed feed) {
    return Objects.requireNonNull(schedules.get(feed));
  }
}
