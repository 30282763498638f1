package dev.botsieve.stream.topology;

import dev.botsieve.base.text.Printable;
import dev.botsieve.classify.bots.Catalogue;
import dev.botsieve.schema.Action;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.Identity;
import dev.botsieve.schema.Verdict;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Counts what becomes of requests: read = classified + rejected + repeated. Not thread-safe. */
final class RequestMeters {
  private static final Logger LOG = LoggerFactory.getLogger(RequestMeters.class);

  /** Definitions may have any number of types, and a label must not. */
  private static final int MAX_SERIES = 500;

  private static final Set<String> BUILTIN_TYPES = Set.copyOf(Catalogue.TYPES);

  private record Labels(
      Verdict verdict,
      @Nullable Identity identity,
      @Nullable String type,
      @Nullable String handler) {}

  /** Rules come from the settings, so they are few. */
  private record Decision(@Nullable Action action, @Nullable String rule) {}

  /** The latest decision, which the next request nearly always shares. */
  private record Decided(Decision decision, Counter counter) {
    boolean isOf(ClassifiedEvent event) {
      return decision.action == event.getAction()
          && Objects.equals(decision.rule, event.getActionRule());
    }
  }

  private final MeterRegistry registry;
  private final Map<Labels, Counter> classified = new HashMap<>();
  private final Map<Decision, Counter> actions = new HashMap<>();
  private final Counter read;
  private final Counter rejected;
  private final Counter repeated;
  private final Counter overLimit;
  private final Counter misplaced;
  private final Counter people;
  private @Nullable Decided decided;

  RequestMeters(InstanceResources resources) {
    registry = resources.meters();
    read = counter("events.read", "Records, or elements of batches, read from the input topic");
    rejected = counter("events.rejected", "Records sent to the rejected topic");
    repeated = counter("events.repeated", "Records read for a second time, after a rewind");
    overLimit = counter("mru.oversized", "Requests not registered since an id was too long");
    misplaced = counter("mru.misplaced", "Requests repartitioned in spite of input.keyed-by-user");
    // Alerts need the series to exist before the first event.
    people =
        classified.computeIfAbsent(new Labels(Verdict.HUMAN, null, null, null), this::register);
  }

  void classified(ClassifiedEvent event, boolean repeat) {
    read.increment();
    if (repeat) {
      repeated.increment();
      return;
    }
    // Most requests are people's, and need no look-up.
    (event.getVerdict() == Verdict.HUMAN && event.getIdentity() == null ? people : counterOf(event))
        .increment();
    if (decided == null || !decided.isOf(event)) {
      Decision decision = new Decision(event.getAction(), event.getActionRule());
      decided = new Decided(decision, actions.computeIfAbsent(decision, this::register));
    }
    decided.counter.increment();
  }

  void rejected(boolean repeat) {
    (repeat ? repeated : rejected).increment();
    read.increment();
  }

  void overLimit(String cause, @Nullable String eventId) {
    warnOnce(overLimit, eventId, "is not registered in the MRU lists: " + cause);
  }

  void misplaced(@Nullable String eventId) {
    warnOnce(
        misplaced,
        eventId,
        "is not in the partition of its user, although input.keyed-by-user is set. It is"
            + " repartitioned; to avoid that, key by user id with the murmur2 partitioner");
  }

  private Counter counterOf(ClassifiedEvent event) {
    String type = event.getBotType();
    Labels labels = new Labels(event.getVerdict(), event.getIdentity(), type, event.getHandler());
    if (classified.size() >= MAX_SERIES
        && type != null
        && !BUILTIN_TYPES.contains(type)
        && !classified.containsKey(labels)) {
      labels = new Labels(labels.verdict(), labels.identity(), "other", labels.handler());
    }
    return classified.computeIfAbsent(labels, this::register);
  }

  private static void warnOnce(Counter counter, @Nullable String eventId, String fault) {
    if (counter.count() == 0) {
      LOG.warn(
          "the request {} {}. More such are only counted, in {}",
          Printable.quoted(String.valueOf(eventId)),
          fault,
          counter.getId().getName().replace('.', '_') + "_total");
    }
    counter.increment();
  }

  private Counter counter(String name, String description) {
    return Counter.builder("botsieve." + name).description(description).register(registry);
  }

  private Counter register(Labels labels) {
    return Counter.builder("botsieve.events.classified")
        .description("Requests classified")
        .tag("verdict", labels.verdict().name())
        .tag("identity", label(labels.identity()))
        .tag("type", label(labels.type()))
        .tag("handler", label(labels.handler()))
        .register(registry);
  }

  private Counter register(Decision decision) {
    return Counter.builder("botsieve.events.actions")
        .description("Requests classified, by what the policy chose")
        .tag("action", label(decision.action()))
        .tag("rule", label(decision.rule()))
        .register(registry);
  }

  private static String label(@Nullable Object value) {
    return value == null ? "" : value.toString();
  }
}
