package dev.botsieve.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Does pieces of work on other threads, and gives their results in the order of the pieces. */
final class OrderedWork<T> implements AutoCloseable {
  /** Beyond this, the threads would only wait for the one that takes the results. */
  private static final int MOST_THREADS = 3;

  /** Enough that no thread runs dry while another waits for a core. */
  private static final int WAITING = 12;

  private final int threads =
      Math.max(1, Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors() - 1));
  private final ExecutorService workers =
      Executors.newFixedThreadPool(threads, OrderedWork::daemon);
  private final Deque<CompletableFuture<T>> results = new ArrayDeque<>();

  void add(Supplier<T> work) {
    results.add(CompletableFuture.supplyAsync(work, workers));
  }

  boolean isFull() {
    return results.size() > threads + WAITING;
  }

  /**
   * The next result, or null if none is ready. It is waited for if enough work lies behind it, or
   * with {@code all}. If the work failed, this throws the same.
   */
  @Nullable T next(boolean all) {
    if (results.isEmpty() || !(all || isFull() || results.element().isDone())) {
      return null;
    }
    try {
      return results.remove().join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  public void close() {
    workers.shutdownNow();
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "classifier");
    thread.setDaemon(true);
    return thread;
  }
}
