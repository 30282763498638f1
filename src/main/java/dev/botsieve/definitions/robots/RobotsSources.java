package dev.botsieve.definitions.robots;

import dev.botsieve.BotsieveException;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.classify.robots.RobotsFile;
import dev.botsieve.classify.robots.RobotsFiles;
import dev.botsieve.classify.robots.RobotsPlace;
import dev.botsieve.classify.robots.RobotsSettings;
import dev.botsieve.definitions.feeds.CacheDirectory;
import dev.botsieve.definitions.feeds.FeedSettings;
import dev.botsieve.definitions.sources.LiveSources;
import dev.botsieve.definitions.sources.RefreshedSource;
import dev.botsieve.definitions.sources.SourceSet;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Every robots.txt that the user names. A request's host only chooses among them. */
public final class RobotsSources implements SourceSet<RobotsFiles> {
  /** Short, since an old copy accuses bots of taking what the site has opened to them. */
  private static final Duration LONGEST = Duration.ofHours(1);

  private final List<RobotsPlace> places = new ArrayList<>();
  private final Map<String, RefreshedSource<RobotsFile>> byLocation = new LinkedHashMap<>();
  private final Duration interval;

  private RobotsSources(
      Settings settings, List<RobotsPlace> more, CacheDirectory cache, Consumer<String> warnings) {
    interval =
        settings
            .find(FeedSettings.INTERVAL)
            .filter(set -> set.compareTo(LONGEST) < 0)
            .orElse(LONGEST);
    places.addAll(settings.find(RobotsSettings.FILES).orElse(List.of()));
    places.removeIf(set -> more.stream().anyMatch(given -> given.host().equals(set.host())));
    places.addAll(more);
    for (RobotsPlace place : places) {
      byLocation.computeIfAbsent(
          place.location(),
          location -> new RefreshedSource<>(new RobotsKind(settings), location, cache, warnings));
    }
  }

  /**
   * Reads them once.
   *
   * @param more replace the settings' places for the same hosts
   * @throws BotsieveException if one is not to be had
   */
  public static RobotsFiles load(
      Settings settings, List<RobotsPlace> more, Consumer<String> warnings) {
    return new RobotsSources(settings, more, CacheDirectory.ofUser(settings, warnings), warnings)
        .readOnce(warnings, source -> {});
  }

  /** For the job, which keeps its downloads in {@code cache} unless the settings name a place. */
  public static LiveSources<RobotsFiles> live(Settings settings, Path cache) {
    return new LiveSources<>(
        "robots",
        settings.find(FeedSettings.CACHE).orElse(cache),
        (directory, warnings) -> new RobotsSources(settings, List.of(), directory, warnings));
  }

  @Override
  public List<RefreshedSource<RobotsFile>> all() {
    return List.copyOf(byLocation.values());
  }

  @Override
  public Duration interval() {
    return interval;
  }

  /** The site may itself be waiting for the job's gate. */
  @Override
  public @Nullable String adviceWithout(RefreshedSource<?> source, boolean inJob) {
    return inJob && source.isRemote() ? "its host has no robots.txt until it answers" : null;
  }

  @Override
  public RobotsFiles snapshot() {
    Map<String, RobotsFile> files = new HashMap<>();
    byLocation.forEach(
        (location, source) -> files.compute(location, (key, no) -> source.content()));
    return new RobotsFiles(places, files);
  }
}
