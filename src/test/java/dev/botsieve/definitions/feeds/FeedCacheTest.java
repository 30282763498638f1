package dev.botsieve.definitions.feeds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.botsieve.classify.recognition.Classifier;
import dev.botsieve.definitions.format.CatalogueFeed;
import dev.botsieve.definitions.importing.Lists;
import dev.botsieve.schema.Identity;
import dev.botsieve.schema.RequestEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeedCacheTest {
  private final FeedServer server = new FeedServer();
  private final Lists lists = new Lists();
  @TempDir Path cache;

  @BeforeEach
  void mirror() {
    lists.set("sync.feeds", server.url()).set("verify.cache-dir", cache.toString());
    server.serve(FeedServer.GPTBOT, Lists.feed("192.0.2.0/24", "198.51.100.0/24"));
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private Identity identityFrom(String ip) {
    lists.warnings.clear();
    FeedCache feeds = new FeedCache(lists.settings(), List.of(), lists.warnings::add);
    feeds.refresh(() -> {}, lists.warnings::add);
    return Classifier.of(lists.settings(), feeds.definitions())
        .classify(RequestEvent.newBuilder().setIp(ip).setUserAgent("GPTBot/1.2").build())
        .getIdentity();
  }

  private void ageTheCache() {
    for (File file : cache.toFile().listFiles()) {
      assertThat(file.setLastModified(1_000)).isTrue();
    }
  }

  @Test
  void aFeedIsFetchedOnceADay() {
    assertThat(identityFrom("203.0.113.1")).isEqualTo(Identity.IMPOSTOR);
    server.serve(FeedServer.GPTBOT, Lists.feed("192.0.2.0/24", "203.0.113.0/24"));
    assertThat(identityFrom("203.0.113.1")).isEqualTo(Identity.IMPOSTOR);
    ageTheCache();
    assertThat(identityFrom("203.0.113.1")).isEqualTo(Identity.VERIFIED);
  }

  @Test
  void offlineItSaysSoOnceAndGoesOnUnverified() {
    server.close();

    assertThat(identityFrom("203.0.113.1")).isEqualTo(Identity.UNVERIFIED);
    assertThat(lists.warnings)
        .singleElement()
        .asString()
        .contains("stay unverified", "no connection");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<html>", "{\"prefixes\": []}", "{\"prefixes\": [\"192.0.2.0/25\"]}"})
  void aBrokenEmptyOrShrunkFeedKeepsTheLastGoodList(String body) {
    identityFrom("198.51.100.1");
    ageTheCache();
    server.serve(FeedServer.GPTBOT, body);

    assertThat(identityFrom("198.51.100.1")).isEqualTo(Identity.VERIFIED);
    assertThat(lists.warnings)
        .anyMatch(warning -> warning.contains("(gptbot); using the last good copy"));
  }

  @Test
  void aDamagedCopyIsFetchedAgain() throws IOException {
    identityFrom("192.0.2.1");
    Files.writeString(cache.toFile().listFiles()[0].toPath(), "[{");

    assertThat(identityFrom("192.0.2.1")).isEqualTo(Identity.VERIFIED);
  }

  @Test
  void aCacheThatCannotBeWrittenOnlyCostsAWarning() throws IOException {
    lists.set("verify.cache-dir", Files.createFile(cache.resolve("file")).toString());

    assertThat(identityFrom("192.0.2.1")).isEqualTo(Identity.VERIFIED);
    assertThat(lists.warnings).anyMatch(warning -> warning.contains("verify.cache-dir"));
  }

  @Test
  void everyFeedOfTheCatalogueHasANameOfItsOwn() {
    assertThat(Feed.all(lists.settings())).hasSameSizeAs(CatalogueFeed.all());
  }

  @Test
  void withTheFeedsOffNothingIsRequested() {
    lists.set("sync.feeds", "off");

    assertThat(identityFrom("192.0.2.1")).isEqualTo(Identity.UNVERIFIED);
    assertThat(server.requests).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"manual", "behaviour", "builtin"})
  void aSourceMayNotBeNamedAsBotsievesOwnRecordsAre(String name) {
    lists.set("sync.sources." + name, "ours.txt");

    assertThatThrownBy(() -> Feed.all(lists.settings()))
        .hasMessageContainingAll("sync.sources." + name, "another name");
  }
}
