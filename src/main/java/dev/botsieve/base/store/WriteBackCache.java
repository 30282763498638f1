package dev.botsieve.base.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A cache in front of a store, which holds changes back until {@link #flush}. One thread uses it,
 * but any may read {@link #over} it.
 */
public final class WriteBackCache implements ByteStore {
  /*
   * Streams' own cache is a sorted tree, and its cache misses cost more than classifying does. This
   * is a hash table. A flush goes in key order, which suits RocksDB, and which puts the MRU store's
   * receipts and shared clears after the users that they vouch for. A full cache starts afresh.
   */
  static final int ENTRY_BYTES = 112;

  /** Changes may fill only this part of the budget, which bounds the pause that a flush makes. */
  static final int UNWRITTEN_SHARE = 4;

  /** Its own key in the map. Being ordered keeps the map quick when ids are made to collide. */
  private static final class Entry implements Comparable<Entry> {
    final byte[] key;
    volatile byte @Nullable [] value;
    boolean unwritten;

    /** Whether the store is known to lack the key, so that a deletion need not reach it. */
    boolean unstored;

    Entry(byte[] key) {
      this.key = key;
    }

    int size() {
      byte[] held = value;
      return ENTRY_BYTES + key.length + (held == null ? 0 : held.length);
    }

    @Override
    public int compareTo(Entry other) {
      return Arrays.compareUnsigned(key, other.key);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Entry entry && Arrays.equals(key, entry.key);
    }

    @Override
    public int hashCode() {
      return ByteKey.hashOf(key);
    }
  }

  private final ByteStore store;
  private final LongSupplier budget;
  private final Runnable onFirstChange;
  private final Map<Entry, Entry> entries = new ConcurrentHashMap<>();
  private final List<Entry> unwritten = new ArrayList<>();
  private @Nullable Entry latest;
  private long bytes;
  private long unwrittenBytes;

  /**
   * Starts empty.
   *
   * @param budget the bytes of heap that it may take at present
   * @param onFirstChange is run at the first change after a flush, and may itself flush
   */
  public WriteBackCache(ByteStore store, LongSupplier budget, Runnable onFirstChange) {
    this.store = store;
    this.budget = budget;
    this.onFirstChange = onFirstChange;
  }

  @Override
  public byte @Nullable [] get(byte[] key) {
    Entry entry = find(key);
    return (entry == null ? admit(key, store.get(key)) : entry).value;
  }

  @Override
  public void add(byte[] key, byte[] value) {
    if (find(key) == null) {
      admit(key, null).unstored = true;
    }
    put(key, value);
  }

  @Override
  public void put(byte[] key, byte @Nullable [] value) {
    Entry known = find(key);
    Entry entry = known == null ? admit(key, value) : known;
    int before = entry.size();
    entry.value = value;
    bytes += entry.size() - before;
    unwrittenBytes += entry.size() - (entry.unwritten ? before : 0);
    if (!entry.unwritten) {
      entry.unwritten = true;
      unwritten.add(entry);
      if (unwritten.size() == 1) {
        onFirstChange.run();
      }
    }
    long allowed = budget.getAsLong();
    if (bytes > allowed) {
      empty();
    } else if (unwrittenBytes > allowed / UNWRITTEN_SHARE) {
      flush();
    }
  }

  @Override
  public List<Map.Entry<byte[], byte[]>> scan(byte[] from, int limit) {
    flush();
    return store.scan(from, limit);
  }

  /** Writes every change to the store. */
  public void flush() {
    unwritten.removeIf(this::dropIfVoid);
    unwritten.sort(null);
    for (Entry entry : unwritten) {
      store.put(entry.key, entry.value);
      entry.unwritten = false;
      entry.unstored = false;
    }
    unwritten.clear();
    unwrittenBytes = 0;
  }

  public long heapBytes() {
    return bytes;
  }

  /** Forgets every entry but the unwritten ones. */
  public void shrink() {
    entries.keySet().removeIf(entry -> !entry.unwritten);
    bytes = unwrittenBytes;
    latest = null;
  }

  /** The store with the changes that it lacks, for another thread. */
  public ByteLookup over(ByteLookup stored) {
    return key -> {
      Entry entry = entries.get(new Entry(key));
      return entry == null ? stored.get(key) : entry.value;
    };
  }

  /** A value is mostly put back right after it was got. */
  private @Nullable Entry find(byte[] key) {
    if (latest == null || !Arrays.equals(latest.key, key)) {
      latest = entries.get(new Entry(key));
    }
    return latest;
  }

  private boolean dropIfVoid(Entry entry) {
    if (!entry.unstored || entry.value != null) {
      return false;
    }
    entries.remove(entry);
    bytes -= entry.size();
    latest = null;
    return true;
  }

  private Entry admit(byte[] key, byte @Nullable [] value) {
    if (bytes > budget.getAsLong()) {
      empty();
    }
    Entry entry = new Entry(key);
    entry.value = value;
    latest = entry;
    entries.put(entry, entry);
    bytes += entry.size();
    return entry;
  }

  private void empty() {
    flush();
    shrink();
  }
}
