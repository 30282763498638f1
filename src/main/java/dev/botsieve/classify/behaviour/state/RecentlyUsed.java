package dev.botsieve.classify.behaviour.state;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A map in a fixed amount of memory. When that is full, the key that was used longest ago is
 * forgotten. Keys are comparable, which keeps it quick even when they are made to collide.
 */
public final class RecentlyUsed<K extends Comparable<K>, V> {
  /** The map's entry, the key and the {@link Slot}. */
  private static final int ENTRY_BYTES = 140;

  private static final class Slot<V> {
    @Nullable V value;
    long second;
    int bytes;
  }

  private final Map<K, Slot<V>> slots = new LinkedHashMap<>(1024, 0.75f, true);
  private final long budget;
  private final long relevance;
  private final ToIntFunction<V> heapBytes;
  private long used;
  private long forgotten;

  /** A value matters for {@code relevance} seconds of event time after its last use. */
  public RecentlyUsed(long budget, long relevance, ToIntFunction<V> heapBytes) {
    this.budget = budget;
    this.relevance = relevance;
    this.heapBytes = heapBytes;
  }

  public @Nullable V get(K key) {
    Slot<V> slot = slots.get(key);
    return slot == null ? null : slot.value;
  }

  public void put(K key, long second, V value) {
    update(key, second, value, (given, old) -> given);
  }

  /**
   * Replaces a value, which {@code change} is given as null if there is none. With the argument,
   * {@code change} need not be made for each call.
   */
  public <A> void update(K key, long second, A argument, BiFunction<A, @Nullable V, V> change) {
    Slot<V> slot = slots.get(key);
    if (slot == null) {
      slot = new Slot<>();
      slots.put(key, slot);
    }
    V value = change.apply(argument, slot.value);
    int bytes = ENTRY_BYTES + heapBytes.applyAsInt(value);
    used += bytes - slot.bytes;
    slot.value = value;
    slot.bytes = bytes;
    slot.second = second;
    while (used > budget) {
      Iterator<Slot<V>> oldestFirst = slots.values().iterator();
      Slot<V> oldest = oldestFirst.next();
      oldestFirst.remove();
      used -= oldest.bytes;
      forgotten += Math.abs(second - oldest.second) <= relevance ? 1 : 0;
    }
  }

  /** How many values were forgotten while they could still have mattered. */
  public long forgotten() {
    return forgotten;
  }
}
