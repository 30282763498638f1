package dev.botsieve.classify.recognition;

import static dev.botsieve.classify.identity.dns.FakeResolver.reverse;
import static dev.botsieve.server.service.RunningService.soon;
import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.api.Botsieve;
import dev.botsieve.classify.bots.Definitions;
import dev.botsieve.classify.identity.dns.DnsLimits;
import dev.botsieve.classify.identity.dns.FakeResolver;
import dev.botsieve.classify.identity.dns.ReverseDns;
import dev.botsieve.cli.AllSettings;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.RequestEvent;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xbill.DNS.Rcode;

class DnsRuleTest {
  private static final Instant NOW = Instant.parse(Visits.NOW);
  private static final String IP = "203.0.113.9";
  private static final String LIST =
      "{'botId':'googlebot','ranges':['192.0.2.0/27'],'rangesComplete':true,'rangesAsOf':'%s'}"
          .formatted(NOW);
  private static final String MOTH =
      "{'botId':'moth','operator':'Lamp','userAgents':['Moth'],'dnsDomains':['moth.example'],"
          + "'dnsComplete':true}";

  private final FakeResolver resolver = new FakeResolver();
  private final ReverseDns dns =
      new ReverseDns(
          resolver.servers(),
          new DnsLimits(4, 10_000, 16, 1_000, List.of(Duration.ofMinutes(1))),
          NOW::toEpochMilli);

  @AfterEach
  void stop() {
    dns.close();
    resolver.close();
  }

  @ParameterizedTest
  @CsvSource({
    "Googlebot/2.1, crawl-9.googlebot.com, VERIFIED dns",
    "Googlebot-Image/1.0, Crawl-9.GEO.Googlebot.com, VERIFIED dns",
    "AdsBot-Google, rate-limited-proxy-9.google.com, VERIFIED dns",
    "Googlebot/2.1, rate-limited-proxy-203-0-113-9.google.com, VERIFIED dns",
    "Googlebot/2.1, google-proxy-203-0-113-9.google.com, UNVERIFIED null",
    "Googlebot-Image/1.0, mail-9.google.com, UNVERIFIED null",
    "AdsBot-Google, rate-limited-proxy-9.corp.google.com, UNVERIFIED null",
    "AdsBot-Google, not-rate-limited-proxy-9.google.com, UNVERIFIED null",
    "AdsBot-Google, rate-limited-proxy-9.moth.example, IMPOSTOR dns",
    "Googlebot/2.1, 9.bc.googleusercontent.com, IMPOSTOR dns",
    "Googlebot/2.1, googlebot.com.moth.example, IMPOSTOR dns",
    "Googlebot/2.1, notgooglebot.com, IMPOSTOR dns",
    "Googlebot-Image/1.0, 9.search.msn.com, IMPOSTOR dns",
    "Google-Agent, google-proxy-9.google.com, VERIFIED dns",
    "Google-Agent, 9.gae.googleusercontent.com, UNVERIFIED null",
    "bingbot/2.0, 9.search.msn.com, VERIFIED dns",
    "bingbot/2.0, 9.msn.com, IMPOSTOR dns",
    "Applebot/0.1, 9.applebot.apple.com, VERIFIED dns",
    "YandexImages/3.0, 9.spider.yandex.com, VERIFIED dns",
    "Baiduspider/2.0, 9.crawl.baidu.jp, VERIFIED dns",
    "PetalBot, 9.petalsearch.com, VERIFIED dns",
    "Amazonbot/0.1, 9.crawl.amazonbot.amazon, VERIFIED dns",
    "Amazonbot/0.1, 9.cloud.example, UNVERIFIED null",
    "Yahoo! Slurp, 9.cloud.example, UNVERIFIED null",
    "Sogou web spider/4.0, 9.cloud.example, UNVERIFIED null"
  })
  void theCatalogueKnowsWhoseNamesVerifyAndWhoPromisesThem(String agent, String name, String is) {
    resolver.host(IP, name);

    assertThat(awaited(IP, agent)).isEqualTo(is);
  }

  @ParameterizedTest
  @CsvSource({
    "203.0.113.9, Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0, null null",
    "203.0.113.9, Moth (like Googlebot), null null",
    "203.0.113.9, GPTBot/1.2, UNVERIFIED null",
    "192.0.2.9, Googlebot/2.1, VERIFIED ranges",
    "192.0.2.9, '', UNVERIFIED null",
    "10.1.2.3, YandexBot/3.0, UNVERIFIED null",
    "162.158.7.7, YandexBot/3.0, UNVERIFIED null",
    "2002:cb00:7109::1, YandexBot/3.0, UNVERIFIED null",
    "proxy.example, YandexBot/3.0, UNVERIFIED null"
  })
  void nothingIsLookedUpButAnOpenClaimFromTheSendersOwnAddress(String ip, String agent, String is) {
    assertThat(awaited(ip, agent, LIST)).isEqualTo(is);
    assertThat(resolver.asked()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "-P7D, IMPOSTOR dns",
    "-P7DT1S, UNVERIFIED null",
    "P7D, IMPOSTOR dns",
    "P7DT1S, UNVERIFIED null"
  })
  void dnsSpeaksForAWeek(Duration distance, String is) {
    RequestEvent request = request(IP, "YandexBot/3.0");
    request.setTime(NOW.plus(distance));

    assertThat(awaited(request)).isEqualTo(is);
    assertThat(resolver.asked()).hasSize(is.endsWith("dns") ? 1 : 0);
    assertThat(dns.warning().orElse("").contains("more than 7 days"))
        .isNotEqualTo(is.endsWith("dns"));
  }

