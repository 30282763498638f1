package dev.botsieve.classify.identity.dns;

import dev.botsieve.classify.identity.dns.DnsAnswer.Known;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Recent answers and failures. Confirmed addresses have a table of their own, so that no flood of
 * false claims can push them out. Times are epoch milliseconds. Not thread-safe.
 */
final class DnsMemory {
  private static final long RENEW_AFTER = Duration.ofHours(1).toMillis();
  private static final long RETRY_AFTER = Duration.ofMinutes(1).toMillis();
  private static final long CONFIRMS_FOR = ReverseDns.REACH.toMillis();
  private static final long DENIES_FOR = Duration.ofDays(1).toMillis();

  /**
   * What is remembered of one question.
   *
   * @param last the last answer, which a failure to renew it leaves standing; null if none came
   * @param due when to ask again
   */
  private record Entry(@Nullable Known last, long due) {}

  private final Map<DnsKey, Entry> confirmed = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<DnsKey, Entry> others = new LinkedHashMap<>(16, 0.75f, true);
  private final int capacity;

  DnsMemory(int capacity) {
    this.capacity = capacity;
  }

  /** The answer, or that the last look-up failed. Null if neither is recent. */
  @Nullable DnsAnswer recall(DnsKey key, long now) {
    Entry entry = entry(key);
    if (entry == null) {
      return null;
    }
    Known last = entry.last;
    if (last != null && holds(last, now)) {
      return last;
    }
    // An answer that has lapsed was due long before this, unless a failure has moved its date.
    return now < entry.due + RENEW_AFTER ? DnsAnswer.Unknown.FAILED : null;
  }

  boolean isDue(DnsKey key, long now) {
    Entry entry = entry(key);
    return entry == null || now >= entry.due;
  }

  /** The answers that have not lapsed. */
  Map<DnsKey, Known> answers(long now) {
    Map<DnsKey, Known> answers = new LinkedHashMap<>();
    for (Map<DnsKey, Entry> table : List.of(confirmed, others)) {
      table.forEach(
          (key, entry) -> {
            if (entry.last != null && holds(entry.last, now)) {
              answers.put(key, entry.last);
            }
          });
    }
    return answers;
  }

  /** Keeps the later of two answers. */
  void answered(DnsKey key, Known answer) {
    Entry old = entry(key);
    if (old == null || old.last == null || old.last.time() <= answer.time()) {
      put(key, new Entry(answer, answer.time() + RENEW_AFTER));
    }
  }

  void failed(DnsKey key, long now) {
    Entry old = entry(key);
    put(key, new Entry(old == null ? null : old.last, now + RETRY_AFTER));
  }

  private @Nullable Entry entry(DnsKey key) {
    Entry entry = confirmed.get(key);
    return entry == null ? others.get(key) : entry;
  }

  private void put(DnsKey key, Entry entry) {
    confirmed.remove(key);
    others.remove(key);
    Map<DnsKey, Entry> table = entry.last != null && confirms(entry.last) ? confirmed : others;
    table.put(key, entry);
    if (table.size() > capacity) {
      table.remove(table.keySet().iterator().next());
    }
  }

  private static boolean holds(Known answer, long now) {
    return now < answer.time() + (confirms(answer) ? CONFIRMS_FOR : DENIES_FOR);
  }

  private static boolean confirms(Known answer) {
    return !answer.domains().isEmpty();
  }
}
