package dev.botsieve.classify.behaviour;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.base.store.ByteKey;
import dev.botsieve.classify.address.Proxies;
import dev.botsieve.classify.behaviour.counts.ClientHistory;
import dev.botsieve.classify.behaviour.counts.CountRules;
import dev.botsieve.classify.behaviour.sighting.PlacedSighting;
import dev.botsieve.classify.behaviour.state.Agenda;
import dev.botsieve.classify.behaviour.visits.OpenVisit;
import dev.botsieve.classify.behaviour.visits.VisitTracker;
import dev.botsieve.classify.recognition.RecognitionSettings;
import dev.botsieve.classify.signals.Signal;
import dev.botsieve.schema.Suspect;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * All that is told from one client's requests alone: the count rules, and its visits. The job and
 * {@code classify} differ only in where they keep what it knows. Not thread-safe.
 */
public final class ClientWatch {
  private final CountRules counts;
  private final VisitTracker visits;
  private final boolean judgesVisits;
  private final VisitTracker.Listener listener;

  /** Up to {@code capacity} open visits lie on the shelf, or in memory if there is none. */
  public ClientWatch(
      Settings settings,
      Agenda.@Nullable Shelf<OpenVisit> shelf,
      int capacity,
      VisitTracker.Listener listener) {
    Proxies proxies = settings.get(RecognitionSettings.TRUSTED_PROXIES);
    long gap = BehaviourSettings.episodeGap(settings);
    counts = new CountRules(settings, proxies, gap);
    visits = new VisitTracker(proxies, gap, shelf, capacity, listener);
    judgesVisits = settings.get(BehaviourSettings.VISITS);
    this.listener = listener;
  }

  /** After a pause this long, a client's history has no bearing on its next request. */
  public Duration memory() {
    return counts.memory();
  }

  public void observe(ByteKey client, ClientHistory history, PlacedSighting placed) {
    Suspect suspect = history.advance(placed) ? counts.observe(history, placed.sighting()) : null;
    int signals =
        judgesVisits
            ? visits.add(client, placed, counts.isInEpisode(history, placed.sighting()))
            : placed.sighting().signals();
    if (suspect != null) {
      suspect.setSignals(Signal.ids(signals | Signal.set(suspect.getSignals())));
      listener.suspect(suspect);
    }
  }

  public VisitTracker visits() {
    return visits;
  }
}
