package dev.botsieve.stream.topology;

import java.util.concurrent.atomic.AtomicInteger;

/** The heap for one stage's caches, shared by the partitions that run here now. Thread-safe. */
final class CacheBudget {
  private static final long BYTES = Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 8);

  private final AtomicInteger partitions = new AtomicInteger();

  void join() {
    partitions.incrementAndGet();
  }

  void leave() {
    partitions.decrementAndGet();
  }

  /** In bytes, for one partition. */
  long share() {
    return BYTES / Math.max(1, partitions.get());
  }
}
