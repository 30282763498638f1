package dev.botsieve.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.apache.avro.io.BinaryData;
import org.apache.avro.io.BinaryEncoder;

/**
 * Writes Avro's binary encoding into an array, which can serve one record after another. Avro's own
 * encoders go through a stream, and its lock.
 */
public final class AvroBuffer extends BinaryEncoder {
  private static final int LONGEST_NUMBER = 10;

  /** Its length takes one byte, and a loop copies it sooner than a new array would. */
  private static final int SHORT_TEXT = 63;

  private byte[] buffer = new byte[128];
  private int size;

  /** Begins a new record with these bytes. */
  public void start(byte[] prefix) {
    size = 0;
    writeFixed(prefix, 0, prefix.length);
  }

  public byte[] toBytes() {
    return Arrays.copyOf(buffer, size);
  }

  public void writeByte(int value) {
    reserve(1);
    buffer[size++] = (byte) value;
  }

  @Override
  public void writeString(String text) {
    if (text.length() <= SHORT_TEXT && writeAscii(text)) {
      return;
    }
    byte[] bytes = text.getBytes(UTF_8);
    writeLong(bytes.length);
    writeFixed(bytes, 0, bytes.length);
  }

  @Override
  public void writeBoolean(boolean value) {
    writeByte(value ? 1 : 0);
  }

  @Override
  public void writeInt(int value) {
    writeLong(value);
  }

  @Override
  public void writeLong(long value) {
    reserve(LONGEST_NUMBER);
    size += BinaryData.encodeLong(value, buffer, size);
  }

  @Override
  public void writeFloat(float value) {
    reserve(Float.BYTES);
    size += BinaryData.encodeFloat(value, buffer, size);
  }

  @Override
  public void writeDouble(double value) {
    reserve(Double.BYTES);
    size += BinaryData.encodeDouble(value, buffer, size);
  }

  @Override
  public void writeFixed(byte[] bytes, int from, int length) {
    reserve(length);
    System.arraycopy(bytes, from, buffer, size, length);
    size += length;
  }

  @Override
  protected void writeZero() {
    writeByte(0);
  }

  @Override
  public int bytesBuffered() {
    return 0;
  }

  @Override
  public void flush() {}

  private boolean writeAscii(String text) {
    int length = text.length();
    reserve(1 + length);
    byte[] into = buffer;
    int start = size + 1;
    int seen = 0;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      into[start + i] = (byte) c;
      seen |= c;
    }
    if (seen > Byte.MAX_VALUE) {
      return false;
    }
    into[size] = (byte) (2 * length);
    size = start + length;
    return true;
  }

  private void reserve(int bytes) {
    if (bytes > buffer.length - size) {
      buffer = Arrays.copyOf(buffer, 2 * (size + bytes));
    }
  }
}
