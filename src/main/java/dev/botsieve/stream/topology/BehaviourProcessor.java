package dev.botsieve.stream.topology;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.botsieve.classify.behaviour.BehaviourSettings;
import dev.botsieve.classify.behaviour.ClientWatch;
import dev.botsieve.classify.behaviour.Promotion;
import dev.botsieve.classify.behaviour.counts.ClientHistory;
import dev.botsieve.classify.behaviour.sighting.PlacedSighting;
import dev.botsieve.classify.behaviour.state.ByteKey;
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
import java.util.function.LongSupplier;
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

  /** How often the judge is told the time. */
  private static final long PROGRESS_MILLIS = 5000;

  /** Of the heap, on the high side. */
  private static final int BYTES_OF_A_VISIT = 1024;

  private record State(
      ClientWatch watch,
      ExpiringStore expiring,
      ObjectCache<ClientHistory> histories,
      ObjectCache<OpenVisit> visits,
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
    LongSupplier cacheBytes = () -> budget.share() / 2;
    Runnable changed = () -> hooks.request(context);
    var stored =
        new StoreShelf<>(
            context.getStateStore(BehaviourStage.OPEN_VISITS),
            OpenVisit::fromBytes,
            OpenVisit::toBytes);
    var visits =
        new ObjectCache<OpenVisit>(
            stored::get, stored::put, cacheBytes, visit -> BYTES_OF_A_VISIT, changed);
    var watch =
        new ClientWatch(
            resources.settings(), visits.over(stored), BehaviourStage.VISITS_IN_A_STORE, this);
    var expiring =
        new ExpiringStore(
            context.getStateStore(BehaviourStage.HISTORIES),
            watch.memory().plus(SLACK),
            BehaviourStage.KEYS_IN_A_GENERATION,
            now);
    var histories =
        new ObjectCache<ClientHistory>(
            client -> historyIn(expiring.get(client.bytes())),
            (client, history) ->
                expiring.put(client.bytes(), Objects.requireNonNull(history).toBytes()),
            cacheBytes,
            ClientHistory::heapBytes,
            changed);
    hooks.set(
        context.taskId(),
        () -> {
          histories.flush();
          visits.flush();
        });
    state =
        new State(
            watch,
            expiring,
            histories,
            visits,
            new EventClock(now, watch.visits().hasOpenVisits()));
    budget.join();
    timers.every(BehaviourStage.TICK, context, this::tick);
  }

  @Override
  public void close() {
    timers.cancelAll();
    // Only a task that failed to commit has changes left, and its input will be read again.
    if (state != null) {
      state.histories.discard();
      state.visits.discard();
      state = null;
      budget.leave();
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
      ClientHistory history = Objects.requireNonNull(known.histories.get(client));
      known.watch.observe(history, placed);
      known.histories.put(client, history);
    }
    watched.increment(batch.size());
  }

  private static ClientHistory historyIn(byte @Nullable [] stored) {
    return stored == null ? new ClientHistory() : ClientHistory.fromBytes(stored);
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
