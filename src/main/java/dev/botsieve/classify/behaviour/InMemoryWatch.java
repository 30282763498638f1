package dev.botsieve.classify.behaviour;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.base.store.ByteKey;
import dev.botsieve.classify.address.Address;
import dev.botsieve.classify.behaviour.counts.ClientHistory;
import dev.botsieve.classify.behaviour.counts.KeptHistory;
import dev.botsieve.classify.behaviour.judging.Recalled;
import dev.botsieve.classify.behaviour.judging.VisitJudge;
import dev.botsieve.classify.behaviour.sighting.Client;
import dev.botsieve.classify.behaviour.sighting.PlacedSighting;
import dev.botsieve.classify.behaviour.sighting.Sighting;
import dev.botsieve.classify.behaviour.state.ObjectCache;
import dev.botsieve.classify.behaviour.state.RecentlyUsed;
import dev.botsieve.classify.behaviour.visits.EndedVisit;
import dev.botsieve.classify.behaviour.visits.EventClock;
import dev.botsieve.classify.behaviour.visits.VisitTracker;
import dev.botsieve.classify.request.PageRule;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.Suspect;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Applies all the behaviour rules to a log, in a fixed amount of memory. Not thread-safe. */
public final class InMemoryWatch {
  private static final long BUDGET = 64L << 20;

  /** Of the budget, each open visit is allowed this much, with its share of those that wait. */
  private static final int BYTES_FOR_A_VISIT = 2048;

  /** A log whose times are this close to the present is being written now. */
  private static final long LIVE_SECONDS = 600;

  private final ClientWatch watch;
  private final VisitJudge judge;
  private final PageRule pages;
  private final RecentlyUsed<Client, KeptHistory> histories;
  private final EventClock clock = new EventClock(System.currentTimeMillis(), false);
  private final BiFunction<Sighting, @Nullable KeptHistory, KeptHistory> addition = this::added;
  private long sightings;

  public InMemoryWatch(Settings settings, Consumer<Suspect> suspects) {
    this(settings, BUDGET, suspects);
  }

  InMemoryWatch(Settings settings, long budget, Consumer<Suspect> suspects) {
    pages = new PageRule(settings);
    int visits = (int) (budget / BYTES_FOR_A_VISIT);
    var recalled = new RecentlyUsed<ByteKey, byte[]>(budget / 4, 0, bytes -> 40 + bytes.length);
    var inUse =
        new ObjectCache<Recalled>(
            key -> Recalled.fromBytes(key, recalled.get(key)),
            (key, each) -> recalled.put(key, Objects.requireNonNull(each).second(), each.toBytes()),
            () -> budget / 8,
            Recalled::heapBytes,
            () -> {});
    judge = new VisitJudge(null, visits, inUse, suspects);
    watch =
        new ClientWatch(
            settings,
            null,
            visits,
            new VisitTracker.Listener() {
              @Override
              public void suspect(Suspect suspect) {
                suspects.accept(suspect);
              }

              @Override
              public void ended(ByteKey client, EndedVisit visit) {
                judge.add(client, visit);
              }
            });
    histories = new RecentlyUsed<>(budget, watch.memory().toSeconds(), KeptHistory::heapBytes);
  }

  public void observe(ClassifiedEvent event) {
    observe(Sighting.of(event, pages));
  }

  /** The part of {@link #observe} that any thread may do, ahead of the rest. */
  public @Nullable Sighting sight(ClassifiedEvent event, @Nullable Address client) {
    return Sighting.of(event, client, pages);
  }

  public void observe(@Nullable Sighting sighting) {
    if (sighting != null) {
      clock.see(sighting.second());
      histories.update(sighting.client(), sighting.second(), sighting, addition);
    }
  }

  /** In a flood, most clients never come again, so a history is packed until its second use. */
  private KeptHistory added(Sighting sighting, @Nullable KeptHistory known) {
    ClientHistory history = known == null ? new ClientHistory() : known.open();
    watch.observe(
        new ByteKey(sighting.client().toBytes()),
        history,
        new PlacedSighting(PlacedSighting.DEFAULT_TOPIC, 0, sightings++, 0, sighting));
    return known == null ? new KeptHistory.Packed(history) : history;
  }

  /**
   * Ends the visits that are over, if the log is live or has fallen silent. Those of an old log
   * wait for its end or for want of room, since its files may come in any order.
   */
  public void tick(long now) {
    long second = clock.secondAt(now);
    if (second >= now / 1000 - LIVE_SECONDS) {
      advanceTo(second);
    }
  }

  /** Ends all visits, as the log has ended. */
  public void finish() {
    advanceTo(Long.MAX_VALUE);
  }

  /** How many clients were forgotten while what they did could still have mattered. */
  public long forgotten() {
    return Math.max(histories.forgotten(), watch.visits().cutShort());
  }

  private void advanceTo(long second) {
    watch.visits().advanceTo(second, Integer.MAX_VALUE);
    judge.advanceTo(second, Integer.MAX_VALUE);
  }
}
