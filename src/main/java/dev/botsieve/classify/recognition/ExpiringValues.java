package dev.botsieve.classify.recognition;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What several definitions say of one thing, best first, each until it expires. Expiry goes by the
 * time of the request, so it is settled at look-up and not when the index is built.
 */
final class ExpiringValues<T> {
  private record Entry<T>(T value, long expiresAt) {}

  private final List<Entry<T>> entries = new ArrayList<>(0);

  /** A repeat takes no room, so thousands of records that agree cost as much as one. */
  void add(@Nullable T value, long expiresAt) {
    if (value == null) {
      return;
    }
    int last = entries.size() - 1;
    if (last < 0 || !entries.get(last).value.equals(value)) {
      entries.add(new Entry<>(value, expiresAt));
    } else if (entries.get(last).expiresAt < expiresAt) {
      entries.set(last, new Entry<>(value, expiresAt));
    }
  }

  @Nullable T first(long time) {
    for (int i = 0; i < entries.size(); i++) {
      Entry<T> entry = entries.get(i);
      if (time < entry.expiresAt) {
        return entry.value;
      }
    }
    return null;
  }

  List<T> all(long time) {
    if (entries.isEmpty()) {
      return List.of();
    }
    List<T> values = new ArrayList<>(entries.size());
    for (Entry<T> entry : entries) {
      if (time < entry.expiresAt) {
        values.add(entry.value);
      }
    }
    return values;
  }
}
