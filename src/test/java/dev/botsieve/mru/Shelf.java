package dev.botsieve.mru;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.base.store.ByteStore;
import dev.botsieve.schema.MruItem;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A partition over a sorted map, with a clock that the test sets. */
final class Shelf implements ByteStore {
  final TreeMap<byte[], byte[]> entries = new TreeMap<>(Arrays::compareUnsigned);
  final Map<String, List<String>> published = new HashMap<>();
  long now = 1_000_000;

  private MruRules rules;
  private MruPartition partition;

  Shelf(String... settings) {
    restart(settings);
  }

  /** Keeps the stored bytes and nothing else. Settings are given as keys and values in turn. */
  void restart(String... pairs) {
    Settings settings = Settings.defaults(MruSettings.SETTINGS);
    for (int i = 0; i < pairs.length; i += 2) {
      settings = settings.with(pairs[i], pairs[i + 1]);
    }
    rules = new MruRules(settings);
    partition =
        new MruPartition(
            rules, this, (user, items) -> published.put(new String(user, UTF_8), ids(items)));
  }

  void register(String user, String type, String item, long time) {
    apply(user, new Update.Register(type, item, time, null));
  }

  /** Null stands for every user, type or item. */
  void clear(String user, String type, String item, long time) {
    apply(user, new Update.Clear(type, item, time, false, null));
  }

  void apply(String user, Update update) {
    byte[] key = user == null ? StoreKeys.allUsers() : StoreKeys.user(user);
    partition.apply(key, UpdateFormat.read(UpdateFormat.write(update)), now);
  }

  void sweep() {
    partition.sweep(now);
  }

  List<MruItem> items(String user) {
    return rules.items(this, StoreKeys.user(user), now);
  }

  List<String> ids(String user) {
    return ids(items(user));
  }

  @Override
  public byte[] get(byte[] key) {
    return entries.get(key);
  }

  @Override
  public void put(byte[] key, byte[] value) {
    entries.compute(key, (unused, old) -> value);
  }

  @Override
  public List<Map.Entry<byte[], byte[]>> scan(byte[] from, int limit) {
    return entries.tailMap(from).entrySet().stream()
        .limit(limit)
        .map(entry -> Map.entry(entry.getKey(), entry.getValue()))
        .toList();
  }

  private static List<String> ids(List<MruItem> items) {
    return items.stream().map(MruItem::getItemId).toList();
  }
}
