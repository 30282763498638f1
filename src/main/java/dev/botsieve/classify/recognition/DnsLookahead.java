package dev.botsieve.classify.recognition;

import dev.botsieve.classify.identity.dns.DnsQuestion;
import dev.botsieve.classify.identity.dns.ReverseDns;
import dev.botsieve.schema.RequestEvent;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Holds requests back, in their order, until DNS has answered for them, while the look-ups of those
 * behind them go on. A request that it gives up is ready to be classified. Not thread-safe.
 *
 * @param <T> what travels with a request
 */
public final class DnsLookahead<T> {
  /** Only a guard: every look-up ends long before. */
  private static final Duration LONGEST = Duration.ofMinutes(10);

  private static final long MOST_BYTES = 24 << 20;
  private static final int REQUEST_BYTES = 800;

  private record Held<T>(T item, @Nullable DnsQuestion question, long bytes) {}

  private final Classifier classifier;
  private final @Nullable ReverseDns dns;
  private final Deque<Held<T>> held = new ArrayDeque<>();
  private long bytes;

  public DnsLookahead(Classifier classifier) {
    this.classifier = classifier;
    dns = classifier.dns();
  }

  /** Waits until DNS has answered for all of a few requests, or the time is up. */
  public static void await(Classifier classifier, List<RequestEvent> requests, Duration longest) {
    long deadline = after(longest);
    DnsLookahead<RequestEvent> all = new DnsLookahead<>(classifier);
    requests.forEach(request -> all.add(request, request, deadline));
    all.held.forEach(each -> all.isReady(each, deadline));
  }

  /** The same with no limit but the look-ups' own. */
  public static void await(Classifier classifier, List<RequestEvent> requests) {
    await(classifier, requests, LONGEST);
  }

  /**
   * Starts the look-ups of these, and gives up all that is ready by now. It waits only while too
   * many look-ups are open, or too much is held.
   */
  public List<T> pass(List<T> items, Function<T, RequestEvent> request) {
    if (dns == null) {
      return items;
    }
    items.forEach(item -> add(request.apply(item), item, after(LONGEST)));
    return release(MOST_BYTES, () -> {});
  }

  /** Waits for all that is held, and gives it up. */
  public List<T> drain() {
    return drain(() -> {});
  }

  /** The same, with a call as each is given up. */
  public List<T> drain(Runnable each) {
    return release(0, each);
  }

  /** How many are held. */
  public int size() {
    return held.size();
  }

  /** What a command should tell its user at the end. */
  public Optional<String> warning() {
    return dns == null ? Optional.empty() : dns.warning();
  }

  private List<T> release(long mostBytes, Runnable each) {
    List<T> ready = new ArrayList<>();
    while (!held.isEmpty()) {
      boolean must = bytes > mostBytes;
      if (!isReady(held.element(), after(must ? LONGEST : Duration.ZERO)) && !must) {
        break;
      }
      Held<T> first = held.remove();
      bytes -= first.bytes;
      ready.add(first.item);
      each.run();
    }
    return ready;
  }

  private static long after(Duration wait) {
    return System.nanoTime() + wait.toNanos();
  }

  private void add(RequestEvent request, T item, long deadline) {
    DnsQuestion question = classifier.dnsQuestion(request);
    if (dns != null && question != null) {
      dns.ask(question, deadline);
    }
    Held<T> added = new Held<>(item, question, size(request));
    held.add(added);
    bytes += added.bytes;
  }

  private boolean isReady(Held<T> each, long deadline) {
    return dns == null || each.question == null || dns.awaitAnswer(each.question, deadline);
  }

  private static long size(RequestEvent request) {
    long size = REQUEST_BYTES;
    for (int field = request.getSchema().getFields().size() - 1; field >= 0; field--) {
      if (request.get(field) instanceof String text) {
        size += text.length();
      } else if (request.get(field) instanceof Map<?, ?> map) {
        for (Object value : map.values()) {
          size += 128 + String.valueOf(value).length();
        }
      }
    }
    return size;
  }
}
