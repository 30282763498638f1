package dev.botsieve.base.store;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A store of bytes, sorted by key. */
public interface ByteStore extends ByteLookup {
  /** A null value deletes. */
  void put(byte[] key, byte @Nullable [] value);

  /** As {@link #put}, for a key that is known to have no value. */
  default void add(byte[] key, byte[] value) {
    put(key, value);
  }

  /** Up to {@code limit} entries in order, from this key on. */
  List<Map.Entry<byte[], byte[]>> scan(byte[] from, int limit);

  /** Where a scan of all keys begins. */
  static byte[] start() {
    return new byte[] {0};
  }

  /** Where a scan goes on after this slice, which must not be empty. */
  static byte[] after(List<Map.Entry<byte[], byte[]>> slice) {
    byte[] last = slice.get(slice.size() - 1).getKey();
    return Arrays.copyOf(last, last.length + 1);
  }
}
