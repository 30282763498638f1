package dev.botsieve.classify.behaviour;

import static dev.botsieve.classify.behaviour.sighting.PlacedSighting.DEFAULT_TOPIC;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.botsieve.base.store.ByteKey;
import dev.botsieve.classify.address.Proxies;
import dev.botsieve.classify.behaviour.counts.ClientHistory;
import dev.botsieve.classify.behaviour.counts.CountRules;
import dev.botsieve.classify.behaviour.judging.Recalled;
import dev.botsieve.classify.behaviour.judging.VisitJudge;
import dev.botsieve.classify.behaviour.sighting.Activity;
import dev.botsieve.classify.behaviour.sighting.PlacedSighting;
import dev.botsieve.classify.behaviour.sighting.Sighting;
import dev.botsieve.classify.behaviour.sighting.Trait;
import dev.botsieve.classify.behaviour.state.Agenda;
import dev.botsieve.classify.behaviour.state.ObjectCache;
import dev.botsieve.classify.behaviour.state.StoredFormat;
import dev.botsieve.classify.behaviour.visits.EndedVisit;
import dev.botsieve.classify.behaviour.visits.OpenVisit;
import dev.botsieve.classify.behaviour.visits.Visit;
import dev.botsieve.classify.behaviour.visits.VisitTracker;
import dev.botsieve.classify.request.PageRule;
import dev.botsieve.classify.signals.Signal;
import dev.botsieve.cli.AllSettings;
import dev.botsieve.schema.Suspect;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StoredBytesTest {
  private static final int WEB = PlacedSighting.numberOf("web.access");

  private final CountRules rules =
      new CountRules(AllSettings.defaults(), Proxies.trusting(List.of()), 1800);
  private final List<Suspect> suspects = new ArrayList<>();

  /** An earlier episode, some browsing, and then 59 missing paths where 60 are the limit. */
  private static Visits fixtureVisits() {
    Visits visits = new Visits().from("2001:db8::7").guess(20).pause(7200);
    visits.send(1, 0, "GET /site.css 200").requests().get(20).setReferrer("https://shop.example/");
    return visits.send(3, 1000, "GET /item/# 200").send(59, 1000, "GET /probe# 404");
  }

  private static Properties fixtures(int version) throws IOException {
    try (InputStream in =
        StoredBytesTest.class.getResourceAsStream("version-" + version + ".properties")) {
      Properties stored = new Properties();
      stored.load(in);
      return stored;
    }
  }

  private static byte[] fixture(String name) throws IOException {
    return HexFormat.of().parseHex(fixtures(1).getProperty(name));
  }

  private static List<Sighting> sightings(Visits visits) {
    return visits.classified().stream()
        .map(event -> Sighting.of(event, new PageRule(AllSettings.defaults())))
        .filter(Objects::nonNull)
        .toList();
  }

  /** As the job does it: the sighting and the history are both bytes between any two steps. */
  private byte[] store(Visits visits) {
    byte[] stored = new ClientHistory().toBytes();
    long offset = 0;
    for (Sighting sent : sightings(visits)) {
      PlacedSighting placed =
          PlacedSighting.fromBytes(
                  StoredFormat.write(new PlacedSighting(WEB, 3, offset++, 0, sent)::write))
              .get(0);
      ClientHistory history = ClientHistory.fromBytes(stored);
      assertThat(history.advance(placed)).isTrue();
      suspects.add(rules.observe(history, placed.sighting()));
      stored = history.toBytes();
    }
    suspects.removeIf(Objects::isNull);
    return stored;
  }

  @Test
  void theFirstVersionsBytesStillMeanTheSame() throws IOException {
    PlacedSighting placed = PlacedSighting.fromBytes(fixture("sighting")).get(0);
    Sighting sixtieth = placed.sighting();
    ClientHistory history = ClientHistory.fromBytes(fixture("history"));
    assertThat(sixtieth.client().toBytes()).isEqualTo(fixture("client"));
    assertThat(history.advance(placed)).isTrue();
    assertThat(rules.observe(history, sixtieth))
        .returns("missing-paths", Suspect::getRule)
        .returns(60, Suspect::getCount)
        .returns(Visits.CHROME, Suspect::getUserAgent)
        .returns("2001:db8::7", Suspect::getClientIp)
        .returns(
            List.of("/probe79", "/probe80", "/probe81", "/probe82", "/probe83"),
            Suspect::getSamplePaths);
  }

  @Test
  void theFirstVersionsPositionsAreInTheDefaultTopicAlone() throws IOException {
    PlacedSighting placed = PlacedSighting.fromBytes(fixture("sighting")).get(0);
    Sighting early = sightings(fixtureVisits()).get(0);
    ClientHistory history = ClientHistory.fromBytes(fixture("history"));

    assertThat(placed.topic()).isEqualTo(DEFAULT_TOPIC);
    assertThat(history.advance(new PlacedSighting(DEFAULT_TOPIC, 3, 0, 0, early))).isFalse();
    assertThat(history.advance(new PlacedSighting(WEB, 3, 0, 0, early))).isTrue();

    ClientHistory stored = ClientHistory.fromBytes(history.toBytes());
    assertThat(stored.advance(new PlacedSighting(WEB, 3, 0, 0, early))).isFalse();
    assertThat(stored.advance(new PlacedSighting(DEFAULT_TOPIC, 3, 1, 0, early))).isFalse();
  }

  @Test
  void todaysBytesAreTheSecondVersions() throws IOException {
    List<Sighting> sightings = sightings(fixtureVisits().send(1, 0, "GET /probe# 404"));
    Sighting last = sightings.get(sightings.size() - 1);
    Map<String, String> stored = new TreeMap<>();
    BiConsumer<String, byte[]> keep =
        (name, bytes) -> stored.put(name, HexFormat.of().formatHex(bytes));
    keep.accept("sighting", StoredFormat.write(new PlacedSighting(WEB, 3, 83, 1, last)::write));
    keep.accept("history", store(fixtureVisits()));

    Map<ByteKey, byte[]> table = new TreeMap<>();
    var recalled =
        new ObjectCache<Recalled>(
            key -> Recalled.fromBytes(key, table.get(key)),
            (key, each) -> table.put(key, each.toBytes()),
            () -> 0,
            Recalled::heapBytes,
            () -> {});
    Agenda.Shelf<OpenVisit> open = new MapShelf<>();
    VisitJudge judge = new VisitJudge(null, 0, recalled, suspects::add);
    VisitTracker tracker =
        new VisitTracker(
            Proxies.trusting(List.of()),
            1800,
            open,
            10,
            new VisitTracker.Listener() {
              @Override
              public void suspect(Suspect suspect) {}

              @Override
              public void ended(ByteKey client, EndedVisit visit) {
                keep.accept("ended", visit.bytes());
                judge.add(client, visit);
              }
            });
    Visits visits = new Visits().as(Visits.OLD_CHROME).send(1, 3_600_000, "GET / 200");
    long offset = 0;
    for (Sighting each : sightings(visits.send(1, 0, "GET /.env 404"))) {
      tracker.add(
          new ByteKey(each.client().toBytes()),
          new PlacedSighting(WEB, 3, offset++, 0, each),
          false);
    }
    open.forEach((key, visit) -> keep.accept("open", visit.toBytes()));
    table.forEach(
        (key, value) -> keep.accept("recalled." + HexFormat.of().formatHex(key.bytes()), value));
    Stream.of(Signal.class, Trait.class, Visit.Mark.class, Activity.class)
        .forEach(
            type -> stored.put(type.getSimpleName(), Arrays.toString(type.getEnumConstants())));

    assertThat(last.client().toBytes()).isEqualTo(fixture("client"));
    assertThat(stored).isEqualTo(fixtures(2));
  }

  @Test
  void storingBetweenAnyTwoRequestsChangesNoSuspect() {
    Visits visits = fixtureVisits().send(5, 0, "GET /probe# 404").pause(9000);
    store(visits.send(200, 900, "GET /é/# 200"));
    assertThat(suspects).hasSize(3).isEqualTo(visits.suspects());
  }

  @Test
  void anOrdinaryVisitorTakesFewBytesAndLeavesNoPath() {
    byte[] stored = store(new Visits().referred().send(10, 45_000, "GET /private/# 200"));
    assertThat(stored).hasSizeLessThan(80);
    assertThat(new String(stored, ISO_8859_1)).doesNotContain("private");
  }

  @Test
  void aHistoryStopsGrowing() {
    Visits visits = new Visits();
    for (int day = 0; day < 500; day++) {
      visits.pause(86_400).guess(1).send(1, 0, "GET /# 200").send(1, 0, "GET /probe# 404");
    }
    assertThat(store(visits)).hasSizeLessThan(2500);
  }

  @Test
  void aRequestThatIsReadAgainIsNotNewUnlessItsTopicIs() {
    List<Sighting> sightings = sightings(new Visits().guess(3));
    ClientHistory history = new ClientHistory();
    assertThat(history.advance(new PlacedSighting(0, 0, 10, 0, sightings.get(0)))).isTrue();
    assertThat(history.advance(new PlacedSighting(0, 0, 11, 0, sightings.get(1)))).isTrue();
    assertThat(history.advance(new PlacedSighting(0, 0, 10, 0, sightings.get(0)))).isFalse();
    assertThat(history.advance(new PlacedSighting(0, 0, 11, 0, sightings.get(1)))).isFalse();
    assertThat(history.advance(new PlacedSighting(0, 0, 11, 1, sightings.get(1)))).isTrue();
    assertThat(history.advance(new PlacedSighting(0, 0, 11, 1, sightings.get(1)))).isFalse();
    assertThat(history.advance(new PlacedSighting(0, 1, 11, 0, sightings.get(1)))).isTrue();
    assertThat(history.advance(new PlacedSighting(0, 0, 0, 0, sightings.get(2)))).isTrue();
  }

  @Test
  void aLaterVersionAndDamageAreRefusedByName() {
    assertThatThrownBy(() -> ClientHistory.fromBytes(new byte[] {3, 0}))
        .hasMessageContaining("format version 3");
    assertThatThrownBy(() -> ClientHistory.fromBytes(new byte[] {1, 8}))
        .hasMessageContaining("damaged");
  }
}
