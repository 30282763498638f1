package dev.botsieve.base.input;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at eight bytes at once. A test sets the top bit of the first byte that meets it. */
public final class ByteWords {
  /** The top bit of each byte, which ASCII leaves clear. */
  static final long TOP_BITS = 0x8080808080808080L;

  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long SPREAD = 0x9e3779b97f4a7c15L;
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private ByteWords() {}

  public static long at(byte[] bytes, int index) {
    return (long) WORDS.get(bytes, index);
  }

  /** A hash whose upper half depends on every byte. It is for memory, and never stored. */
  public static long hash(byte[] bytes, int from, int to) {
    long last = 0;
    if (to - from >= Long.BYTES) {
      last = at(bytes, to - Long.BYTES);
    } else {
      for (int index = from; index < to; index++) {
        last = last << Byte.SIZE | (bytes[index] & 0xff);
      }
    }
    long hash = (last + to - from) * SPREAD;
    for (int index = from; index < to - Long.BYTES; index += Long.BYTES) {
      hash = ((hash ^ hash >>> Integer.SIZE) + at(bytes, index)) * SPREAD;
    }
    return (hash ^ hash >>> Integer.SIZE) * SPREAD;
  }

  public static long below(long word, char limit) {
    return (word - EACH_BYTE * limit) & ~word & TOP_BITS;
  }

  public static long equalTo(long word, char wanted) {
    return below(word ^ EACH_BYTE * wanted, (char) 1);
  }

  /** The place in its word of the first byte that met a test. */
  public static int first(long tested) {
    // Counts the bytes below the lowest bit, with no instruction that the first compiler lacks.
    long before = (((tested & -tested) - 1) >>> 7) & EACH_BYTE;
    return (int) ((before * EACH_BYTE) >>> 56);
  }
}
