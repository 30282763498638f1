package dev.botsieve.classify.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.base.store.ByteKey;
import dev.botsieve.classify.address.Proxies;
import dev.botsieve.classify.behaviour.judging.Recalled;
import dev.botsieve.classify.behaviour.judging.VisitJudge;
import dev.botsieve.classify.behaviour.sighting.PlacedSighting;
import dev.botsieve.classify.behaviour.sighting.Sighting;
import dev.botsieve.classify.behaviour.state.ObjectCache;
import dev.botsieve.classify.behaviour.visits.EndedVisit;
import dev.botsieve.classify.behaviour.visits.VisitTracker;
import dev.botsieve.classify.request.PageRule;
import dev.botsieve.cli.AllSettings;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.Suspect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RecalledTest {
  private record Outcome(List<Suspect> suspects, Map<ByteKey, String> stored) {}

  @Test
  void theJudgeFindsAndStoresTheSameWhetherItKeepsObjectsOrBytes() {
    Outcome asBytes = judge(0);

    assertThat(asBytes.suspects)
        .flatMap(Suspect::getSignals)
        .contains("many-agents", "spread-agent", "old-browser");
    assertThat(judge(2_000)).isEqualTo(asBytes);
    assertThat(judge(Long.MAX_VALUE)).isEqualTo(asBytes);
  }

  private static Outcome judge(long room) {
    HexFormat hex = HexFormat.of();
    Outcome outcome = new Outcome(new ArrayList<>(), new HashMap<>());
    Map<ByteKey, String> stored = outcome.stored;
    var recalled =
        new ObjectCache<Recalled>(
            key ->
                Recalled.fromBytes(
                    key, stored.containsKey(key) ? hex.parseHex(stored.get(key)) : null),
            (key, each) -> stored.put(key, hex.formatHex(each.toBytes())),
            () -> room,
            Recalled::heapBytes,
            () -> {});
    VisitJudge judge = new VisitJudge(null, 1000, recalled, outcome.suspects::add);
    var listener =
        new VisitTracker.Listener() {
          @Override
          public void suspect(Suspect prober) {}

          @Override
          public void ended(ByteKey client, EndedVisit visit) {
            judge.add(client, visit);
          }
        };
    var tracker = new VisitTracker(Proxies.trusting(List.of()), 1800, null, 1000, listener);
    PageRule pages = new PageRule(AllSettings.defaults());
    long offset = 0;
    for (ClassifiedEvent event : Visits.mixed(Visits.START).classified()) {
      Sighting each = Sighting.of(event, pages);
      var placed = new PlacedSighting(0, 0, offset++, 0, each);
      tracker.add(new ByteKey(each.client().toBytes()), placed, false);
    }
    tracker.advanceTo(Long.MAX_VALUE, Integer.MAX_VALUE);
    judge.advanceTo(Long.MAX_VALUE, Integer.MAX_VALUE);
    recalled.flush();
    return outcome;
  }
}
