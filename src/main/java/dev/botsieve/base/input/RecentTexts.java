package dev.botsieve.base.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Gives the same string again for UTF-8 that came lately. Whoever looks that string up then finds
 * its hash worked out, and its equal at a glance. Thread-safe: a race costs only a miss.
 */
public final class RecentTexts {
  private static final int SLOT_BITS = 12;
  private static final int LONGEST = 512;

  private static final class Entry {
    final long hash;
    final byte[] bytes;
    final String text;

    /** Whether it has come again, which lets it keep its slot against the next newcomer. */
    boolean repeated;

    Entry(long hash, byte[] bytes) {
      this.hash = hash;
      this.bytes = bytes;
      text = new String(bytes, UTF_8);
    }
  }

  private final @Nullable Entry[] entries = new Entry[1 << SLOT_BITS];

  public String of(byte[] line, int from, int to) {
    int length = to - from;
    if (length > LONGEST) {
      return new String(line, from, length, UTF_8);
    }
    long hash = ByteWords.hash(line, from, to);
    int slot = (int) (hash >>> (Long.SIZE - SLOT_BITS));
    Entry entry = entries[slot];
    if (entry != null
        && entry.hash == hash
        && Arrays.equals(entry.bytes, 0, entry.bytes.length, line, from, to)) {
      // A write would take the entry out of the other cores' caches.
      if (!entry.repeated) {
        entry.repeated = true;
      }
      return entry.text;
    }
    if (entry != null && entry.repeated) {
      entry.repeated = false;
      return new String(line, from, length, UTF_8);
    }
    Entry added = new Entry(hash, Arrays.copyOfRange(line, from, to));
    entries[slot] = added;
    return added.text;
  }
}
