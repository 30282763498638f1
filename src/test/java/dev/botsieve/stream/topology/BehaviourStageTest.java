package dev.botsieve.stream.topology;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.botsieve.classify.behaviour.Visits;
import dev.botsieve.classify.behaviour.sighting.PlacedSighting;
import dev.botsieve.kafka.cluster.RewindMarks;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.wire.json.PlainJson;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.kafka.streams.test.TestRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BehaviourStageTest {
  private static final String ON = "behaviour.enabled=true";
  private static final String PROMOTE = "behaviour.promote=true";

  @TempDir Path state;

  /** Two episodes with pauses in them, a slow scraper, a prober, and a reader. */
  private static Visits traffic() {
    Visits visits = new Visits().from("192.0.2.1").guess(25).pause(1700).guess(25);
    visits.pause(9000).guess(10).pause(200).guess(10);
    visits.from("192.0.2.2").at(Visits.START).send(125, 25_000, "GET /item/# 200");
    visits.from("2001:db8::7").send(16, 10_000, "GET /probe# 404");
    visits.from("192.0.2.3").at(Visits.START).send(1, 0, "GET /site.css 200").pause(3000);
    visits.send(125, 20_000, "GET /item/# 200");
    visits.requests().sort(Comparator.comparing(RequestEvent::getTime));
    return visits;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 1000})
  void aReplayThatTakesAnyMultipleOfTheLogsTimeGivesTheSuspectsOfClassify(int stretch) {
    Visits visits = traffic();
    List<JsonNode> expected =
        visits.suspects().stream().map(PlainJson::write).map(Rig::json).toList();
    try (Rig rig = new Rig(state, ON)) {
      Instant last = Visits.START;
      for (RequestEvent request : visits.requests()) {
        rig.driver.advanceWallClockTime(
            Duration.between(last, request.getTime()).multipliedBy(stretch));
        last = request.getTime();
        send(rig, request);
      }
      assertThat(rig.values("bot-suspects")).hasSize(4).isEqualTo(expected);
      assertThat(rig.values("classified-events"))
          .hasSameSizeAs(visits.requests())
          .allMatch(event -> event.path("verdict").asText().equals("HUMAN"));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 40, 2000})
  void visitsGiveTheSuspectsOfClassifyAtAnyPaceAndAfterAnySilence(int millisForARequest) {
    Visits visits = Visits.mixed(Visits.START);
    try (Rig rig = new Rig(state, ON)) {
      pass(rig, 30);
      for (RequestEvent request : visits.requests()) {
        send(rig, request);
        rig.driver.advanceWallClockTime(Duration.ofMillis(millisForARequest));
      }
      pass(rig, 30);

      assertThat(rig.values("bot-suspects"))
          .hasSize(60)
          .containsExactlyInAnyOrderElementsOf(
              visits.suspects().stream().map(PlainJson::write).map(Rig::json).toList());
      assertThat(stored(rig, BehaviourStage.OPEN_VISITS)).isZero();
      assertThat(stored(rig, BehaviourStage.ENDED_VISITS)).isZero();
    }
  }

  @Test
  void aLiveProberIsReportedWithinSecondsAndOnlyAStrongOneIsPromoted() {
    Visits visits = new Visits().at(Instant.now()).from("192.0.2.1").browse();
    visits
        .from("192.0.2.2")
        .send(1, 0, "GET /.env 404")
        .from("192.0.2.3")
        .send(3, 0, "GET /#/.env 404");
    visits.from("192.0.2.4").as(Visits.OLD_CHROME).send(1, 0, "GET / 200");
    try (Rig rig = new Rig(state, ON, PROMOTE)) {
      visits.requests().forEach(request -> send(rig, request));
      pass(rig, 35);
      assertThat(changes(rig, "bot-suspects")).containsExactly("+192.0.2.2", "+192.0.2.3");

      rig.driver.advanceWallClockTime(Duration.ofMinutes(29));
      assertThat(changes(rig, "bot-suspects")).as("its visit may go on").isEmpty();
      pass(rig, 60);
      assertThat(changes(rig, "bot-suspects")).containsExactly("+192.0.2.4");
      assertThat(changes(rig, "bot-definitions")).containsExactly("+behaviour/192.0.2.3");
    }
  }

  @Test
  void aSuspectIsKeyedByItsAddressAndOnlyTheStageFindsOne() {
    try (Rig rig = new Rig(state, ON)) {
      guess(rig, "192.0.2.1", Visits.START);
      assertThat(changes(rig, "bot-suspects")).containsExactly("+192.0.2.1");
    }
    try (Rig rig = new Rig(state)) {
      guess(rig, "192.0.2.1", Visits.START);
      assertThat(rig.driver.producedTopicNames()).containsExactly("classified-events");
    }
  }

  @Test
  void idleClientsLeaveTheStore() {
    try (Rig rig = new Rig(state, ON)) {
      for (int host = 0; host < 50; host++) {
        send(rig, new Visits().from("192.0.2." + host).guess(1).requests().get(0));
      }
      assertThat(stored(rig, BehaviourStage.HISTORIES)).isEqualTo(50);
      for (RequestEvent request : new Visits().send(16, 600_000, "GET / 200").requests()) {
        send(rig, request);
        rig.driver.advanceWallClockTime(Duration.ofMinutes(10));
      }
      assertThat(stored(rig, BehaviourStage.HISTORIES))
          .as("the clock, and the one client that went on")
          .isEqualTo(2);
    }
  }

  @Test
  void aTombstoneComesAtExpiryAndFreesAPlaceUnderTheCap() {
    try (Rig rig = new Rig(state, ON, PROMOTE, "behaviour.promotion.limit=1")) {
      guess(rig, "192.0.2.1", Visits.START);
      guess(rig, "192.0.2.2", Visits.START);
      rig.driver.advanceWallClockTime(Duration.ofSeconds(3599));
      assertThat(changes(rig, "bot-definitions")).containsExactly("+behaviour/192.0.2.1");

      rig.driver.advanceWallClockTime(Duration.ofSeconds(5));
      guess(rig, "192.0.2.3", Visits.START);
      assertThat(changes(rig, "bot-definitions"))
          .containsExactly("-behaviour/192.0.2.1", "+behaviour/192.0.2.3");
    }
  }

  @Test
  void aBacklogsExpiredPromotionsMakeWayForALiveOne() {
    try (Rig rig = new Rig(state, ON, PROMOTE, "behaviour.promotion.limit=1")) {
      guess(rig, "192.0.2.1", Instant.now().minus(Duration.ofDays(1)));
      guess(rig, "192.0.2.2", Instant.now());
      guess(rig, "192.0.2.3", Instant.parse("9000-01-01T00:00:00Z"));
      assertThat(changes(rig, "bot-definitions"))
          .containsExactly("+behaviour/192.0.2.1", "-behaviour/192.0.2.1", "+behaviour/192.0.2.2");
    }
  }

  /** The driver commits after each record, and its clock stands still. */
  @Test
  void sightingsCrossInBatchesOfOnePartitionAndAllBeforeTheCommit() {
    Visits visits = new Visits();
    for (int client = 0; client < 200; client++) {
      visits.from("192.0.2." + client).send(3, 1, "GET /item/# 200");
    }
    String batch =
        visits.requests().stream()
            .map(request -> new String(PlainJson.write(request), UTF_8))
            .collect(Collectors.joining("\n"));
    var layout = new TopicLayout(3, false, Rig.REJECTED_BYTES, RewindMarks.NONE);
    List<Integer> crossed = new ArrayList<>();
    try (Rig rig = new Rig(state, layout, ON)) {
      rig.send("request-events", new TestRecord<>(null, batch.getBytes(UTF_8)));
      String topic =
          rig.driver.producedTopicNames().stream()
              .filter(name -> name.endsWith("by-client-repartition"))
              .findFirst()
              .orElseThrow();

      assertThat(rig.records(topic))
          .hasSize(6)
          .allSatisfy(
              record -> {
                for (PlacedSighting placed : PlacedSighting.fromBytes(record.value())) {
                  crossed.add(placed.index());
                  assertThat(layout.partitionOf(placed.sighting().client().toBytes()))
                      .isEqualTo(layout.partitionOf(record.key()));
                }
              });
      assertThat(crossed).hasSize(600).doesNotHaveDuplicates();
      assertThat(stored(rig, BehaviourStage.OPEN_VISITS)).isEqualTo(200);
    }
  }

  private static void pass(Rig rig, int seconds) {
    for (int i = 0; i < seconds; i++) {
      rig.driver.advanceWallClockTime(Duration.ofSeconds(1));
    }
  }

  private static void guess(Rig rig, String address, Instant time) {
    new Visits().from(address).at(time).guess(20).requests().forEach(each -> send(rig, each));
  }

  private static void send(Rig rig, RequestEvent request) {
    rig.send("request-events", new TestRecord<>(null, PlainJson.write(request)));
  }

  private static int stored(Rig rig, String store) {
    int entries = 0;
    try (var all = rig.driver.getKeyValueStore(store).all()) {
      for (; all.hasNext(); all.next()) {
        entries++;
      }
    }
    return entries;
  }

  /** The keys written since the last look, with a minus for a tombstone. */
  private static List<String> changes(Rig rig, String topic) {
    return rig.records(topic).stream()
        .map(record -> (record.value() == null ? "-" : "+") + new String(record.key(), UTF_8))
        .toList();
  }
}
