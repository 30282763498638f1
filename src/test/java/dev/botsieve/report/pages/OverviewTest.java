package dev.botsieve.report.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.classify.behaviour.Visits;
import dev.botsieve.cli.AllSettings;
import dev.botsieve.report.counts.TrafficCounts;
import dev.botsieve.report.output.ReadSummary;
import dev.botsieve.report.output.Report;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.Identity;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.schema.Verdict;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class OverviewTest {
  private static final String HOSTILE = "<script>'\"&%s\u001b[2J\u009b\u007f\u202e\r\nend";
  private static final String ACTIVE = "[\u001b\u009b\u007f\u202e\r]";

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private String write(Report report, List<ClassifiedEvent> events) throws IOException {
    for (ClassifiedEvent event : events) {
      report.add(event);
    }
    report.finish(new ReadSummary(List.of(HOSTILE), events.size(), 2, 1, true));
    return out.toString(UTF_8);
  }

  private static ClassifiedEvent event(Verdict verdict, String text) {
    RequestEvent request = RequestEvent.newBuilder().setUserAgent(text).setPath(text).build();
    return ClassifiedEvent.newBuilder()
        .setRequest(request)
        .setVerdict(verdict)
        .setBotId(text)
        .setBotType(text)
        .setAsn(64500L)
        .setNetwork(text)
        .build();
  }

  private String hostile(Report report) throws IOException {
    var suspect = new Visits().guess(20).suspects().get(0);
    suspect.setUserAgent(HOSTILE);
    suspect.setSamplePaths(List.of(HOSTILE));
    report.add(suspect);
    return write(
        report, List.of(event(Verdict.BOT, HOSTILE), event(Verdict.UNDEFINED_BOT, HOSTILE)));
  }

  @Test
  void theSummaryAddsUpAndCountsIdentities() throws IOException {
    Visits visits = new Visits().guess(5).as("Googlebot/2.1").guess(4).as("-").guess(1);
    List<ClassifiedEvent> events = visits.classified();
    events.get(5).setIdentity(Identity.VERIFIED);
    events.get(6).setIdentity(Identity.VERIFIED);
    events.get(7).setIdentity(Identity.IMPOSTOR);
    assertThat(write(Overview.summary(out, AllSettings.defaults()), events))
        .isEqualTo(
            """
            13 lines read = 10 classified + 2 rejected + 1 skipped
            From 2026-03-02 09:00:00 to 2026-03-02 09:00:09 UTC

            Who made the requests
                             Requests  Share
              People                5  50.0%  no sign of a bot
              Declared bots         5  50.0%  known by their agent or address
              Likely bots           0   0.0%  in disguise, but given away
              Unknown               0   0.0%  no agent to judge by

            Verdicts
              Verdict        Requests  Share
              HUMAN                 5  50.0%  no sign of a bot in the request itself
              BOT                   4  40.0%  a bot with a name
              UNDEFINED_BOT         1  10.0%  generic signs of a bot, or a forged agent
              UNKNOWN               0   0.0%  no agent to judge by

            Bots by type
              Type    Requests  Share
              search         4  40.0%
              The log has no sizes, so bytes are not counted.

            Top bots
              Bot        Type    Requests  Share  Verified  Impostor  Top paths
              googlebot  search         4  40.0%         2         1  /wp-login.php (3)
              Of all bots' requests: 2 verified, 1 from impostors.

            Top operators
              Operator  Requests
              Google           3

            Top undefined agents
              Requests  Agent
                     1  -

            Top signals: none

            Top networks: none
              classify --full names them from a free table, and finds more bots.

            Suspects: none
            """);
  }

  @Test
  void theHintComesOnlyWhenMostRequestsAreACdns() throws IOException {
    Visits visits = new Visits().guess(5).from("151.101.0.1").guess(5);
    assertThat(write(Overview.summary(out, AllSettings.defaults()), visits.classified()))
        .doesNotContain("Hint");
    assertThat(write(Overview.summary(out, AllSettings.defaults()), visits.guess(1).classified()))
        .contains("Hint: 54.5%", "proxies.trusted=loopback,private,fastly");
  }

  @Test
  void theSummaryTellsOfBotsInDisguiseWithTheEvidence() throws IOException {
    Visits visits = new Visits().guess(30).from("198.51.100.1").send(10, 1000, "GET /a# 200");
    List<ClassifiedEvent> events = visits.classified();
    for (ClassifiedEvent event : events.subList(0, 32)) {
      event.setAsn(64500L);
      event.setNetwork("Example Cloud");
      event.setHosting(true);
    }
    Report summary = Overview.summary(out, AllSettings.defaults());
    visits.suspects().forEach(summary::add);

    assertThat(write(summary, events))
        .contains(
            "People               10  25.0%",
            "Likely bots          30  75.0%",
            "Of 2 clients that passed for people, 1 behaved like a bot, in 30 requests.",
            "32    93.8%  AS64500  hosting  Example Cloud",
            "203.0.113.7  strong            30  /wp-login.php\n    It ",
            "again and again.")
        .doesNotContain("names them from");
  }

  @Test
  void aTopListSaysWhenItIsApproximate() throws IOException {
    List<ClassifiedEvent> events = new ArrayList<>();
    for (int i = 0; i < 2 * TrafficCounts.DISTINCT; i++) {
      events.add(event(Verdict.UNDEFINED_BOT, i % 4 == 0 ? "often" : "once" + i));
    }
    assertThat(write(Overview.summary(out, AllSettings.defaults()), events))
        .contains("10,000  often", "Approximate");
  }

  @Test
  void theSummaryCannotControlATerminal() throws IOException {
    assertThat(hostile(Overview.summary(out, AllSettings.defaults())))
        .contains("\\u001b[2J")
        .doesNotContainPattern(ACTIVE)
        .doesNotContain("\nend");
  }

  @Test
  void thePageKeepsTextAsTextAndNeedsNothingElse() throws IOException {
    assertThat(hostile(Overview.page(out, AllSettings.defaults())))
        .contains("&lt;script&gt;&#39;&quot;&amp;%s", "default-src 'none'")
        .doesNotContainPattern(ACTIVE)
        .doesNotContain("<script", "src=", "href=", "url(", "@import");
  }

  @Test
  void thePageChartsEvenOneRequest() throws IOException {
    assertThat(
            write(Overview.page(out, AllSettings.defaults()), new Visits().guess(1).classified()))
        .contains("<title>2026-03-02 09:00:00, People: 1</title>")
        .doesNotContain("NaN");
  }
}
