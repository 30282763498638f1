package dev.botsieve.stream.topology;

import dev.botsieve.base.store.ByteKey;
import dev.botsieve.base.store.ByteStore;
import dev.botsieve.base.store.WriteBackCache;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.ToIntFunction;
import org.apache.kafka.streams.processor.api.ProcessingContext;
import org.jspecify.annotations.Nullable;

/** The caches in front of a behaviour task's stores. All are written out before it commits. */
final class TaskCaches {
  private final ProcessingContext context;
  private final CommitHooks hooks;
  private final CacheBudget budget;

  /** The latest first, since a cache writes to one that was made before it. */
  private final Deque<Runnable> flushes = new ArrayDeque<>();

  private boolean requested;

  TaskCaches(ProcessingContext context, CommitHooks hooks, CacheBudget budget) {
    this.context = context;
    this.hooks = hooks;
    this.budget = budget;
    hooks.set(context.taskId(), this::flush);
    budget.join();
  }

  /** The store of this name, behind a cache that takes so much of the task's share. */
  ByteStore bytes(String store, int percent) {
    var cache =
        new WriteBackCache(
            new StreamsStore(context.getStateStore(store)), share(percent), this::changed);
    flushes.push(cache::flush);
    return cache;
  }

  /** A cache of what is loaded from, and saved to, a store that {@link #bytes} gave. */
  <V> ObjectCache<V> objects(
      Function<ByteKey, @Nullable V> load,
      BiConsumer<ByteKey, @Nullable V> save,
      ToIntFunction<V> heapBytes,
      int percent) {
    var cache = new ObjectCache<V>(load, save, share(percent), heapBytes, this::changed);
    flushes.push(cache::flush);
    return cache;
  }

  /** Drops what is unwritten. Only a task that failed to commit has any, and it is replayed. */
  void close() {
    flushes.clear();
    budget.leave();
  }

  private LongSupplier share(int percent) {
    return () -> budget.share() * percent / 100;
  }

  private void changed() {
    if (!requested) {
      requested = true;
      hooks.request(context);
    }
  }

  private void flush() {
    flushes.forEach(Runnable::run);
    requested = false;
  }
}
