package dev.botsieve.stream.topology;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.processor.StateStore;
import org.apache.kafka.streams.processor.StateStoreContext;
import org.apache.kafka.streams.processor.TaskId;
import org.apache.kafka.streams.processor.api.ProcessingContext;
import org.apache.kafka.streams.query.Position;
import org.apache.kafka.streams.state.KeyValueBytesStoreSupplier;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;
import org.jspecify.annotations.Nullable;

/**
 * Lets a processor write to its stores just before its task commits.
 *
 * <p>Streams has no call for that, but it does empty every store's cache before it commits. So a
 * processor leaves a mark in the cache of a store that keeps nothing, and the hook runs when the
 * mark is written through. That can also be earlier, and is at once if the cache is off.
 */
final class CommitHooks implements KeyValueBytesStoreSupplier {

  private static final byte[] MARK = {0};

  private final Map<TaskId, Runnable> hooks = new ConcurrentHashMap<>();

  private final String name;

  /**
   * Each processor needs its own, since Streams would join those that share a store in one task.
   */
  CommitHooks(String name) {
    this.name = name;
  }

  StoreBuilder<?> store() {
    return Stores.keyValueStoreBuilder(this, Serdes.ByteArray(), Serdes.ByteArray())
        .withCachingEnabled()
        .withLoggingDisabled();
  }

  /** A task has one hook, which lasts until the task's stores close. */
  void set(TaskId task, Runnable hook) {
    hooks.put(task, hook);
  }

  /** Has the hook of the processor's task run once, before the next commit. */
  void request(ProcessingContext context) {
    context.<KeyValueStore<byte[], byte[]>>getStateStore(name).put(MARK, MARK);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public KeyValueStore<Bytes, byte[]> get() {
    return new Trigger();
  }

  @Override
  public String metricsScope() {
    return "in-memory";
  }

  private final class Trigger implements KeyValueStore<Bytes, byte[]> {
    private final Position position = Position.emptyPosition();
    private volatile @Nullable TaskId task;

    @Override
    public void init(StateStoreContext context, StateStore root) {
      task = context.taskId();
      context.register(root, (key, value) -> {});
    }

    @Override
    public void put(Bytes key, byte[] value) {
      Objects.requireNonNull(hooks.get(task), "a mark with no hook").run();
    }

    @Override
    public void close() {
      if (task != null) {
        hooks.remove(task);
        task = null;
      }
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public boolean isOpen() {
      return task != null;
    }

    @Override
    public boolean persistent() {
      return false;
    }

    @Override
    public Position getPosition() {
      return position;
    }

    @Override
    public long approximateNumEntries() {
      return 0;
    }

    @Override
    public byte @Nullable [] get(Bytes key) {
      return null;
    }

    @Override
    public byte[] putIfAbsent(Bytes key, byte[] value) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void putAll(List<KeyValue<Bytes, byte[]>> entries) {
      throw new UnsupportedOperationException();
    }

    @Override
    public byte[] delete(Bytes key) {
      throw new UnsupportedOperationException();
    }

    @Override
    public KeyValueIterator<Bytes, byte[]> range(Bytes from, Bytes to) {
      throw new UnsupportedOperationException();
    }

    @Override
    public KeyValueIterator<Bytes, byte[]> all() {
      throw new UnsupportedOperationException();
    }
  }
}
