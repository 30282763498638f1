package dev.botsieve.base.store;

import dev.botsieve.base.input.ByteWords;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bytes of a key, equal and ordered by their content. They are never changed. */
public final class ByteKey implements Comparable<ByteKey> {
  private final byte[] bytes;
  private final int hash;

  public ByteKey(byte[] bytes) {
    this.bytes = bytes;
    hash = hashOf(bytes);
  }

  /** The 31 of {@link Arrays#hashCode} would give runs of addresses the same few hashes. */
  static int hashOf(byte[] bytes) {
    return (int) (ByteWords.hash(bytes, 0, bytes.length) >>> Integer.SIZE);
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
