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
  /** Where the values lie: in memory, or in one of the job's stores. */
  public interface Shelf<V> {
    @Nullable V get(ByteKey key);

    /** Null removes. */
    void put(ByteKey key, @Nullable V value);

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
  private static final class Place {
    Entry listed;
    long due;

    Place(Entry listed) {
      this.listed = listed;
      due = listed.due;
    }
  }

  private final Shelf<V> shelf;
  private final int capacity;
  private final NavigableSet<Entry> order = new TreeSet<>();
  private final Map<ByteKey, Place> places = new HashMap<>();

  public Agenda(Shelf<V> shelf, int capacity, ToLongFunction<V> due) {
    this.shelf = shelf;
    this.capacity = capacity;
    shelf.forEach((key, value) -> schedule(key, due.applyAsLong(value)));
  }

  public static <V> Shelf<V> inMemory() {
    Map<ByteKey, V> values = new HashMap<>();
    return new Shelf<>() {
      @Override
      public @Nullable V get(ByteKey key) {
        return values.get(key);
      }

      @Override
      public void put(ByteKey key, @Nullable V value) {
        if (value == null) {
          values.remove(key);
        } else {
          values.put(key, value);
        }
      }

      @Override
      public void forEach(BiConsumer<ByteKey, V> each) {
        values.forEach(each);
      }
    };
  }

  public @Nullable V get(ByteKey key) {
    return places.containsKey(key) ? shelf.get(key) : null;
  }

  public void put(ByteKey key, V value, long due) {
    schedule(key, due);
    shelf.put(key, value);
  }

  /** Keeps a changed value that is due when it was before. */
  public void replace(ByteKey key, V value) {
    shelf.put(key, value);
  }

  public void remove(ByteKey key) {
    Place place = places.remove(key);
    if (place != null) {
      order.remove(place.listed);
    }
    shelf.put(key, null);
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

  private void schedule(ByteKey key, long due) {
    Place place = places.get(key);
    if (place == null) {
      place = new Place(new Entry(due, key));
      places.put(key, place);
      order.add(place.listed);
    }
    place.due = due;
    if (due < place.listed.due) {
      move(place);
    }
  }

  private Entry first() {
    while (true) {
      Place place = Objects.requireNonNull(places.get(order.first().key));
      if (place.due == place.listed.due) {
        return place.listed;
      }
      move(place);
    }
  }

  private void move(Place place) {
    order.remove(place.listed);
    place.listed = new Entry(place.due, place.listed.key);
    order.add(place.listed);
  }
}
