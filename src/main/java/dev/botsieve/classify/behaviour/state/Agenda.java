package dev.botsieve.classify.behaviour.state;

import dev.botsieve.base.store.ByteKey;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Values by key, each of which falls due at a second of event time. Their order is kept in memory,
 * and is rebuilt from the shelf that holds them. Ties go by key, so the order never depends on how
 * the values arrived.
 */
public final class Agenda<V> {
  /** One of the job's stores, in which the values lie. */
  public interface Shelf<V> {
    @Nullable V get(ByteKey key);

    /** Null removes. */
    void put(ByteKey key, @Nullable V value);

    /** As {@link #put}, for a key that has no value. */
    default void add(ByteKey key, V value) {
      put(key, value);
    }

    void forEach(BiConsumer<ByteKey, V> each);
  }

  /** When a key's value is due. */
  public record Entry(long due, ByteKey key) implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      return due != other.due ? Long.compare(due, other.due) : key.compareTo(other.key);
    }
  }

  /** Nearly every request puts its visit off, so a key moves back only when it comes first. */
  private static final class Place<V> {
    Entry listed;
    long due;

    /** Null if it is on the shelf. */
    @Nullable V value;

    Place(Entry listed) {
      this.listed = listed;
      due = listed.due;
    }
  }

  private final @Nullable Shelf<V> shelf;
  private final int capacity;
  private final NavigableSet<Entry> order = new TreeSet<>();
  private final Map<ByteKey, Place<V>> places = new HashMap<>();
  private @Nullable Place<V> latest;

  /** With no shelf, the values stay in memory. */
  public Agenda(@Nullable Shelf<V> shelf, int capacity, ToLongFunction<V> due) {
    this.shelf = shelf;
    this.capacity = capacity;
    if (shelf != null) {
      shelf.forEach((key, value) -> enter(key, due.applyAsLong(value)));
    }
  }

  public @Nullable V get(ByteKey key) {
    Place<V> place = find(key);
    return place == null ? null : shelf == null ? place.value : shelf.get(key);
  }

  public void put(ByteKey key, V value, long due) {
    Place<V> known = find(key);
    Place<V> place = known == null ? enter(key, due) : known;
    place.due = due;
    if (due < place.listed.due) {
      move(place);
    }
    if (shelf == null) {
      place.value = value;
    } else if (known == null) {
      shelf.add(key, value);
    } else {
      shelf.put(key, value);
    }
  }

  public void remove(ByteKey key) {
    Place<V> place = places.remove(key);
    latest = null;
    if (place != null) {
      order.remove(place.listed);
      if (shelf != null) {
        shelf.put(key, null);
      }
    }
  }

  public boolean isEmpty() {
    return order.isEmpty();
  }

  /** The first entry, if it is due before this second. */
  public @Nullable Entry dueBefore(long second) {
    if (order.isEmpty() || order.first().due >= second) {
      return null;
    }
    Entry first = first();
    return first.due < second ? first : null;
  }

  /** The first entry, if there are too many. */
  public @Nullable Entry excess() {
    return order.size() > capacity ? first() : null;
  }

  /** A value is mostly put back right after it was got. */
  private @Nullable Place<V> find(ByteKey key) {
    if (latest == null || !latest.listed.key.equals(key)) {
      latest = places.get(key);
    }
    return latest;
  }

  private Place<V> enter(ByteKey key, long due) {
    Place<V> place = new Place<>(new Entry(due, key));
    places.put(key, place);
    order.add(place.listed);
    return place;
  }

  private Entry first() {
    while (true) {
      Place<V> place = Objects.requireNonNull(find(order.first().key));
      if (place.due == place.listed.due) {
        return place.listed;
      }
      move(place);
    }
  }

  private void move(Place<V> place) {
    order.remove(place.listed);
    place.listed = new Entry(place.due, place.listed.key);
    order.add(place.listed);
  }
}
