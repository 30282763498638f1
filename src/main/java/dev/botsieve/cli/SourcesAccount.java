package dev.botsieve.cli;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.base.terminal.Terminal;
import dev.botsieve.classify.identity.dns.ReverseDns;
import dev.botsieve.classify.network.NetworkSettings;
import dev.botsieve.classify.network.Networks;
import dev.botsieve.definitions.feeds.FeedCache;
import org.jspecify.annotations.Nullable;

/** The last word of {@code --full}: what the result rests on, and whether that is everything. */
record SourcesAccount(
    Settings settings, FeedCache.Account lists, Networks networks, @Nullable ReverseDns dns) {

  void tell(Terminal terminal) {
    String used = String.join("; ", ofLists(), ofNetworks(), ofDns());
    if (lists.seemsOffline()) {
      terminal.warn(
          "this machine seems to be offline, so this is not the full result. Used: " + used + ".");
      terminal.note(
          "Behind a proxy, set JAVA_OPTS='-Dhttps.proxyHost=HOST -Dhttps.proxyPort=PORT'.");
    } else if (isWhole()) {
      terminal.note("Used: " + used + ".");
    } else {
      terminal.warn("this is not the full result. Used: " + used + ".");
    }
  }

  private boolean isWhole() {
    return lists.missing() + lists.old() == 0
        && (!NetworkSettings.wantsFree(settings)
            || (networks.rows() > 0 && networks.tellsHosting()))
        && (dns == null || dns.warning().isEmpty());
  }

  private String ofLists() {
    return "%d of %d lists".formatted(lists.all() - lists.missing(), lists.all())
        + (lists.old() == 0 ? "" : " (%d from an old copy)".formatted(lists.old()));
  }

  private String ofNetworks() {
    return (networks.rows() > 0 ? "a" : "no")
        + " network table; "
        + (networks.tellsHosting() ? "a" : "no")
        + " hosting list";
  }

  private String ofDns() {
    if (dns == null) {
      return "no reverse DNS";
    }
    ReverseDns.Counts counts = dns.counts();
    return "reverse DNS (%d asked, %d answered)"
        .formatted(counts.answered() + counts.failed(), counts.answered());
  }
}
