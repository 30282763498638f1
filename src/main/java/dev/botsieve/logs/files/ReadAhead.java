package dev.botsieve.logs.files;

import dev.botsieve.BotsieveException;
import dev.botsieve.schema.RequestEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads requests on a thread of its own, and hands them over in batches, in order. */
public final class ReadAhead<T> implements AutoCloseable {
  /*
   * Batches are measured in bytes, since a line can be 64 KiB. They are small enough to stay in the processor's
   * cache and die young, and large enough that the threads seldom meet.
   */
  private static final int WORTH_TAKING = 1 << 17;
  private static final int FULL = 1 << 19;
  private static final int REQUEST_BYTES = 400;

  /** How long a part of a batch waits, so that a slow pipe's lines come out as they go in. */
  private static final long PATIENCE_MILLIS = 100;

  /** A monitor that is waited on would cost a call into the JVM for each request. */
  private final Lock lock = new ReentrantLock();

  private final Condition changed = lock.newCondition();
  private final FutureTask<T> reading;
  private final Thread thread;
  private List<RequestEvent> filling = new ArrayList<>();
  private int bytes;
  private boolean ended;

  /** Starts {@code source}, which gives each request to its argument and returns a result. */
  public ReadAhead(Function<Consumer<RequestEvent>, T> source) {
    reading = new FutureTask<>(() -> source.apply(this::put));
    thread = new Thread(this::read, "log-reader");
    // A read from a pipe cannot be interrupted, and must not keep the process alive.
    thread.setDaemon(true);
    thread.start();
  }

  /** The next batch, which is empty if the input is idle; null after the last. */
  public @Nullable List<RequestEvent> take() {
    lock.lock();
    try {
      if (bytes < WORTH_TAKING && !ended) {
        await(PATIENCE_MILLIS);
      }
      if (ended && filling.isEmpty()) {
        return null;
      }
      List<RequestEvent> batch = filling;
      filling = new ArrayList<>(batch.size());
      bytes = 0;
      changed.signalAll();
      return batch;
    } finally {
      lock.unlock();
    }
  }

  /** Whether {@link #take} would give requests at once. */
  public boolean hasBatch() {
    lock.lock();
    try {
      return bytes >= WORTH_TAKING;
    } finally {
      lock.unlock();
    }
  }

  /** What the source returned. If it failed, this throws the same. */
  public T result() {
    try {
      return reading.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  /** Stops the source at its next request, and gives it a moment to close its files. */
  @Override
  public void close() {
    end();
    try {
      TimeUnit.MILLISECONDS.timedJoin(thread, PATIENCE_MILLIS);
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  private void read() {
    reading.run();
    end();
  }

  private void end() {
    lock.lock();
    try {
      ended = true;
      changed.signalAll();
    } finally {
      lock.unlock();
    }
  }

  private void put(RequestEvent request) {
    int size = size(request);
    lock.lock();
    try {
      while (bytes >= FULL && !ended) {
        await(Long.MAX_VALUE);
      }
      if (ended) {
        throw new CancellationException();
      }
      filling.add(request);
      if (bytes < WORTH_TAKING && bytes + size >= WORTH_TAKING) {
        changed.signalAll();
      }
      bytes += size;
    } finally {
      lock.unlock();
    }
  }

  @SuppressWarnings("WaitNotInLoop")
  private void await(long millis) {
    try {
      var unused = changed.await(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  private static int size(RequestEvent request) {
    int size = REQUEST_BYTES;
    size += size(request.getEventId()) + size(request.getIp()) + size(request.getForwardedFor());
    size += size(request.getUserAgent()) + size(request.getUserId()) + size(request.getMethod());
    size += size(request.getHost()) + size(request.getPath()) + size(request.getReferrer());
    size += size(request.getItemId()) + size(request.getItemType());
    return size + size(request.getAttributes()) + size(request.getHeaders());
  }

  private static int size(@Nullable String text) {
    return text == null ? 0 : text.length();
  }

  private static int size(@Nullable Map<String, String> values) {
    int size = 0;
    if (values != null && !values.isEmpty()) {
      for (Map.Entry<String, String> entry : values.entrySet()) {
        size += 128 + entry.getKey().length() + entry.getValue().length();
      }
    }
    return size;
  }

  private static BotsieveException interrupted(InterruptedException e) {
    Thread.currentThread().interrupt();
    return new BotsieveException("interrupted while reading", e);
  }
}
