package dev.botsieve.stream.topology;

import dev.botsieve.base.store.ByteStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** One partition of one of the job's stores. */
record StreamsStore(KeyValueStore<byte[], byte[]> store) implements ByteStore {
  @Override
  public byte @Nullable [] get(byte[] key) {
    return store.get(key);
  }

  /** Unlike {@code delete}, a null does not read the old value first. */
  @Override
  public void put(byte[] key, byte @Nullable [] value) {
    store.put(key, value);
  }

  @Override
  public List<Map.Entry<byte[], byte[]>> scan(byte[] from, int limit) {
    List<Map.Entry<byte[], byte[]>> slice = new ArrayList<>();
    try (KeyValueIterator<byte[], byte[]> entries = store.range(from, null)) {
      while (slice.size() < limit && entries.hasNext()) {
        KeyValue<byte[], byte[]> entry = entries.next();
        slice.add(Map.entry(entry.key, entry.value));
      }
    }
    return slice;
  }
}
