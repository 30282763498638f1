package dev.botsieve.stream.topology;

import dev.botsieve.base.store.ByteKey;
import dev.botsieve.base.store.ByteStore;
import dev.botsieve.base.store.WriteBackCache;
import dev.botsieve.classify.behaviour.state.ObjectCache;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.apache.kafka.streams.processor.api.ProcessingContext;
import org.jspecify.annotations.Nullable;

/** The caches in front of a behaviour task's stores. All are written out before it commits. */
final class TaskCaches {
  private final ProcessingContext context;
  private final CommitHooks hooks;
  private final CacheBudget budget;
  private final List<WriteBackCache> byteCaches = new ArrayList<>();
  private final List<ObjectCache<?>> objectCaches = new ArrayList<>();
  private boolean requested;

  TaskCaches(ProcessingContext context, CommitHooks hooks, CacheBudget budget) {
    this.context = context;
    this.hooks = hooks;
    this.budget = budget;
    hooks.set(context.taskId(), this::flush);
    budget.join();
  }

  /** The store of this name, behind a cache that takes up to so much of the task's share. */
  ByteStore bytes(String store, int percent) {
    var cache =
        new WriteBackCache(
            new StreamsStore(context.getStateStore(store)),
            () -> budget.share() * percent / 100,
            this::changed);
    byteCaches.add(cache);
    return cache;
  }

  /** A cache of what is loaded from, and saved to, a store that {@link #bytes} gave. */
  <V> ObjectCache<V> objects(
      Function<ByteKey, @Nullable V> load,
      BiConsumer<ByteKey, @Nullable V> save,
      ToIntFunction<V> heapBytes) {
    var cache = new ObjectCache<V>(load, save, this::roomForObjects, heapBytes, this::changed);
    objectCaches.add(cache);
    return cache;
  }

  /** Drops what is unwritten. Only a task that failed to commit has any, and it is replayed. */
  void close() {
    objectCaches.clear();
    byteCaches.clear();
    budget.leave();
  }

  /** Objects are quicker, but several times as large, so they get what the bytes leave. */
  private long roomForObjects() {
    long room = budget.share();
    for (int i = 0; i < byteCaches.size(); i++) {
      room -= byteCaches.get(i).heapBytes();
    }
    return room / objectCaches.size();
  }

  private void changed() {
    if (!requested) {
      requested = true;
      hooks.request(context);
    }
  }

  private void flush() {
    objectCaches.forEach(ObjectCache::flush);
    byteCaches.forEach(WriteBackCache::flush);
    requested = false;
  }
}
