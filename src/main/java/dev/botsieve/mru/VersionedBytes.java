package dev.botsieve.mru;

import dev.botsieve.BotsieveException;
import java.nio.ByteBuffer;

/**
 * What all stored values share: a version byte, then big-endian numbers and counted bytes.
 *
 * <p>Every value starts with the version byte. Numbers are big-endian and signed, times are epoch
 * milliseconds, and a text is a 16-bit length and UTF-8.
 */
final class VersionedBytes {
  private static final byte VERSION = 1;

  private VersionedBytes() {}

  /** A buffer with the version written, and room for {@code size} more bytes. */
  static ByteBuffer create(int size) {
    return ByteBuffer.allocate(1 + size).put(VERSION);
  }

  @SuppressWarnings("ByteBufferBackingArray") // It came from create, at its exact size.
  static byte[] bytes(ByteBuffer full) {
    return full.array();
  }

  /** A buffer that stands after the version. */
  static ByteBuffer open(byte[] value) {
    ByteBuffer in = ByteBuffer.wrap(value);
    byte version = in.get();
    if (version != VERSION) {
      throw new BotsieveException(
          "the MRU data is in format %d, and this Botsieve reads format %d. Run a later release"
              .formatted(version, VERSION));
    }
    return in;
  }

  static int sizeOf(byte[] text) {
    return Short.BYTES + text.length;
  }

  static void put(ByteBuffer out, byte[] text) {
    out.putShort((short) text.length).put(text);
  }

  static byte[] text(ByteBuffer in) {
    byte[] text = new byte[in.getShort()];
    in.get(text);
    return text;
  }
}
