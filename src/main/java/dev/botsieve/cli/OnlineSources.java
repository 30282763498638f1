package dev.botsieve.cli;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.base.terminal.Progress;
import dev.botsieve.base.terminal.Terminal;
import dev.botsieve.classify.bots.Definition;
import dev.botsieve.classify.identity.dns.DnsServers;
import dev.botsieve.classify.identity.dns.ReverseDns;
import dev.botsieve.classify.network.NetworkSettings;
import dev.botsieve.classify.network.Networks;
import dev.botsieve.classify.recognition.DnsLookahead;
import dev.botsieve.definitions.feeds.DnsCache;
import dev.botsieve.definitions.feeds.FeedCache;
import dev.botsieve.definitions.networks.NetworkSources;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one command takes from the internet, and what it tells its user of that. */
final class OnlineSources {
  private final Settings settings;
  private final Terminal terminal;
  private final boolean readsFeeds;
  private final boolean full;
  private final @Nullable ReverseDns dns;
  private final @Nullable DnsCache answers;
  private FeedCache.Account lists = FeedCache.Account.NONE;
  private Networks networks = Networks.NONE;

  private OnlineSources(Settings settings, Terminal terminal, boolean readsFeeds, boolean full) {
    this.settings = settings;
    this.terminal = terminal;
    this.readsFeeds = readsFeeds;
    this.full = full;
    dns = ReverseDns.of(settings);
    answers = full && dns != null ? DnsCache.restore(settings, dns, terminal::warn) : null;
  }

  /** Lists, networks and DNS. A setting that names another source, or turns one off, stands. */
  static OnlineSources all(Settings given, Terminal terminal) {
    return new OnlineSources(withEverySource(given), terminal, true, true);
  }

  /** Only what the settings ask for, and with {@code verify} the operators' lists. */
  static OnlineSources asSet(Settings settings, Terminal terminal, boolean verify) {
    return new OnlineSources(settings, terminal, verify, false);
  }

  static Settings withEverySource(Settings given) {
    boolean ownNetworks =
        given.isSet(NetworkSettings.DATABASES) && given.isSet(NetworkSettings.HOSTING_LISTS);
    return given
        .withDefault(NetworkSettings.FREE.key(), String.valueOf(!ownNetworks))
        .withDefault(DnsServers.SETTING.key(), "system");
  }

  Settings settings() {
    return settings;
  }

  Terminal terminal() {
    return terminal;
  }

  @Nullable ReverseDns dns() {
    return dns;
  }

  /** The operators' lists, and the keys that the catalogue and these definitions name. */
  List<Definition> feeds(List<Definition> own) {
    if (!readsFeeds) {
      return List.of();
    }
    FeedCache cache = new FeedCache(settings, own, terminal::warn);
    if (cache.due() > 0) {
      announce("Reading %d of the operators' lists...".formatted(cache.due()));
    }
    try (Progress progress = Progress.of(terminal, "lists", cache.due())) {
      lists = cache.refresh(() -> progress.advance(1), progress::warn);
    }
    return cache.definitions();
  }

  /** Those that these settings name. */
  Networks networks(Settings wanted) {
    if (NetworkSettings.wantsFree(wanted)) {
      terminal.note(NetworkSources.CREDIT);
    }
    networks =
        NetworkSources.load(
            wanted, terminal::warn, source -> announce("Downloading " + source + "..."));
    return networks;
  }

  /** Waits for the look-ups that are still open once the log is read. */
  <T> List<T> drain(DnsLookahead<T> held) {
    try (Progress progress = Progress.of(terminal, "waiting for DNS", held.size())) {
      return held.drain(() -> progress.advance(1));
    }
  }

  /** Keeps the answers of DNS, and says under the result what it rests on. */
  void finish() {
    terminal.flush();
    if (answers != null) {
      answers.save();
    }
    if (dns != null) {
      dns.warning().ifPresent(terminal::warn);
    }
    if (full) {
      new SourcesAccount(settings, lists, networks, dns).tell(terminal);
    }
  }

  private void announce(String step) {
    if (full || terminal.interactive()) {
      terminal.note(step);
    }
  }
}
