package dev.botsieve.report.history;

import dev.botsieve.BotsieveException;
import dev.botsieve.base.settings.Parsers;
import dev.botsieve.base.settings.Setting;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.report.counts.Figures;
import dev.botsieve.report.counts.Window;
import java.time.Instant;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The group's figures for the long windows. The leader has them in memory, and the other instances
 * read what it stored last. Thread-safe.
 */
public final class TrafficHistory implements AutoCloseable {
  static final Setting<Integer> CPU =
      Setting.of(
          "history.cpu-percent",
          "5",
          Parsers.integer(0, 100),
          "How much of one core the group's leader may spend on the"
              + " [figures of 7 and 30 days](../guides/monitor.md#the-dashboard). With 0 they are not kept.");
  public static final List<Setting<?>> SETTINGS = List.of(CPU);

  private static final long FRESH_NANOS = 2_000_000_000L;

  /**
   * Which requests the figures count.
   *
   * @param since those classified earlier may be missing
   * @param until those classified later may be missing
   * @param missed at most how many verdicts Kafka deleted before they were counted
   */
  public record Coverage(String since, long unread, long unreadable, String until, long missed) {}

  /** Figures, and what they cover. */
  public record Answer(Coverage coverage, Figures figures) {}

  private final boolean enabled;
  private final HistoryTopic topic;
  private final HistoryKeeper keeper;

  /** Gives the record that was read last, or throws what kept it from being read. */
  private @Nullable Supplier<HistoryRecord> stored;

  private long readAt;

  public TrafficHistory(Settings settings, BooleanSupplier leadsGroup) {
    enabled = settings.get(CPU) > 0;
    topic = new HistoryTopic(settings);
    keeper = new HistoryKeeper(settings, leadsGroup);
  }

  public void start() {
    if (enabled) {
      keeper.start();
    }
  }

  /**
   * The figures of a long window.
   *
   * @throws BotsieveException if there are no figures to be had at present
   */
  public Answer answer(Window window, Instant now) {
    if (!enabled) {
      throw new BotsieveException(
          "the figures of 7 and 30 days are not kept, since history.cpu-percent is 0");
    }
    HistoryScan scan = keeper.current();
    if (scan != null) {
      return scan.answer(window, now);
    }
    String failure = keeper.failure();
    if (failure != null) {
      throw new BotsieveException(failure);
    }
    return fromTopic(window, now);
  }

  @Override
  public void close() {
    keeper.close();
  }

  private synchronized Answer fromTopic(Window window, Instant now) {
    if (stored == null || System.nanoTime() - readAt > FRESH_NANOS) {
      stored = read();
      readAt = System.nanoTime();
    }
    HistoryRecord record = stored.get();
    return new Answer(
        record.progress().coverage(window, now), record.counts().figures(window, now));
  }

  private Supplier<HistoryRecord> read() {
    try {
      HistoryRecord record = topic.exists() ? topic.read().orElse(null) : null;
      if (record == null) {
        throw new BotsieveException(
            "no figures of 7 and 30 days are stored yet; if that lasts, one instance's log says why");
      }
      return () -> record;
    } catch (BotsieveException e) {
      return () -> {
        throw e;
      };
    }
  }
}
