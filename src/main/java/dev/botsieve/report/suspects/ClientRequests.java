package dev.botsieve.report.suspects;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One client's requests that no suspect has claimed yet, and its episodes, which claim them.
 *
 * <p>An episode starts as a suspect's span, and takes every request that lies in it or within
 * {@link #GAP} of it, growing as it does. So the order of arrival does not matter. A request is one
 * {@code long}, its second and then {@link #TAG_BITS} for the caller, and is dropped once claimed.
 */
final class ClientRequests<N> {
  static final long GAP = 1800;
  static final int TAG_BITS = 8;

  /** Keeps an insertion quick. A client this busy breaks a count rule early, or is a proxy. */
  static final int MOST_WAITING = 1 << 15;

  private static final int OWN_BYTES = 72;
  private static final int CASE_BYTES = 96;
  private static final int EPISODE_BYTES = 88;

  /**
   * From a first second to a last.
   *
   * @param empty the suspects in it, for as long as it has claimed no request
   */
  private record Episode(long first, long last, int empty) {}

  @Nullable N network;
  @Nullable CaseFile file;

  /** How many of its suspects have claimed no request. */
  int unmatched;

  /** How many clients had gone to the end of their order when this one last did. */
  long moved;

  /** In order. */
  private long[] waiting = new long[1];

  private int size;
  private @Nullable NavigableMap<Long, Episode> episodes;

  boolean isInEpisode(long second) {
    return near(second, second) != null;
  }

  /** Takes a request that {@link #isInEpisode}. */
  void claim(long request, LongConsumer claimed) {
    long second = request >> TAG_BITS;
    claimed.accept(request);
    grow(new Episode(second, second, 0), claimed);
  }

  /** Takes any other. */
  void hold(long request) {
    if (size == MOST_WAITING) {
      remove(0, size / 2);
    } else if (size == waiting.length) {
      waiting = Arrays.copyOf(waiting, 2 * size);
    }
    int at = size == 0 || waiting[size - 1] <= request ? size : indexAfter(request);
    System.arraycopy(waiting, at, waiting, at + 1, size++ - at);
    waiting[at] = request;
  }

  void suspect(long first, long last, LongConsumer claimed) {
    unmatched++;
    grow(new Episode(first, last, 1), claimed);
  }

  int heapBytes() {
    return OWN_BYTES
        + Long.BYTES * waiting.length
        + (episodes == null ? 0 : CASE_BYTES + EPISODE_BYTES * episodes.size());
  }

  private void grow(Episode start, LongConsumer claimed) {
    long first = start.first;
    long last = start.last;
    int from = indexAfter((first << TAG_BITS) - 1);
    int to = indexAfter(((last + 1) << TAG_BITS) - 1);
    while (from > 0 && second(from - 1) >= first - GAP) {
      first = second(--from);
    }
    while (to < size && second(to) <= last + GAP) {
      last = second(to++);
    }
    for (int i = from; i < to; i++) {
      claimed.accept(waiting[i]);
    }
    remove(from, to);

    NavigableMap<Long, Episode> all = episodes == null ? new TreeMap<>() : episodes;
    episodes = all;
    int empty = start.empty;
    boolean matched = from < to || empty == 0;
    for (Episode other = near(first, last); other != null; other = near(first, last)) {
      all.remove(other.first);
      first = Math.min(first, other.first);
      last = Math.max(last, other.last);
      empty += other.empty;
      matched |= other.empty == 0;
    }
    unmatched -= matched ? empty : 0;
    all.put(first, new Episode(first, last, matched ? 0 : empty));
  }

  private @Nullable Episode near(long first, long last) {
    Map.Entry<Long, Episode> before = episodes == null ? null : episodes.floorEntry(last + GAP);
    return before != null && before.getValue().last >= first - GAP ? before.getValue() : null;
  }

  private long second(int index) {
    return waiting[index] >> TAG_BITS;
  }

  /** Of the first request that is greater. */
  private int indexAfter(long request) {
    int low = 0;
    for (int high = size; low < high; ) {
      int middle = (low + high) >>> 1;
      if (waiting[middle] <= request) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void remove(int from, int to) {
    System.arraycopy(waiting, to, waiting, from, size - to);
    size -= to - from;
  }
}
