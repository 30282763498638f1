package dev.botsieve.stream.topology;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.botsieve.base.store.WriteBackCache;
import dev.botsieve.mru.MruPartition;
import dev.botsieve.mru.MruRules;
import dev.botsieve.mru.MruSettings;
import dev.botsieve.schema.MruItem;
import dev.botsieve.schema.MruList;
import dev.botsieve.stream.topology.OwnedPartitions.Ownership;
import dev.botsieve.stream.topology.OwnedPartitions.Progress;
import dev.botsieve.stream.topology.ProcessorOutput.Publication;
import dev.botsieve.stream.topology.ProcessorOutput.Use;
import dev.botsieve.wire.serde.RecordWriter;
import io.micrometer.core.instrument.Counter;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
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
  private boolean sweeping;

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
    sweepIfNeeded(partition);
    Ownership begun = resources.ownedPartitions().begin(context.taskId().partition(), cache);
    long until = System.currentTimeMillis() + HURRY_MILLIS;
    ownership = begun;
    budget.join();
    timers.repeat(
        SWEEP_INTERVAL, context, now -> hurry(now < until && begun.progress() != Progress.CURRENT));
  }

  @Override
  public void close() {
    timers.cancelAll();
    sweeping = false;
    if (ownership != null) {
      resources.ownedPartitions().end(ownership);
      ownership.cache().shrink();
      ownership = null;
      budget.leave();
    }
  }

  @Override
  public void process(Record<byte[], ProcessorOutput> record) {
    MruPartition lists = Objects.requireNonNull(partition);
    lists.apply(record.key(), ((Use) record.value()).update(), context().currentSystemTimeMs());
    sweepIfNeeded(lists);
    updates.increment();
  }

  private WriteBackCache cache(KeyValueStore<byte[], byte[]> store) {
    WriteBackCache cache =
        new WriteBackCache(new StreamsStore(store), budget::share, () -> hooks.request(context()));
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

  /** A timer slows the whole thread, so there is none while it could find nothing to do. */
  private void sweepIfNeeded(MruPartition lists) {
    if (!sweeping && lists.needsSweeps()) {
      sweeping = true;
      timers.repeat(
          SWEEP_INTERVAL,
          context(),
          now -> {
            lists.sweep(now);
            sweeping = lists.needsSweeps();
            return sweeping;
          });
    }
  }

  /** Only a commit shows that a new owner has caught up. */
  private boolean hurry(boolean needed) {
    if (needed) {
      context().commit();
    }
    return needed;
  }

  private void publish(byte[] user, List<MruItem> items) {
    String topic = resources.topics().mruLists();
    Record<byte[], ProcessorOutput> record =
        new Record<>(user, null, context().currentSystemTimeMs());
    MruList list = new MruList(new String(user, UTF_8), items);
    byte[] value = items.isEmpty() ? null : writer.write(topic, record.headers(), list);
    context().forward(record.withValue(new Publication(topic, value)));
  }
}
