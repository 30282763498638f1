package dev.botsieve.definitions.feeds;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.botsieve.BotsieveException;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.base.text.Printable;
import dev.botsieve.classify.bots.Definition;
import dev.botsieve.definitions.format.ListLabels;
import dev.botsieve.definitions.importing.DefinitionForms;
import dev.botsieve.definitions.importing.ExportFormat;
import dev.botsieve.definitions.importing.Importer;
import dev.botsieve.schema.BotDefinition;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The feeds, kept on disk for a day, so that bots can be verified with no Kafka. */
public final class FeedCache {
  private static final Duration FRESH = Duration.ofDays(1);

  /** A key that is new may be in use at once. */
  private static final Duration KEYS_FRESH = Duration.ofHours(1);

  private static final int NAMES_SHOWN = 5;

  /**
   * How the feeds stand after a refresh.
   *
   * @param missing those that could not be read, and have no copy
   * @param old those whose last good copy serves
   * @param seemsOffline whether no download succeeded, and most feeds' hosts did not even answer
   */
  public record Account(int all, int missing, int old, boolean seemsOffline) {
    public static final Account NONE = new Account(0, 0, 0, false);
  }

  private final Settings settings;
  private final CacheDirectory directory;
  private final Map<Feed, Map<String, BotDefinition>> lists = new LinkedHashMap<>();
  private final List<Feed> due;

  /**
   * Reads the copies, and fetches nothing.
   *
   * @param own the user's definitions, for the key directories that they name
   */
  public FeedCache(Settings settings, Collection<Definition> own, Consumer<String> warnings) {
    this.settings = settings;
    directory = CacheDirectory.ofUser(settings, warnings);
    List<Feed> feeds = Feed.all(settings, own, warnings);
    if (feeds.isEmpty()) {
      warnings.accept("there are no feeds to verify by: see sync.feeds and sync.sources");
    }
    feeds.forEach(feed -> lists.put(feed, cached(feed, warnings)));
    due = feeds.stream().filter(this::isDue).toList();
  }

  /** How many have no fresh copy. */
  public int due() {
    return due.size();
  }

  /**
   * Fetches those. A feed that cannot be had is a warning, never a failure: its last good copy
   * serves, if there is one.
   *
   * @param done is called as each is read
   */
  public Account refresh(Runnable done, Consumer<String> warnings) {
    List<FeedResult.Failed> failures = new ArrayList<>();
    boolean reached = false;
    // One try, since someone is waiting and may well be offline.
    for (FeedResult fetched : new Fetcher(settings, 1, warnings).read(due, done)) {
      Feed feed = fetched.feed();
      reached |= fetched instanceof FeedResult.Good && feed.spec().isUrl();
      FeedResult reading = fetched.unlessShrunk(list(feed), "delete " + file(feed));
      if (reading instanceof FeedResult.Good good) {
        lists.put(feed, good.batch().records());
        directory.save(file(feed), ExportFormat.JSON.text(list(feed), warnings).getBytes(UTF_8));
      } else if (reading instanceof FeedResult.Failed failed) {
        failures.add(failed);
      }
    }
    List<FeedResult.Failed> old =
        failures.stream().filter(each -> !list(each.feed()).isEmpty()).toList();
    List<FeedResult.Failed> missing =
        failures.stream().filter(each -> list(each.feed()).isEmpty()).toList();
    report(old, "using the last good copy", warnings);
    report(missing, "their bots stay unverified", warnings);
    long unanswered = failures.stream().filter(FeedResult.Failed::unanswered).count();
    return new Account(
        lists.size(), missing.size(), old.size(), !reached && 2 * unanswered > lists.size());
  }

  /** Those of every feed. */
  public List<Definition> definitions() {
    Map<String, BotDefinition> all = new TreeMap<>();
    lists.values().forEach(all::putAll);
    return DefinitionForms.compile(all);
  }

  /** One line for all, since offline every feed fails for the same reason. */
  private void report(List<FeedResult.Failed> some, String effect, Consumer<String> warnings) {
    if (!some.isEmpty()) {
      String names =
          some.stream()
              .limit(NAMES_SHOWN)
              .map(each -> Printable.of(each.feed().name()))
              .collect(Collectors.joining(", ", "", some.size() > NAMES_SHOWN ? ", ..." : ""));
      warnings.accept(
          "%d of %d feeds could not be read (%s); %s. The first: %s"
              .formatted(some.size(), lists.size(), names, effect, some.get(0).cause()));
    }
  }

  private Map<String, BotDefinition> list(Feed feed) {
    return lists.getOrDefault(feed, Map.of());
  }

  private boolean isDue(Feed feed) {
    long age = System.currentTimeMillis() - file(feed).toFile().lastModified();
    Duration fresh = feed.isKeyDirectory() ? KEYS_FRESH : FRESH;
    return list(feed).isEmpty() || !feed.spec().isUrl() || Math.abs(age) > fresh.toMillis();
  }

  private Map<String, BotDefinition> cached(Feed feed, Consumer<String> warnings) {
    try {
      return new Importer(settings, warnings)
          .file(file(feed).toString(), ListLabels.ofBot(null))
          .records();
    } catch (BotsieveException absentOrDamaged) {
      return Map.of();
    }
  }

  private Path file(Feed feed) {
    return directory.file(feed.name(), feed.toString(), ".json");
  }
}
