package dev.botsieve.report.suspects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.classify.behaviour.Visits;
import dev.botsieve.classify.behaviour.sighting.Client;
import dev.botsieve.report.suspects.SuspectedClients.Entry;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.Confidence;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.schema.Suspect;
import dev.botsieve.schema.Verdict;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SuspectRequestsTest {
  private static final String IP = "203.0.113.7";

  private SuspectRequests<String> join = new SuspectRequests<>(false);
  private final List<Long> claimed = new ArrayList<>();

  @Test
  void aSuspectClaimsItsVisitUpToAPauseOfOverHalfAnHour() {
    LongStream.of(199, 2000, 3800, 5600).forEach(second -> request(IP, second));
    request("203.0.113.8", 3800);
    suspect(IP, 3800, 3800, Confidence.LIKELY);
    LongStream.of(7400, 9201).forEach(second -> request(IP, second));

    assertThat(claimed).containsExactly(2000L, 3800L, 5600L, 7400L);
    assertThat(join.clients(9).watched()).isEqualTo(2);
  }

  @Property(seed = "4", tries = 300)
  void eachRequestOfASuspectedVisitIsClaimedOnceInAnyOrder(@ForAll long seed) {
    Random random = new Random(seed);
    join = new SuspectRequests<>(false);
    claimed.clear();
    List<Runnable> arrivals = new ArrayList<>();
    List<Long> expected = new ArrayList<>();
    long second = -20_000;
    for (int visit = 0; visit < 6; visit++) {
      List<Long> times = new ArrayList<>();
      second += 1801;
      for (int left = random.nextInt(8); left >= 0; left--) {
        long time = second += 900 * random.nextInt(3);
        times.add(time);
        arrivals.add(() -> request(IP, time));
      }
      int suspects = random.nextInt(3);
      for (int i = 0; i < suspects; i++) {
        int last = random.nextInt(times.size());
        int first = random.nextInt(last + 1);
        arrivals.add(() -> suspect(IP, times.get(first), times.get(last), Confidence.LIKELY));
      }
      expected.addAll(suspects > 0 ? times : List.of());
    }
    Collections.shuffle(arrivals, random);
    arrivals.forEach(Runnable::run);

    assertThat(claimed).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(join.clients(1).unmatched()).isZero();
    assertThat(join.clients(1).total()).isEqualTo(expected.isEmpty() ? 0 : 1);
  }

  @Test
  void aClientIsAWholeIpv6NetworkAndAnAgentThatTheSuspectCut() {
    Visits visits = new Visits().as(Visits.CHROME + " Toolbar/1.0".repeat(50));
    visits.from("2001:db8::1").guess(12).from("2001:db8::2").guess(13);
    visits.classified().forEach(this::add);
    visits.suspects().forEach(suspect -> join.add(suspect, claim -> claimed.add(claim.second())));

    assertThat(claimed).hasSize(25);
    assertThat(join.clients(9).strongest())
        .map(Entry::clientRange)
        .containsExactly("2001:db8::/64");
  }

  @Test
  void aFullMemoryMissesRequestsAndSaysSo() {
    join = new SuspectRequests<>(false, 10_000);
    IntStream.range(0, 200).forEach(i -> request("198.51.100." + i, i));
    suspect("198.51.100.199", 199, 199, Confidence.LIKELY);
    suspect("198.51.100.0", 0, 0, Confidence.LIKELY);

    assertThat(claimed).containsExactly(199L);
    assertThat(join.clients(0)).isEqualTo(new SuspectedClients(2, List.of(), null, 1));
  }

  @Test
  void aClientThatKeepsComingOutlastsAFlood() {
    join = new SuspectRequests<>(false, 10_000);
    for (int i = 0; i < 200; i++) {
      request("198.51.100." + i, i);
      if (i % 2 == 0) {
        request(IP, i);
      }
    }
    suspect(IP, 0, 0, Confidence.LIKELY);

    assertThat(claimed).hasSize(100);
  }

  @Test
  void lateSuspectsDoNotPushOutTheClientsThatStillWait() {
    join = new SuspectRequests<>(false, 10_000);
    for (int i = 0; i < 240; i++) {
      request("198.51.100." + i, i);
      if (i >= 40) {
        suspect("198.51.100." + (i - 40), i - 40, i - 40, Confidence.LIKELY);
      }
    }
    assertThat(claimed).hasSize(200);
  }

  @Test
  void anEndlessClientKeepsItsNewestRequests() {
    IntStream.rangeClosed(0, ClientRequests.MOST_WAITING).forEach(i -> request(IP, i));
    suspect(IP, 0, ClientRequests.MOST_WAITING, Confidence.LIKELY);

    assertThat(claimed)
        .hasSize(ClientRequests.MOST_WAITING / 2 + 1)
        .endsWith((long) ClientRequests.MOST_WAITING);
  }

  @Test
  void amongThousandsTheStrongAndThenTheLargeComeFirst() {
    int many = 3 * SuspectRanking.KEPT;
    suspect(IP, 0, 0, Confidence.LIKELY);
    for (int i = 0; i < many; i++) {
      suspect(
          "10.0." + i / 256 + "." + i % 256,
          0,
          0,
          i == 4444 ? Confidence.STRONG : Confidence.LIKELY);
    }
    assertThat(join.clients(many).strongest()).map(Entry::clientIp).doesNotContain(IP);
    LongStream.of(0, 1, 2).forEach(second -> request(IP, second));

    assertThat(join.clients(3).total()).isEqualTo(many + 1);
    assertThat(join.clients(3).strongest())
        .map(entry -> entry.clientIp() + " " + entry.requests())
        .containsExactly("10.0.17.92 1", IP + " 3", "10.0.0.0 1");
  }

  @Test
  void aSuspectOfAnEarlierReleaseHasItsRuleAsEvidence() {
    Suspect suspect = new Visits().guess(20).suspects().get(0);
    suspect.setSignals(List.of("of-a-later-release"));
    join.add(suspect, claim -> {});

    assertThat(join.clients(1).strongest().get(0).evidence())
        .map(ExplainedSignal::name)
        .containsExactly("login-posts");
  }

  private void request(String ip, long second) {
    RequestEvent request = RequestEvent.newBuilder().setTime(Instant.ofEpochSecond(second)).build();
    add(
        ClassifiedEvent.newBuilder()
            .setRequest(request)
            .setVerdict(Verdict.UNKNOWN)
            .setClientIp(ip)
            .build());
  }

  private void add(ClassifiedEvent event) {
    join.add(
        event,
        Client.addressOf(event),
        event.getRequest().getTime().getEpochSecond(),
        1,
        null,
        claim -> claimed.add(claim.second()));
  }

  private void suspect(String ip, long first, long last, Confidence confidence) {
    join.add(
        Suspect.newBuilder()
            .setClientIp(ip)
            .setClientRange(ip)
            .setRule("visit")
            .setCount(1)
            .setLimit(0)
            .setTime(Instant.ofEpochSecond(last))
            .setWindowStart(Instant.ofEpochSecond(first))
            .setWindowEnd(Instant.ofEpochSecond(last + 1))
            .setConfidence(confidence)
            .build(),
        claim -> claimed.add(claim.second()));
  }
}
