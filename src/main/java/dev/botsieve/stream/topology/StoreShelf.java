package dev.botsieve.stream.topology;

import dev.botsieve.base.store.ByteKey;
import dev.botsieve.base.store.ByteStore;
import dev.botsieve.classify.behaviour.state.Agenda;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps the values of an {@link Agenda} in one of the job's stores. */
record StoreShelf<V>(ByteStore store, Function<byte[], V> reader, Function<V, byte[]> writer)
    implements Agenda.Shelf<V> {
  static final int SLICE = 2_000;

  @Override
  public @Nullable V get(ByteKey key) {
    byte[] stored = store.get(key.bytes());
    return stored == null ? null : reader.apply(stored);
  }

  @Override
  public void put(ByteKey key, @Nullable V value) {
    store.put(key.bytes(), value == null ? null : writer.apply(value));
  }

  @Override
  public void add(ByteKey key, V value) {
    store.add(key.bytes(), writer.apply(value));
  }

  @Override
  public void forEach(BiConsumer<ByteKey, V> each) {
    for (List<Map.Entry<byte[], byte[]>> slice = store.scan(ByteStore.start(), SLICE);
        !slice.isEmpty();
        slice = store.scan(ByteStore.after(slice), SLICE)) {
      slice.forEach(
          entry -> each.accept(new ByteKey(entry.getKey()), reader.apply(entry.getValue())));
    }
  }
}