  @Test
  void aListAccusesOnlyOnceDnsHasHadItsSay() {
    resolver.host(IP, "new.googlebot.com").fail(reverse("203.0.113.2"), Rcode.SERVFAIL);
    resolver.hold(name -> true);

    assertThat(classifier(LIST).explain(request(IP, "Googlebot")))
        .returns("UNVERIFIED null", each -> identity(each.event()))
        .returns(IdentityFinding.DNS_PENDING.explanation, Explanation::identity);
    resolver.release();
    assertThat(awaited(IP, "Googlebot", LIST)).isEqualTo("VERIFIED dns");
    assertThat(awaited("203.0.113.1", "Googlebot", LIST)).isEqualTo("IMPOSTOR ranges");
    assertThat(awaited("203.0.113.2", "Googlebot", LIST)).isEqualTo("IMPOSTOR ranges");
    assertThat(awaited("203.0.113.2", "Googlebot")).isEqualTo("UNVERIFIED null");
  }

  @Test
  void anOperatorsOwnAddressIsNeverAccused() {
    resolver.host(IP, "a.glow.example");
    String named = "{'botId':'glow','operator':'LAMP','dnsDomains':['glow.example']}";
    String listed = "{'botId':'wick','operator':'Lamp','ranges':['203.0.113.1']}";

    assertThat(awaited(IP, "Moth", MOTH, named)).isEqualTo("UNVERIFIED null");
    assertThat(awaited("203.0.113.1", "Moth", MOTH, listed)).isEqualTo("UNVERIFIED null");
    assertThat(awaited(IP, "Moth", MOTH)).isEqualTo("IMPOSTOR dns");
  }

  @Test
  void recordsAddDomainsAndThePromiseUntilTheyExpire() {
    resolver.host(IP, "a.glow.example");
    String more = "{'botId':'moth','dnsDomains':['glow.example'],'expiresAt':'%s'}";

    assertThat(awaited(IP, "Moth", MOTH)).isEqualTo("IMPOSTOR dns");
    assertThat(awaited(IP, "Moth", MOTH, more.formatted(NOW.plusMillis(1))))
        .isEqualTo("VERIFIED dns");
    assertThat(awaited(IP, "Moth", MOTH, more.formatted(NOW))).isEqualTo("UNVERIFIED null");
    assertThat(awaited(IP, "Amazonbot", "{'botId':'amazonbot','dnsComplete':true}"))
        .isEqualTo("IMPOSTOR dns");
    assertThat(awaited(IP, "GPTBot", "{'botId':'gptbot','dnsComplete':true}"))
        .isEqualTo("UNVERIFIED null");
  }

  @Test
  void othersPromiseForABotOnlyIfAllDo() {
    String gnat = "{'botId':'gnat','userAgents':['Gnat'],'verifiedBy':[%s]}";

    assertThat(awaited(IP, "Gnat", MOTH, gnat.formatted("'moth'"))).isEqualTo("IMPOSTOR dns");
    assertThat(awaited(IP, "Gnat", MOTH, gnat.formatted("'moth','gptbot'")))
        .isEqualTo("UNVERIFIED null");
  }

  @Test
  void aMaliciousBotIsNotVerified() {
    resolver.host(IP, "a.moth.example");

    assertThat(awaited(IP, "Moth", MOTH, "{'botId':'moth','malicious':true}"))
        .isEqualTo("UNVERIFIED null");
  }

  @Test
  void theLookaheadAsksOnBehindASlowAnswerAndKeepsTheOrder() {
    List<RequestEvent> log =
        IntStream.range(0, 100).mapToObj(i -> request("203.0.113." + i, "Moth")).toList();
    resolver.hold(reverse("203.0.113.1")::equals);
    DnsLookahead<RequestEvent> held = new DnsLookahead<>(classifier(MOTH));

    List<RequestEvent> ready = new ArrayList<>(held.pass(log, each -> each));
    soon().until(() -> dns.counts().answered() == 99);
    ready.addAll(held.pass(List.of(), each -> each));
    assertThat(ready).isEqualTo(log.subList(0, 1));
    resolver.release();
    ready.addAll(held.drain());

    assertThat(ready).isEqualTo(log);
    assertThat(dns.counts()).isEqualTo(new ReverseDns.Counts(100, 0, 0));
  }

  @Test
  void theJavaApiNeverWaitsAndItsBuilderKeepsTheAnswers() {
    resolver.host(IP, "a.yandex.ru").hold(name -> true);
    Botsieve.Builder builder = Botsieve.builder(Map.of("verify.dns", resolver.setting()));
    Botsieve sieve = builder.build();

    assertThat(identity(sieve.classify(IP, "YandexBot"))).isEqualTo("UNVERIFIED null");
    resolver.release();
    soon().until(() -> identity(sieve.classify(IP, "YandexBot")), "VERIFIED dns"::equals);
    assertThat(identity(builder.build().classify(IP, "YandexBot"))).isEqualTo("VERIFIED dns");
  }

  private String awaited(String ip, String agent, String... definitions) {
    return awaited(request(ip, agent), definitions);
  }

  private String awaited(RequestEvent request, String... definitions) {
    Classifier classifier = classifier(definitions);
    DnsLookahead.await(classifier, List.of(request));
    return identity(classifier.classify(request));
  }

  private Classifier classifier(String... definitions) {
    return Classifier.of(AllSettings.defaults(), Definitions.of(definitions)).withDns(dns);
  }

  private static RequestEvent request(String ip, String agent) {
    return RequestEvent.newBuilder().setTime(NOW).setIp(ip).setUserAgent(agent).build();
  }

  private static String identity(ClassifiedEvent event) {
    return event.getIdentity() + " " + event.getProof();
  }
}
