package dev.botsieve.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.classify.identity.dns.DnsServers;
import dev.botsieve.classify.identity.dns.FakeResolver;
import dev.botsieve.classify.identity.signatures.Signer;
import dev.botsieve.classify.network.NetworkSettings;
import dev.botsieve.definitions.feeds.Feed;
import dev.botsieve.definitions.feeds.FeedServer;
import dev.botsieve.definitions.importing.Lists;
import dev.botsieve.wire.json.PlainJson;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xbill.DNS.Rcode;

/** {@code --full}, with mirrors and a resolver on loopback in the place of the internet. */
class FullResultTest {
  private static final String TABLE = "/iptoasn.com/data/ip2asn-combined.tsv.gz";
  private static final String HOSTING =
      "/raw.githubusercontent.com/X4BNet/lists_vpn/main/input/datacenter/ASN.txt";
  private static final String YANDEX = "Mozilla/5.0 (compatible; YandexBot/3.0)";
  private static final String PERSON = "203.0.113.50";
  private static final List<String> FULL =
      List.of(
          "VERIFIED ranges 64500 false",
          "IMPOSTOR ranges 64501 true",
          "VERIFIED dns 64501 true",
          "IMPOSTOR dns 64501 true",
          "64501 true");

  private final FeedServer mirror = new FeedServer();
  private final FakeResolver resolver = new FakeResolver().host("203.0.113.2", "a.yandex.com");
  private List<Feed> feeds = List.of();
  @TempDir Path cache;

  @BeforeEach
  void serveEverything() {
    feeds = Feed.all(AllSettings.defaults().with("sync.feeds", mirror.url()), List.of(), w -> {});
    String keys = "{\"keys\": [" + new Signer().jwk + "]}";
    for (Feed feed : feeds) {
      mirror.serve(
          URI.create(feed.spec().location()).getPath(),
          feed.isKeyDirectory() ? keys : Lists.feed("198.51.100.0/24"));
    }
    mirror.serve(FeedServer.GPTBOT, Lists.feed("192.0.2.0/24"));
    mirror.serve(
        TABLE,
        "192.0.2.0\t192.0.2.255\t64500\tZZ\tMoth\n203.0.113.0\t203.0.113.255\t64501\tZZ\tRacks\n");
    mirror.serve(HOSTING, "AS64501\n");
  }

  @AfterEach
  void stop() {
    mirror.close();
    resolver.close();
  }

  @Test
  void oneSwitchUsesListsNetworksAndDnsAndTheNextRunAsksNothing() {
    Cli first = classify();

    assertThat(findings(first)).isEqualTo(FULL);
    assertThat(first.err())
        .contains("Reading %d of the operators' lists".formatted(feeds.size()))
        .contains("Downloading the network table", "Downloading the hosting list")
        .contains("Used: %d of %<d lists; a network table; a hosting list;".formatted(feeds.size()))
        .contains("(2 asked, 2 answered)")
        .doesNotContain("warning");
    assertThat(resolver.asked()).doesNotContain(FakeResolver.reverse(PERSON));

    mirror.requests.clear();
    int asked = resolver.asked().size();
    Cli second = classify();

    assertThat(findings(second)).isEqualTo(FULL);
    assertThat(mirror.requests).isEmpty();
    assertThat(resolver.asked()).hasSize(asked);
    assertThat(second.err()).doesNotContain("Reading", "Downloading", "warning");
  }

  @Test
  void explainTakesItToo() {
    Cli explain = Cli.run("explain", sources(), "--ip=203.0.113.1", "--user-agent=GPTBot/1.2");

    assertThat(explain.out()).contains("IMPOSTOR", "AS64501 Racks (hosting)");
    assertThat(Cli.run("explain", sources(), "--ip=203.0.113.2", "--user-agent=" + YANDEX).out())
        .containsPattern("Proof +dns");
  }

