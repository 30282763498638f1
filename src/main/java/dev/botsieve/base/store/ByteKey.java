package dev.botsieve.base.store;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bytes of a key, equal and ordered by their content. They are never changed. */
public final class ByteKey implements Comparable<ByteKey> {
  /** The 31 of {@link Arrays#hashCode} would give runs of addresses the same few hashes. */
  private static final int SPREAD = 0x01000193;

  private final byte[] bytes;
  private final int hash;

  public ByteKey(byte[] bytes) {
    this.bytes = bytes;
    hash = hashOf(bytes);
  }

  static int hashOf(byte[] bytes) {
    int sum = 0;
    for (byte each : bytes) {
      sum = SPREAD * sum + each;
    }
    return sum;
  }

  public byte[] bytes() {
    return bytes;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ByteKey that && hash == that.hash && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public int compareTo(ByteKey other) {
    return Arrays.compareUnsigned(bytes, other.bytes);
  }
}
