package dev.botsieve.definitions.topic;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.classify.behaviour.Promotion;
import dev.botsieve.definitions.importing.DefinitionChanges;
import dev.botsieve.definitions.importing.ImportSettings;
import dev.botsieve.definitions.stored.StoredDefinitions;
import dev.botsieve.definitions.stored.StoredEntry;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Deletes records that expired long ago, on the one instance that leads its group. A request is
 * judged at its own time, so a late or replayed one still needs a record that has just expired.
 */
public final class ExpiryPurge implements LeaderThread.Duty {
  private static final Logger LOG = LoggerFactory.getLogger(ExpiryPurge.class);
  private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(5);
  private static final Duration LONGEST_PAUSE = Duration.ofHours(1);
  private static final Duration AFTER_FAILURE = Duration.ofDays(1);

  private final FollowedDefinitions followed;
  private final DefinitionTopic topic;
  private final Duration grace;
  private final InstantSource clock;
  private Instant due = Instant.MIN;

  ExpiryPurge(Settings settings, FollowedDefinitions followed, InstantSource clock) {
    this.followed = followed;
    this.clock = clock;
    topic = new DefinitionTopic(settings, followed);
    grace = settings.get(ImportSettings.KEEP_EXPIRED);
  }

  public static LeaderThread start(
      Settings settings, FollowedDefinitions followed, BooleanSupplier leadsGroup) {
    ExpiryPurge purge = new ExpiryPurge(settings, followed, InstantSource.system());
    return new LeaderThread("definitions-purge", purge, leadsGroup).repeat(SHORTEST_PAUSE);
  }

  /**
   * Looks ten times in a grace, and at least hourly. It asks nothing of Kafka until there is
   * something to delete.
   */
  @Override
  public void perform() {
    if (clock.instant().isBefore(due)) {
      return;
    }
    due = clock.instant().plus(Collections.min(List.of(grace.dividedBy(10), LONGEST_PAUSE)));
    if (!overdue(followed.stored()).isEmpty()) {
      var commit = topic.update(stored -> DefinitionChanges.of(Map.of(), overdue(stored), stored));
      LOG.info("deleted {} definitions that expired long ago", commit.changes().removed().size());
    }
  }

  @Override
  public void failed(String cause) {
    due = clock.instant().plus(AFTER_FAILURE);
    LOG.warn("expired definitions stay for another day: {}", cause);
  }

  /** One that was written after it expired is meant for old logs, and gets the whole grace too. */
  private Set<String> overdue(StoredDefinitions stored) {
    Instant now = clock.instant();
    return stored.inForce().stream()
        .filter(entry -> !entry.key().startsWith(Promotion.SOURCE + "/"))
        .filter(
            entry -> {
              long idleSince = Math.max(entry.definition().expiresAt(), entry.writtenAt());
              return idleSince < now.toEpochMilli()
                  && Duration.between(Instant.ofEpochMilli(idleSince), now).compareTo(grace) > 0;
            })
        .map(StoredEntry::key)
        .collect(Collectors.toSet());
  }
}
