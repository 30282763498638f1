package dev.botsieve.definitions.feeds;

import dev.botsieve.BotsieveException;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.definitions.format.ListLabels;
import dev.botsieve.definitions.importing.ImportedList;
import dev.botsieve.definitions.importing.Importer;
import dev.botsieve.definitions.importing.NamedList;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Reads lists from URLs and files. */
public final class Fetcher {
  private static final int TRIES = 3;
  private static final int AT_ONCE = 12;

  private final Importer importer;
  private final Download download;

  public Fetcher(Settings settings, Consumer<String> warnings) {
    this(settings, TRIES, warnings);
  }

  /** One that leaves the job in this process the heap that it needs. */
  public static Fetcher besideJob(Settings settings, Consumer<String> warnings) {
    return new Fetcher(settings, TRIES, warnings, true);
  }

  Fetcher(Settings settings, int tries, Consumer<String> warnings) {
    this(settings, tries, warnings, false);
  }

  private Fetcher(Settings settings, int tries, Consumer<String> warnings, boolean besideJob) {
    Object oneAtATime = new Object();
    importer =
        new Importer(
            settings,
            warning -> {
              synchronized (oneAtATime) {
                warnings.accept(warning);
              }
            },
            besideJob);
    download = new Download(settings, tries);
  }

  /**
   * Reads one list.
   *
   * @throws BotsieveException with the place and cause, if it cannot be had or used
   */
  public ImportedList read(NamedList spec, ListLabels labels) {
    String location = spec.location();
    if (!spec.isUrl()) {
      return importer.file(location, labels);
    }
    byte[] body = download.get(location);
    return importer.stream(
        Download.shownOnceFetched(location), new ByteArrayInputStream(body), labels);
  }

  /** Reads feeds side by side. One that fails does not hold up the others. */
  public List<FeedResult> read(List<Feed> feeds) {
    return read(feeds, () -> {});
  }

  /** The same, with a call on this thread as each is done. */
  List<FeedResult> read(List<Feed> feeds, Runnable done) {
    ExecutorService threads = Executors.newFixedThreadPool(AT_ONCE, Fetcher::daemon);
    try {
      List<FeedResult> readings = new ArrayList<>();
      for (Future<FeedResult> reading :
          feeds.stream().map(feed -> threads.submit(() -> read(feed))).toList()) {
        readings.add(reading.get());
        done.run();
      }
      return readings;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BotsieveException("stopped while reading feeds", e);
    } catch (ExecutionException e) {
      throw new IllegalStateException(e);
    } finally {
      threads.shutdownNow();
    }
  }

  private FeedResult read(Feed feed) {
    try {
      ImportedList list = read(feed.spec(), feed.labels());
      boolean keys =
          list.records().values().stream().noneMatch(r -> r.getSignatureKeys().isEmpty());
      return feed.isKeyDirectory() && !keys
          ? new FeedResult.Failed(feed, "it is not a JWK set")
          : new FeedResult.Good(feed, list);
    } catch (BotsieveException e) {
      return new FeedResult.Failed(feed, String.valueOf(e.getMessage()), Download.wasUnanswered(e));
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "feed-reader");
    thread.setDaemon(true);
    return thread;
  }
}
