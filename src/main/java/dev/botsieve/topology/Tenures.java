package dev.botsieve.topology;

import dev.botsieve.mru.WriteBack;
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
public final class Tenures {
  /** How far an owner has come with the input that it found waiting. */
  public enum Progress {
    UNKNOWN,
    BEHIND,
    CURRENT
  }

  /** One unbroken spell as the owner of a partition. */
  public static final class Tenure {
    private final int partition;
    private final WriteBack cache;
    private volatile Progress progress = Progress.UNKNOWN;

    private Tenure(int partition, WriteBack cache) {
      this.partition = partition;
      this.cache = cache;
    }

    /** Holds the changes that the store does not have yet. */
    public WriteBack cache() {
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

  private final Map<Integer, Tenure> held = new ConcurrentHashMap<>();

  public @Nullable Tenure of(int partition) {
    return held.get(partition);
  }

  public Collection<Tenure> all() {
    return List.copyOf(held.values());
  }

  int count() {
    return held.size();
  }

  Tenure begin(int partition, WriteBack cache) {
    Tenure tenure = new Tenure(partition, cache);
    held.put(partition, tenure);
    return tenure;
  }

  void end(Tenure tenure) {
    held.remove(tenure.partition, tenure);
  }
}
