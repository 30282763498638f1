package dev.botsieve.stream.topology;

import org.apache.kafka.common.utils.Utils;

/**
 * A Bloom filter of the keys that were written, which spares a store the search for a new one. It
 * takes 256 KiB, and errs for one key in twenty once it has a quarter of a million.
 */
final class WrittenKeys {
  private static final int BITS = 21;
  private static final int SPREAD = 0x9e3779b9;

  private final long[] words = new long[(1 << BITS) / Long.SIZE];

  void add(byte[] key) {
    int hash = Utils.murmur2(key);
    set(hash);
    set(hash * SPREAD);
  }

  boolean mayHave(byte[] key) {
    int hash = Utils.murmur2(key);
    return isSet(hash) && isSet(hash * SPREAD);
  }

  private void set(int hash) {
    int bit = hash >>> (Integer.SIZE - BITS);
    words[bit / Long.SIZE] |= 1L << bit;
  }

  private boolean isSet(int hash) {
    int bit = hash >>> (Integer.SIZE - BITS);
    return (words[bit / Long.SIZE] & 1L << bit) != 0;
  }
}
