package dev.botsieve.classify.behaviour.state;

import dev.botsieve.base.store.ByteKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a store's values as objects, and holds changes back until {@link #flush}. So a value that
 * is used again and again is encoded once for each flush. A full cache starts afresh.
 */
public final class ObjectCache<V> {
  /** The map's entry, the key and the {@link Slot}. */
  public static final int SLOT_BYTES = 128;

  private static final class Slot<V> {
    final ByteKey key;
    @Nullable V value;
    int bytes;
    boolean unwritten;

    Slot(ByteKey key) {
      this.key = key;
    }
  }

  private final Function<ByteKey, @Nullable V> load;
  private final BiConsumer<ByteKey, @Nullable V> save;
  private final LongSupplier budget;
  private final ToIntFunction<V> heapBytes;
  private final Runnable onFirstChange;
  private final Map<ByteKey, Slot<V>> slots = new HashMap<>();
  private final List<Slot<V>> unwritten = new ArrayList<>();
  private @Nullable Slot<V> latest;
  private long used;

  /** {@code onFirstChange} is run at the first change after a flush, and may itself flush. */
  public ObjectCache(
      Function<ByteKey, @Nullable V> load,
      BiConsumer<ByteKey, @Nullable V> save,
      LongSupplier budget,
      ToIntFunction<V> heapBytes,
      Runnable onFirstChange) {
    this.load = load;
    this.save = save;
    this.budget = budget;
    this.heapBytes = heapBytes;
    this.onFirstChange = onFirstChange;
  }

  /** Whoever changes the value must {@link #put} it. */
  public @Nullable V get(ByteKey key) {
    Slot<V> slot = find(key);
    if (slot != null) {
      return slot.value;
    }
    V value = load.apply(key);
    if (value != null) {
      if (used > budget.getAsLong()) {
        empty();
      }
      hold(slots.computeIfAbsent(key, Slot::new), value);
    }
    return value;
  }

  /** A new key is saved at once, and held only if it is asked for again, which many never are. */
  public void put(ByteKey key, @Nullable V value) {
    Slot<V> slot = find(key);
    if (slot == null) {
      save.accept(key, value);
      return;
    }
    hold(slot, value);
    if (!slot.unwritten) {
      slot.unwritten = true;
      unwritten.add(slot);
      if (unwritten.size() == 1) {
        onFirstChange.run();
      }
    }
    if (used > budget.getAsLong()) {
      empty();
    }
  }

  /** This cache as a shelf, given the one that it loads from and saves to. */
  public Agenda.Shelf<V> over(Agenda.Shelf<V> stored) {
    return new Agenda.Shelf<>() {
      @Override
      public @Nullable V get(ByteKey key) {
        return ObjectCache.this.get(key);
      }

      @Override
      public void put(ByteKey key, @Nullable V value) {
        ObjectCache.this.put(key, value);
      }

      @Override
      public void forEach(BiConsumer<ByteKey, V> each) {
        flush();
        stored.forEach(each);
      }
    };
  }

  /** Writes every change to the store. */
  public void flush() {
    for (Slot<V> slot : unwritten) {
      save.accept(slot.key, slot.value);
      slot.unwritten = false;
    }
    unwritten.clear();
  }

  /** A value is mostly put back right after it was got. */
  private @Nullable Slot<V> find(ByteKey key) {
    if (latest == null || !latest.key.equals(key)) {
      latest = slots.get(key);
    }
    return latest;
  }

  private void hold(Slot<V> slot, @Nullable V value) {
    int bytes = SLOT_BYTES + (value == null ? 0 : heapBytes.applyAsInt(value));
    used += bytes - slot.bytes;
    slot.bytes = bytes;
    slot.value = value;
  }

  private void empty() {
    flush();
    slots.clear();
    latest = null;
    used = 0;
  }
}
