package dev.botsieve.stream.job;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.LongSupplier;

/**
 * Holds back a stream thread's sends to its lesser topics while it works off a backlog.
 * Thread-safe.
 *
 * <p>The producer sends all its batches whenever one is due, so the busiest topic sets the pace for
 * the others. Theirs stay tiny, and each costs 128 KB of buffers here and an append on the broker.
 * A thread that keeps up has time for that, and holds nothing back.
 */
final class HeldSends {
  /** A poll that gives so many records shows that more are waiting. */
  static final int BACKLOG = 200;

  static final Duration LONGEST = Duration.ofMillis(100);
  static final int MOST_BYTES = 2 << 20;

  /** Of the heap, besides a record's own bytes. */
  private static final int SEND_BYTES = 400;

  private final LongSupplier nanoClock;
  private final Queue<Runnable> held = new ArrayDeque<>();
  private boolean behind;
  private long since;
  private long bytes;

  HeldSends(LongSupplier nanoClock) {
    this.nanoClock = nanoClock;
  }

  /** Makes the send now or later, but always in the order of these calls. */
  synchronized void add(int size, Runnable send) {
    if (!behind) {
      send.run();
      return;
    }
    if (held.isEmpty()) {
      since = nanoClock.getAsLong();
    }
    held.add(send);
    bytes += SEND_BYTES + size;
    if (bytes >= MOST_BYTES) {
      release();
    }
  }

  /** How long the next poll may wait. The thread must not sleep on records that it holds. */
  synchronized Duration patience(Duration wanted) {
    return held.isEmpty() ? wanted : Duration.ZERO;
  }

  /** Takes note of how many records a poll gave. */
  synchronized void polled(int records) {
    behind = records >= BACKLOG;
    if (!behind || nanoClock.getAsLong() - since >= LONGEST.toNanos()) {
      release();
    }
  }

  synchronized void release() {
    bytes = 0;
    for (Runnable send = held.poll(); send != null; send = held.poll()) {
      send.run();
    }
  }
}
