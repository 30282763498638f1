package dev.botsieve.base.store;

import dev.botsieve.base.input.ByteWords;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bytes of a key, equal and ordered by their content. They are never changed. */
public final class ByteKey implements Comparable<ByteKey> {
  /** The 31 of {@link Arrays#hashCode} would give runs of addresses the same few hashes. */
  private static final long SPREAD = 0x9e3779b97f4a7c15L;

  private final byte[] bytes;
  private final int hash;

  public ByteKey(byte[] bytes) {
    this.bytes = bytes;
    hash = hashOf(bytes);
  }

  static int hashOf(byte[] bytes) {
    long sum = bytes.length;
    int at = 0;
    for (; at + Long.BYTES <= bytes.length; at += Long.BYTES) {
      sum = mixed(sum + ByteWords.at(bytes, at));
    }
    long rest = 0;
    for (; at < bytes.length; at++) {
      rest = rest << Byte.SIZE | (bytes[at] & 0xff);
    }
    return (int) mixed(sum + rest);
  }

  private static long mixed(long value) {
    long product = (value ^ value >>> Integer.SIZE) * SPREAD;
    return product ^ product >>> Integer.SIZE;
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
