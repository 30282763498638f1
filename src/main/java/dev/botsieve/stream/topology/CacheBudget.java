package dev.botsieve.stream.topology;

/** The heap for one stage's caches, shared by the partitions that run here now. Thread-safe. */
final class CacheBudget {
  private static final long BYTES = Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 8);

  private int partitions;
  private volatile long share = BYTES;

  synchronized void join() {
    share = BYTES / ++partitions;
  }

  synchronized void leave() {
    share = BYTES / Math.max(1, --partitions);
  }

  /** In bytes, for one partition. */
  long share() {
    return share;
  }
}
