package dev.botsieve.stream.topology;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.botsieve.mru.MruPartition;
import dev.botsieve.mru.MruRules;
import dev.botsieve.mru.MruSettings;
import dev.botsieve.mru.WriteBackCache;
import dev.botsieve.schema.MruItem;
import dev.botsieve.schema.MruList;
import dev.botsieve.stream.topology.OwnedPartitions.Ownership;
import dev.botsieve.stream.topology.OwnedPartitions.Progress;
import dev.botsieve.stream.topology.ProcessorOutput.Publication;
import dev.botsieve.stream.topology.ProcessorOutput.Use;
import dev.botsieve.wire.serde.RecordWriter;
import io.micrometer.core.instrument.Counter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** Keeps one partition of the MRU store, and publishes the lists if that is wanted. */
final class MruProcessor
    extends ContextualProcessor<byte[], ProcessorOutput, byte[], ProcessorOutput> {
  private static final Duration SWEEP_INTERVAL = Duration.ofMillis(200);
  private static final long HURRY_MILLIS = 5_000;

  private final InstanceResources resources;
  private final CommitHooks hooks;
  private final CacheBudget budget;
  private final RecordWriter<MruList> writer;
  private final Counter updates;
  private final Timers timers = new Timers();
  private @Nullable MruPartition partition;
  private @Nullable Ownership ownership;
  private @Nullable Cancellable hurrying;

  MruProcessor(InstanceResources resources, CommitHooks hooks, CacheBudget budget) {
    this.budget = budget;
    this.resources = resources;
    this.hooks = hooks;
    writer = resources.wire().writer(MruList.class);
    updates =
        Counter.builder("botsieve.mru.updates")
            .description("Registrations and clears that reached the MRU store")
            .register(resources.meters());
  }

  @Override
  public void init(ProcessorContext<byte[], ProcessorOutput> context) {
    super.init(context);
    KeyValueStore<byte[], byte[]> store = context.getStateStore(SieveTopology.MRU_STORE);
    WriteBackCache cache = cache(store);
    partition =
        new MruPartition(
            new MruRules(resources.settings()),
            cache,
            resources.settings().get(MruSettings.PUBLISH) ? this::publish : null);
    timers.every(SWEEP_INTERVAL, context, partition::sweep);
    Ownership begun = resources.ownedPartitions().begin(context.taskId().partition(), cache);
    long until = System.currentTimeMillis() + HURRY_MILLIS;
    ownership = begun;
    budget.join();
    hurrying =
        timers.every(
            SWEEP_INTERVAL,
            context,
            now -> hurry(now < until && begun.progress() != Progress.CURRENT));
  }

  @Override
  public void close() {
    timers.cancelAll();
    if (ownership != null) {
      resources.ownedPartitions().end(ownership);
      ownership.cache().shrink();
      ownership = null;
      budget.leave();
    }
  }

  @Override
  public void process(Record<byte[], ProcessorOutput> record) {
    Objects.requireNonNull(partition)
        .apply(record.key(), ((Use) record.value()).update(), context().currentSystemTimeMs());
    updates.increment();
  }

  private WriteBackCache cache(KeyValueStore<byte[], byte[]> store) {
    WriteBackCache cache =
        new WriteBackCache(new Store(store), budget::share, () -> hooks.request(context()));
    // A store closes with changes unwritten only in a failed task, which will be replayed.
    hooks.set(
        context().taskId(),
        () -> {
          if (store.isOpen()) {
            cache.flush();
          }
        });
    return cache;
  }

  /** Only a commit shows that a new owner has caught up. */
  private void hurry(boolean needed) {
    if (needed) {
      context().commit();
    } else {
      Objects.requireNonNull(hurrying).cancel();
    }
  }

  private void publish(byte[] user, List<MruItem> items) {
    String topic = resources.topics().mruLists();
    Record<byte[], ProcessorOutput> record =
        new Record<>(user, null, context().currentSystemTimeMs());
    MruList list = new MruList(new String(user, UTF_8), items);
    byte[] value = items.isEmpty() ? null : writer.write(topic, record.headers(), list);
    context().forward(record.withValue(new Publication(topic, value)));
  }

  private record Store(KeyValueStore<byte[], byte[]> store) implements MruPartition.Store {
    @Override
    public byte @Nullable [] get(byte[] key) {
      return store.get(key);
    }

    @Override
    public void put(byte[] key, byte @Nullable [] value) {
      store.put(key, value);
    }

    @Override
    public List<Map.Entry<byte[], byte[]>> scan(byte[] from, int limit) {
      List<Map.Entry<byte[], byte[]>> slice = new ArrayList<>();
      try (KeyValueIterator<byte[], byte[]> entries = store.range(from, null)) {
        while (slice.size() < limit && entries.hasNext()) {
          KeyValue<byte[], byte[]> entry = entries.next();
          slice.add(Map.entry(entry.key, entry.value));
        }
      }
      return slice;
    }
  }
}
