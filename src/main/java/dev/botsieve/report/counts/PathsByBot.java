package dev.botsieve.report.counts;

import dev.botsieve.report.counts.StoredCounts.Paths;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Each bot's most frequent paths, within one budget. The bot with the most paths gives way, so a
 * crawler of a million pages does not push out those of a small one.
 */
final class PathsByBot {
  static final int MOST_BOTS = 1_000;

  private final Map<String, TopList<String>> lists = new HashMap<>();
  private final int budget;
  private int held;

  /** The requests of bots that came too late for a list. */
  long unlisted;

  PathsByBot(int budget) {
    this.budget = budget;
  }

  void add(String bot, String path) {
    TopList<String> list = listOf(bot);
    if (list == null) {
      unlisted++;
      return;
    }
    held -= list.size();
    list.add(path, 1);
    settle(list);
  }

  void absorb(String bot, Ranking<String> paths) {
    TopList<String> list = listOf(bot);
    if (list == null) {
      unlisted += paths.error() + paths.items().stream().mapToLong(Ranking.Item::count).sum();
      return;
    }

    held -= list.size();
    list.absorb(paths);
    settle(list);
  }

  void absorb(PathsByBot other) {
    other.lists.forEach((bot, list) -> absorb(bot, list.unsorted()));
    unlisted += other.unlisted;
  }

  Ranking<String> top(String bot, int length) {
    TopList<String> list = lists.get(bot);
    Ranking<String> top = list == null ? new Ranking<>(List.of(), 0) : list.top(length);
    return new Ranking<>(top.items(), top.error() + unlisted);
  }

  /** The first paths of each of these bots. */
  Map<String, Paths> stored(Set<String> bots, int length) {
    Map<String, Paths> stored = new TreeMap<>();
    lists.forEach(
        (bot, list) -> {
          if (bots.contains(bot)) {
            Ranking<String> top = list.cut(length);
            Map<String, Long> requests = new TreeMap<>();
            top.items().forEach(path -> requests.put(path.value(), path.count()));
            stored.put(bot, new Paths(requests, top.error()));
          }
        });
    return stored;
  }

  void restore(String bot, Paths stored) {
    var items =
        stored.requests().entrySet().stream()
            .map(path -> new Ranking.Item<>(path.getKey(), path.getValue()))
            .toList();
    absorb(bot, new Ranking<>(items, stored.error()));
  }

  /** Null if there is no room for another. */
  private @Nullable TopList<String> listOf(String bot) {
    TopList<String> list = lists.get(bot);
    return list != null || lists.size() >= MOST_BOTS
        ? list
        : lists.computeIfAbsent(bot, unused -> new TopList<>(budget));
  }

  private void settle(TopList<String> changed) {
    held += changed.size();
    while (held > budget) {
      TopList<String> longest =
          Collections.max(lists.values(), Comparator.comparingInt(TopList::size));
      held -= longest.size();
      longest.dropRarerHalf();
      held += longest.size();
    }
  }
}
