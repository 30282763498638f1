package dev.botsieve.stream.topology;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.botsieve.base.store.ByteKey;
import dev.botsieve.classify.behaviour.BehaviourSettings;
import dev.botsieve.classify.behaviour.ClientWatch;
import dev.botsieve.classify.behaviour.Promotion;
import dev.botsieve.classify.behaviour.counts.ClientHistory;
import dev.botsieve.classify.behaviour.sighting.PlacedSighting;
import dev.botsieve.classify.behaviour.state.ObjectCache;
import dev.botsieve.classify.behaviour.visits.EndedVisit;
import dev.botsieve.classify.behaviour.visits.EventClock;
import dev.botsieve.classify.behaviour.visits.OpenVisit;
import dev.botsieve.classify.behaviour.visits.VisitTracker;
import dev.botsieve.classify.bots.DefinitionJson;
import dev.botsieve.schema.BotDefinition;
import dev.botsieve.schema.Suspect;
import dev.botsieve.stream.topology.ProcessorOutput.ForJudge;
import dev.botsieve.stream.topology.ProcessorOutput.Publication;
import io.micrometer.core.instrument.Counter;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/**
 * Watches one partition's clients. Hands on suspects, definitions to promote, finished visits, and
 * how far its event time has come.
 */
final class BehaviourProcessor extends ContextualProcessor<byte[], byte[], byte[], ProcessorOutput>
    implements VisitTracker.Listener {
  /** Allows for a log that is shipped in bursts, or slightly out of order. */
  private static final Duration SLACK = Duration.ofMinutes(10);

  /** How often the judge is told the time while no visit ends. */
  private static final long PROGRESS_MILLIS = 5000;

  /** Of the heap, on the high side. */
  private static final int BYTES_OF_A_VISIT = 1024;

  // Of the task's cache.
  private static final int HISTORIES_PERCENT = 28;
  private static final int VISITS_PERCENT = 48;

  private record State(
      ClientWatch watch,
      TaskCaches caches,
      ExpiringStore expiring,
      ObjectCache<ClientHistory> histories,
      EventClock clock) {}

  private final InstanceResources resources;
  private final CommitHooks hooks;
  private final CacheBudget budget;
  private final SuspectWriter suspects;
  private final @Nullable Promotion promotion;
  private final Counter watched;
  private final Timers timers = new Timers();
  private @Nullable State state;
  private long progressDue;
  private long told = Long.MAX_VALUE;

  BehaviourProcessor(InstanceResources resources, CommitHooks hooks, CacheBudget budget) {
    this.hooks = hooks;
    this.budget = budget;
    this.resources = resources;
    suspects = new SuspectWriter(resources);
    watched =
        Counter.builder("botsieve.behaviour.requests")
            .description("Requests that reached the behaviour rules")
            .register(resources.meters());
    promotion =
        resources.settings().get(BehaviourSettings.PROMOTE)
            ? new Promotion(resources.settings(), resources.classifier())
            : null;
  }

  @Override
  public void init(ProcessorContext<byte[], ProcessorOutput> context) {
    super.init(context);
    long now = context.currentSystemTimeMs();
    TaskCaches caches = new TaskCaches(context, hooks, budget);
    var stored =
        new StoreShelf<>(
            caches.bytes(BehaviourStage.OPEN_VISITS, VISITS_PERCENT),
            OpenVisit::fromBytes,
            OpenVisit::toBytes);
    ObjectCache<OpenVisit> visits =
        caches.objects(stored::get, stored::put, visit -> BYTES_OF_A_VISIT);
    var watch =
        new ClientWatch(
            resources.settings(), visits.over(stored), BehaviourStage.VISITS_IN_A_STORE, this);
    var expiring =
        new ExpiringStore(
            caches.bytes(BehaviourStage.HISTORIES, HISTORIES_PERCENT),
            watch.memory().plus(SLACK),
            BehaviourStage.KEYS_IN_A_GENERATION,
            now);
    ObjectCache<ClientHistory> histories =
        caches.objects(
            client -> historyIn(expiring.get(client.bytes())),
            (client, history) ->
                expiring.put(client.bytes(), Objects.requireNonNull(history).toBytes()),
            ClientHistory::heapBytes);
    var clock = new EventClock(now, watch.visits().hasOpenVisits());
    state = new State(watch, caches, expiring, histories, clock);
    timers.every(BehaviourStage.TICK, context, this::tick);
  }

  @Override
  public void close() {
    timers.cancelAll();
    if (state != null) {
      state.caches.close();
      state = null;
    }
  }

  @Override
  public void process(Record<byte[], byte[]> record) {
    State known = Objects.requireNonNull(state);
    List<PlacedSighting> batch = PlacedSighting.fromBytes(record.value());
    for (PlacedSighting placed : batch) {
      known.clock.see(placed.sighting().second());
      known.expiring.see(placed.sighting().second());
      ByteKey client = new ByteKey(placed.sighting().client().toBytes());
      ClientHistory history =
          Objects.requireNonNullElseGet(known.histories.get(client), ClientHistory::new);
      known.watch.observe(client, history, placed);
      known.histories.put(client, history);
    }
    watched.increment(batch.size());
  }

  private static @Nullable ClientHistory historyIn(byte @Nullable [] stored) {
    return stored == null ? null : ClientHistory.fromBytes(stored);
  }

  private void tick(long now) {
    State known = Objects.requireNonNull(state);
    known.expiring.tick(now);
    long second = known.clock.secondAt(now);
    if (known.watch.visits().advanceTo(second, BehaviourStage.VISITS_IN_A_TICK)
        && now >= progressDue) {
      progressDue = now + PROGRESS_MILLIS;
      tellJudge(second);
    }
  }

  private void tellJudge(long second) {
    told = second;
    toJudge(
        JudgeProcessor.progressKey(context().taskId().partition()),
        JudgeProcessor.progress(second));
  }

  private void toJudge(byte[] key, byte[] value) {
    context().forward(new Record<>(key, new ForJudge(value), context().currentSystemTimeMs()));
  }

  @Override
  public void ended(ByteKey client, EndedVisit visit) {
    // An old log that comes after a silence sets the time back, and its visits must wait their
    // turn.
    if (visit.due() < told) {
      tellJudge(visit.due());
    }
    toJudge(client.bytes(), visit.bytes());
    // A visit that is judged before the next commit need never be stored.
    progressDue = 0;
  }

  @Override
  public void suspect(Suspect suspect) {
    suspects.write(context(), suspect);
    long now = context().currentSystemTimeMs();
    BotDefinition definition =
        promotion == null ? null : promotion.definition(suspect, Instant.ofEpochMilli(now));
    if (definition != null) {
      ProcessorOutput candidate =
          new Publication(resources.topics().definitions(), DefinitionJson.write(definition));
      context().forward(new Record<>(Promotion.key(suspect).getBytes(UTF_8), candidate, now));
    }
  }
}
