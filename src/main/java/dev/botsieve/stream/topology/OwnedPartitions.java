package dev.botsieve.stream.topology;

import dev.botsieve.base.store.WriteBackCache;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The partitions of the MRU store that this instance processes now. Thread-safe.
 *
 * <p>A new owner starts from the last commit, and its predecessor may have answered from further
 * on. So its lists are current only once it has worked off the input that it found waiting.
 */
public final class OwnedPartitions {
  /** How far an owner has come with the input that it found waiting. */
  public enum Progress {
    UNKNOWN,
    BEHIND,
    CURRENT
  }

  /** One unbroken spell as the owner of a partition. */
  public static final class Ownership {
    private final int partition;
    private final WriteBackCache cache;
    private volatile Progress progress = Progress.UNKNOWN;

    private Ownership(int partition, WriteBackCache cache) {
      this.partition = partition;
      this.cache = cache;
    }

    /** Holds the changes that the store does not have yet. */
    public WriteBackCache cache() {
      return cache;
    }

    public int partition() {
      return partition;
    }

    public Progress progress() {
      return progress;
    }

    public void reach(Progress reached) {
      progress = reached;
    }
  }

  private final Map<Integer, Ownership> held = new ConcurrentHashMap<>();

  public @Nullable Ownership of(int partition) {
    return held.get(partition);
  }

  public Collection<Ownership> all() {
    return List.copyOf(held.values());
  }

  Ownership begin(int partition, WriteBackCache cache) {
    Ownership ownership = new Ownership(partition, cache);
    held.put(partition, ownership);
    return ownership;
  }

  void end(Ownership ownership) {
    held.remove(ownership.partition, ownership);
  }
}
