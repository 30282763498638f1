package dev.botsieve.report.counts;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Requests over time, in numbered series, in steps that widen as the log grows. */
final class Timeline {
  private static final int MAX_BUCKETS = 4096;
  private static final int MAX_BARS = 120;

  /** In seconds. Each divides the next, so buckets merge exactly; later ones double. */
  private static final long[] STEPS = {1, 10, 60, 300, 900, 3600, 21_600, 86_400, 604_800};

  /** The share of requests, at each end, that may be left out as having stray times. */
  private static final int STRAY_ONE_IN = 200;

  /** The requests of one step. */
  static final class Bar {
    private long[] counts = {};

    long count(int series) {
      return series < counts.length ? counts[series] : 0;
    }

    long total() {
      return Arrays.stream(counts).sum();
    }

    private void absorb(Bar other) {
      for (int series = other.counts.length - 1; series >= 0; series--) {
        add(series, other.counts[series]);
      }
    }

    private void add(int series, long requests) {
      if (series >= counts.length) {
        counts = Arrays.copyOf(counts, series + 1);
      }
      counts[series] += requests;
    }
  }

  /** Bars with no gap, {@code step} seconds each, and the number of requests that none shows. */
  record Chart(Instant start, long step, List<Bar> bars, long strays) {
    List<Long> line(int series) {
      return bars.stream().map(bar -> bar.count(series)).toList();
    }
  }

  private Map<Long, Bar> buckets = new HashMap<>();
  private long step = STEPS[0];
  private @Nullable Bar latest;
  private long latestBucket;

  /** A negative number takes requests back. Memory grows with the highest number of a series. */
  void add(long second, int series, long requests) {
    long bucket = Math.floorDiv(second, step);
    Bar bar = latest;
    if (bar == null || bucket != latestBucket) {
      bar = buckets.computeIfAbsent(bucket, unused -> new Bar());
      latest = bar;
      latestBucket = bucket;
    }
    bar.add(series, requests);
    while (buckets.size() > MAX_BUCKETS) {
      long wider = wider(step);
      buckets = new HashMap<>(merged(buckets, wider / step));
      step = wider;
      latest = null;
    }
  }

  Chart chart() {
    if (buckets.isEmpty()) {
      return new Chart(Instant.EPOCH, step, List.of(), 0);
    }
    SortedMap<Long, Bar> shown = withoutStrays();
    long width = step;
    while (shown.lastKey() - shown.firstKey() >= MAX_BARS) {
      shown = merged(shown, wider(width) / width);
      width = wider(width);
    }
    List<Bar> bars = new ArrayList<>();
    for (long bucket = shown.firstKey(); bucket <= shown.lastKey(); bucket++) {
      bars.add(shown.getOrDefault(bucket, new Bar()));
    }
    Instant start = Instant.ofEpochSecond(shown.firstKey() * width);
    return new Chart(start, width, bars, total(buckets) - total(shown));
  }

  /** One wrong clock must not squeeze the whole log into a single bar. */
  private SortedMap<Long, Bar> withoutStrays() {
    TreeMap<Long, Bar> all = new TreeMap<>(buckets);
    long spare = total(all) / STRAY_ONE_IN;
    long first = keyAfter(spare, all);
    long last = keyAfter(spare, all.descendingMap());
    long margin = Math.max(MAX_BARS, last - first);
    return new TreeMap<>(all.subMap(first - margin, true, last + margin, true));
  }

  private static long keyAfter(long requests, Map<Long, Bar> ordered) {
    long passed = 0;
    for (Map.Entry<Long, Bar> entry : ordered.entrySet()) {
      passed += entry.getValue().total();
      if (passed > requests) {
        return entry.getKey();
      }
    }
    throw new IllegalArgumentException("there are only " + passed + " requests");
  }

  private static SortedMap<Long, Bar> merged(Map<Long, Bar> buckets, long factor) {
    TreeMap<Long, Bar> merged = new TreeMap<>();
    buckets.forEach(
        (bucket, bar) ->
            merged.computeIfAbsent(Math.floorDiv(bucket, factor), unused -> new Bar()).absorb(bar));
    return merged;
  }

  private static long wider(long step) {
    return Arrays.stream(STEPS).filter(each -> each > step).findFirst().orElse(2 * step);
  }

  private static long total(Map<Long, Bar> buckets) {
    return buckets.values().stream().mapToLong(Bar::total).sum();
  }
}
