package dev.botsieve.definitions.feeds;

import dev.botsieve.definitions.importing.ImportedList;
import dev.botsieve.schema.BotDefinition;
import java.util.Map;

/** What came of reading a feed. */
public sealed interface FeedResult {
  Feed feed();

  record Good(Feed feed, ImportedList batch) implements FeedResult {}

  /** It is {@code unanswered} if its host was not reached. */
  record Failed(Feed feed, String cause, boolean unanswered) implements FeedResult {
    public Failed(Feed feed, String cause) {
      this(feed, cause, false);
    }
  }

  /**
   * This reading, or a failure if it is much smaller than the last good one.
   *
   * @param remedy how the user can accept it all the same
   */
  default FeedResult unlessShrunk(Map<String, BotDefinition> stored, String remedy) {
    if (this instanceof Good good) {
      ListSize before = ListSize.of(good.batch.earlier(stored));
      ListSize after = ListSize.of(good.batch.records());
      if (after.isMuchBelow(before)) {
        return new Failed(
            feed(),
            "it shrank from %s to %s; if that is right, %s".formatted(before, after, remedy));
      }
    }
    return this;
  }
}
