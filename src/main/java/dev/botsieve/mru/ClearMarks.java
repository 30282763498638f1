package dev.botsieve.mru;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The latest clear of each scope, so that a late event cannot bring an item back. Past the limit,
 * the oldest mark is widened to everything: that may refuse a late event, but revives nothing.
 *
 * <p>They are stored as a 16-bit count of pairs of a {@link ClearScope} and a time, 64 bits each.
 */
final class ClearMarks {
  private final Map<Long, Long> timeByScope = new LinkedHashMap<>();

  void add(AppliedClear removal, int limit) {
    timeByScope.merge(removal.scope(), removal.until(), Math::max);
    long floor = timeByScope.getOrDefault(ClearScope.EVERYTHING, Long.MIN_VALUE);
    if (timeByScope.size() > limit) {
      timeByScope.remove(ClearScope.EVERYTHING);
      floor = Math.max(floor, Collections.min(timeByScope.values()));
    }
    if (floor > Long.MIN_VALUE) {
      long covered = floor;
      timeByScope.values().removeIf(time -> time <= covered);
      timeByScope.put(ClearScope.EVERYTHING, floor);
    }
  }

  /** An event at the very time of a clear passes, since it arrived later. */
  boolean refuses(byte[] type, byte[] item, long time) {
    if (!timeByScope.isEmpty()) {
      for (long scope : ClearScope.covering(type, item)) {
        if (time < timeByScope.getOrDefault(scope, Long.MIN_VALUE)) {
          return true;
        }
      }
    }
    return false;
  }

  boolean isEmpty() {
    return timeByScope.isEmpty();
  }

  int size() {
    return Short.BYTES + timeByScope.size() * 2 * Long.BYTES;
  }

  void write(ByteBuffer out) {
    out.putShort((short) timeByScope.size());
    timeByScope.forEach((scope, time) -> out.putLong(scope).putLong(time));
  }

  void read(ByteBuffer in) {
    for (int left = in.getShort(); left > 0; left--) {
      timeByScope.put(in.getLong(), in.getLong());
    }
  }
}