  @Test
  void offlineItSaysSoLastAndAccusesNobody() {
    goOffline();
    Cli offline = classify();

    assertThat(offline.exit()).isZero();
    assertThat(findings(offline))
        .containsExactly("UNVERIFIED", "UNVERIFIED", "UNVERIFIED", "UNVERIFIED", "");
    assertThat(offline.err())
        .contains("seems to be offline, so this is not the full result. Used: 0 of ")
        .contains("no network table; no hosting list; reverse DNS (2 asked, 0 answered)");
  }

  @Test
  void offlineTheOldCopiesServe() {
    classify();
    for (File copy : cache.toFile().listFiles()) {
      assertThat(copy.setLastModified(1_000)).isTrue();
    }
    goOffline();
    Cli offline = classify();

    assertThat(findings(offline)).isEqualTo(FULL);
    assertThat(offline.err()).contains("offline", "(%d from an old copy)".formatted(feeds.size()));
  }

  @Test
  void oneOperatorsFaultIsNotCalledOffline() {
    mirror.handle(FeedServer.GPTBOT, exchange -> FeedServer.answer(exchange, 503, "later"));

    for (int run = 0; run < 2; run++) {
      assertThat(classify().err())
          .contains("this is not the full result. Used: %d of".formatted(feeds.size() - 1))
          .doesNotContain("offline");
    }
  }

  @Test
  void aLapsedOrDamagedAnswerIsAskedAgain() throws IOException {
    classify();
    Path answers = cache.toFile().listFiles((d, name) -> name.startsWith("dns-"))[0].toPath();
    Files.writeString(
        answers, "junk\n\t\n" + Files.readString(answers).replaceAll("\t\\d+", "\t1000"));
    resolver.host("203.0.113.3", "b.yandex.com");

    assertThat(findings(classify()).get(3)).startsWith("VERIFIED dns");
  }

  /** Only the settings are looked at, so that nothing real is asked. */
  @Test
  void itTurnsOnEachSourceThatNoSettingDecides() {
    Settings plain = OnlineSources.withEverySource(AllSettings.defaults());
    Settings own =
        OnlineSources.withEverySource(
            AllSettings.defaults()
                .with("verify.dns", "off")
                .with("network.databases", "table.csv")
                .with("network.hosting-lists", "hosting.txt"));

    assertThat(plain.get(DnsServers.SETTING).host()).isEqualTo("system");
    assertThat(plain.get(NetworkSettings.FREE)).isEqualTo("true");
    assertThat(own.get(DnsServers.SETTING).isOff()).isTrue();
    assertThat(NetworkSettings.wantsFree(own)).isFalse();
  }

  private void goOffline() {
    mirror.close();
    Stream.of("203.0.113.2", "203.0.113.3")
        .forEach(address -> resolver.fail(FakeResolver.reverse(address), Rcode.SERVFAIL));
  }

  private List<String> sources() {
    return List.of(
        "--full",
        "--set=sync.feeds=" + mirror.url(),
        "--set=network.free=" + mirror.url(),
        "--set=verify.dns=" + resolver.setting(),
        "--set=verify.cache-dir=" + cache);
  }

  private Cli classify() {
    String log =
        line("192.0.2.1", "GPTBot/1.2")
            + line("203.0.113.1", "GPTBot/1.2")
            + line("203.0.113.2", YANDEX)
            + line("203.0.113.3", YANDEX)
            + line(
                PERSON, "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0");
    return Cli.runWith(log, Map.of(), "classify", "--output=jsonl", sources());
  }

  private static String line(String ip, String agent) {
    return "{\"time\":\"%s\",\"path\":\"/\",\"ip\":\"%s\",\"userAgent\":\"%s\"}\n"
        .formatted(Instant.now(), ip, agent);
  }

  private static List<String> findings(Cli run) {
    return run.out().lines().map(FullResultTest::finding).toList();
  }

  private static String finding(String line) {
    try {
      var verdict = PlainJson.mapper().readTree(line);
      return Stream.of("identity", "proof", "asn", "hosting")
          .filter(verdict::hasNonNull)
          .map(field -> verdict.get(field).asText())
          .collect(Collectors.joining(" "));
    } catch (IOException e) {
      throw new AssertionError(line, e);
    }
  }
}
