package dev.botsieve.topology;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.botsieve.behaviour.BehaviourSettings;
import dev.botsieve.behaviour.History;
import dev.botsieve.behaviour.PlacedSighting;
import dev.botsieve.behaviour.Promotion;
import dev.botsieve.behaviour.Rules;
import dev.botsieve.json.PlainJson;
import dev.botsieve.schema.BotDefinition;
import dev.botsieve.schema.Suspect;
import dev.botsieve.serde.RecordWriter;
import dev.botsieve.topology.Output.Publication;
import io.micrometer.core.instrument.Counter;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/** Applies the rules to one partition's clients. Hands on suspects, and definitions to promote. */
final class BehaviourProcessor extends ContextualProcessor<byte[], byte[], byte[], Output> {
  private static final Duration TICK = Duration.ofSeconds(1);

  /** Allows for a log that is shipped in bursts, or slightly out of order. */
  private static final Duration SLACK = Duration.ofMinutes(10);

  private static final int CLIENTS_IN_A_GENERATION = 1_000_000;

  private final Parts parts;
  private final Rules rules;
  private final RecordWriter<Suspect> writer;
  private final @Nullable Promotion promotion;
  private final Counter watched;
  private final Timers timers = new Timers();
  private @Nullable HistoryStore histories;

  BehaviourProcessor(Parts parts) {
    this.parts = parts;
    rules = new Rules(parts.settings());
    writer = parts.wire().writer(Suspect.class);
    watched =
        Counter.builder("botsieve.behaviour.requests")
            .description("Requests that reached the behaviour rules")
            .register(parts.meters());
    promotion =
        parts.settings().get(BehaviourSettings.PROMOTE)
            ? new Promotion(parts.settings(), parts.classifier())
            : null;
  }

  @Override
  public void init(ProcessorContext<byte[], Output> context) {
    super.init(context);
    histories =
        new HistoryStore(
            context.getStateStore(BehaviourStage.HISTORIES),
            rules.memory().plus(SLACK),
            CLIENTS_IN_A_GENERATION,
            context.currentSystemTimeMs());
    timers.every(TICK, context, histories::tick);
  }

  @Override
  public void close() {
    timers.cancelAll();
  }

  @Override
  public void process(Record<byte[], byte[]> record) {
    PlacedSighting placed = PlacedSighting.fromBytes(record.value());
    Objects.requireNonNull(histories)
        .update(record.key(), placed.sighting().time(), stored -> observe(stored, placed));
    watched.increment();
  }

  private byte[] observe(byte @Nullable [] stored, PlacedSighting placed) {
    History history = stored == null ? new History() : History.fromBytes(stored);
    Suspect suspect = history.advance(placed) ? rules.observe(history, placed.sighting()) : null;
    if (suspect != null) {
      report(suspect);
    }
    return history.toBytes();
  }

  private void report(Suspect suspect) {
    long now = context().currentSystemTimeMs();
    String topic = parts.topics().suspects();
    Record<byte[], Output> record = new Record<>(suspect.getClientIp().getBytes(UTF_8), null, now);
    byte[] value = writer.write(topic, record.headers(), suspect);
    context().forward(record.withValue(new Publication(topic, value)));
    Counter.builder("botsieve.suspects")
        .description("Episodes in which a client broke a behaviour rule")
        .tag("rule", suspect.getRule())
        .register(parts.meters())
        .increment();

    BotDefinition definition =
        promotion == null ? null : promotion.definition(suspect, Instant.ofEpochMilli(now));
    if (definition != null) {
      Output candidate = new Publication(parts.topics().definitions(), PlainJson.write(definition));
      context().forward(new Record<>(Promotion.key(suspect).getBytes(UTF_8), candidate, now));
    }
  }
}
