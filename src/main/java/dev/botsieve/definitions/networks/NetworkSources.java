package dev.botsieve.definitions.networks;

import dev.botsieve.BotsieveException;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.classify.network.HostingList;
import dev.botsieve.classify.network.NetworkSettings;
import dev.botsieve.classify.network.NetworkTable;
import dev.botsieve.classify.network.Networks;
import dev.botsieve.definitions.feeds.CacheDirectory;
import dev.botsieve.definitions.feeds.FeedSettings;
import dev.botsieve.definitions.sources.LiveSources;
import dev.botsieve.definitions.sources.RefreshedSource;
import dev.botsieve.definitions.sources.SourceSet;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** All the tables and hosting lists that the settings name. Not thread-safe. */
public final class NetworkSources implements SourceSet<Networks> {
  /** To be shown wherever {@code network.free} is on. */
  public static final String CREDIT =
      "Network data: iptoasn.com (PDDL 1.0); hosting list: X4BNet/lists_vpn (MIT)";

  private static final String FREE_TABLE = "iptoasn.com/data/ip2asn-combined.tsv.gz";
  private static final String FREE_LIST =
      "raw.githubusercontent.com/X4BNet/lists_vpn/main/input/datacenter/ASN.txt";

  private final List<RefreshedSource<NetworkTable>> tables = new ArrayList<>();
  private final List<RefreshedSource<HostingList>> lists = new ArrayList<>();
  private final List<RefreshedSource<?>> free = new ArrayList<>();
  private final Consumer<String> warnings;
  private final Duration interval;

  private NetworkSources(Settings settings, CacheDirectory cache, Consumer<String> warnings) {
    this.warnings = warnings;
    interval = settings.find(FeedSettings.INTERVAL).orElse(Duration.ofDays(1));
    for (String place : settings.find(NetworkSettings.DATABASES).orElse(List.of())) {
      tables.add(new RefreshedSource<>(NetworkKind.table(settings), place, cache, warnings));
    }
    for (String place : settings.find(NetworkSettings.HOSTING_LISTS).orElse(List.of())) {
      lists.add(new RefreshedSource<>(NetworkKind.hostingList(settings), place, cache, warnings));
    }
    if (NetworkSettings.wantsFree(settings)) {
      String mirror = settings.get(NetworkSettings.FREE);
      String base = mirror.equals("true") ? "https://" : mirror + "/";
      var table =
          new RefreshedSource<>(NetworkKind.table(settings), base + FREE_TABLE, cache, warnings);
      var list =
          new RefreshedSource<>(
              NetworkKind.hostingList(settings), base + FREE_LIST, cache, warnings);
      tables.add(table);
      lists.add(list);
      free.addAll(List.of(table, list));
    }
  }

  /**
   * Reads them once, for a command or a program.
   *
   * @throws BotsieveException if a table or list that the user named is not to be had
   */
  public static Networks load(Settings settings, Consumer<String> warnings) {
    return load(settings, warnings, source -> {});
  }

  /** The same, with a call before each download. */
  public static Networks load(
      Settings settings, Consumer<String> warnings, Consumer<RefreshedSource<?>> downloading) {
    return new NetworkSources(settings, CacheDirectory.ofUser(settings, warnings), warnings)
        .readOnce(warnings, downloading);
  }

  /** For the job, which keeps its downloads in {@code cache} unless the settings name a place. */
  public static LiveSources<Networks> live(Settings settings, Path cache) {
    if (NetworkSettings.wantsFree(settings)) {
      LoggerFactory.getLogger(NetworkSources.class).info(CREDIT);
    }
    return new LiveSources<>(
        "networks",
        settings.find(FeedSettings.CACHE).orElse(cache),
        (directory, warnings) -> new NetworkSources(settings, directory, warnings));
  }

  @Override
  public List<RefreshedSource<?>> all() {
    return Stream.<RefreshedSource<?>>concat(tables.stream(), lists.stream()).toList();
  }

  @Override
  public Duration interval() {
    return interval;
  }

  /** For a command, the free data is a convenience. */
  @Override
  public @Nullable String adviceWithout(RefreshedSource<?> source, boolean inJob) {
    return !inJob && free.contains(source)
        ? "going on without it. Offline, name files in network.databases and network.hosting-lists"
        : null;
  }

  @Override
  public Networks snapshot() {
    List<HostingList> hosting = contents(lists);
    if (tables.isEmpty() && hosting.stream().anyMatch(list -> !list.numbers().isEmpty())) {
      warnings.accept(
          "network.hosting-lists has network numbers, which match nothing without a table; set"
              + " network.databases");
    }
    return new Networks(contents(tables), hosting);
  }

  private static <T> List<T> contents(List<RefreshedSource<T>> sources) {
    return sources.stream().flatMap(source -> Stream.ofNullable(source.content())).toList();
  }
}
