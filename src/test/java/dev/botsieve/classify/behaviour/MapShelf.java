package dev.botsieve.classify.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.base.store.ByteKey;
import dev.botsieve.classify.behaviour.state.Agenda;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** A shelf that fails if a key that it has is said to be new. */
final class MapShelf<V> implements Agenda.Shelf<V> {
  private final Map<ByteKey, V> values = new HashMap<>();

  @Override
  public V get(ByteKey key) {
    return values.get(key);
  }

  @Override
  public void put(ByteKey key, V value) {
    values.compute(key, (unused, old) -> value);
  }

  @Override
  public void add(ByteKey key, V value) {
    assertThat(values.put(key, value)).isNull();
  }

  @Override
  public void forEach(BiConsumer<ByteKey, V> each) {
    values.forEach(each);
  }
}
