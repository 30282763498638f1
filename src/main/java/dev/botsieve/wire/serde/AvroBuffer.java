package dev.botsieve.wire.serde;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.apache.avro.io.BinaryData;

/** Avro's plain values in its binary encoding, in a buffer that serves one record after another. */
final class AvroBuffer {
  private static final int LONGEST_NUMBER = 10;

  private byte[] buffer = new byte[1024];
  private int size;

  void start(byte[] prefix) {
    size = 0;
    writeBytes(prefix, 0, prefix.length);
  }

  byte[] toBytes() {
    return Arrays.copyOf(buffer, size);
  }

  void writeString(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    writeLong(bytes.length);
    writeBytes(bytes, 0, bytes.length);
  }

  void writeLong(long value) {
    reserve(LONGEST_NUMBER);
    long zigzag = value << 1 ^ value >> 63;
    for (; (zigzag & ~0x7fL) != 0; zigzag >>>= 7) {
      buffer[size++] = (byte) (zigzag | 0x80);
    }
    buffer[size++] = (byte) zigzag;
  }

  void writeFloat(float value) {
    reserve(Float.BYTES);
    size += BinaryData.encodeFloat(value, buffer, size);
  }

  void writeDouble(double value) {
    reserve(Double.BYTES);
    size += BinaryData.encodeDouble(value, buffer, size);
  }

  void writeByte(int value) {
    reserve(1);
    buffer[size++] = (byte) value;
  }

  void writeBytes(byte[] bytes, int from, int length) {
    reserve(length);
    System.arraycopy(bytes, from, buffer, size, length);
    size += length;
  }

  private void reserve(int bytes) {
    if (bytes > buffer.length - size) {
      buffer = Arrays.copyOf(buffer, 2 * (size + bytes));
    }
  }
}
