package dev.botsieve.wire.serde;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.botsieve.base.input.RecentTexts;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.wire.json.MalformedRecordException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Avro's binary encoding, read from one record at a time, with no claim in it believed.
 *
 * <p>Avro's own decoder allocates whatever a length says, and loops for whatever a count says. Here
 * a length must fit in the bytes that are left. A count cannot be checked so, since a null or an
 * empty record takes no bytes; instead each record has an allowance of values, in proportion to its
 * size. Time and memory are therefore linear in the input, whatever the writer's schema.
 */
final class AvroInput {
  /** What stands for bytes that are not UTF-8. */
  static final char REPLACEMENT = 0xFFFD;

  private static final int MAX_DEPTH = 64;
  private static final int FREE_VALUES = 10_000;
  private static final int VALUES_PER_BYTE = 2;

  private byte[] bytes = new byte[0];
  private int first;
  private int position;
  private long allowance;
  private int depth;
  private boolean brokenText;

  static byte[] copy(ByteBuffer view) {
    byte[] copy = new byte[view.remaining()];
    view.duplicate().get(copy);
    return copy;
  }

  void reset(byte[] record, int start) {
    bytes = record;
    first = start;
    rewind();
  }

  void rewind() {
    position = first;
    allowance = FREE_VALUES + (long) VALUES_PER_BYTE * bytes.length;
    depth = 0;
    brokenText = false;
  }

  /** All that follows the framing. */
  byte[] data() {
    return first == 0 ? bytes : Arrays.copyOfRange(bytes, first, bytes.length);
  }

  /** Whether any text that was read was not UTF-8. */
  boolean hadBrokenText() {
    return brokenText;
  }

  /** Reads the record's one value, which must take all its bytes. */
  Object readRecord(ValueReader reader) throws MalformedRecordException {
    Object value = reader.read(this);
    requireEnd();
    if (value == null) {
      throw new MalformedRecordException("the Avro record is a null");
    }
    return value;
  }

  void requireEnd() throws MalformedRecordException {
    if (position < bytes.length) {
      throw malformed("has " + (bytes.length - position) + " bytes after its last field");
    }
  }

  boolean readBoolean() throws MalformedRecordException {
    return switch (readByte()) {
      case 0 -> false;
      case 1 -> true;
      default -> throw malformed("has a boolean that is neither 0 nor 1");
    };
  }

  int readInt() throws MalformedRecordException {
    long value = readLong();
    if (value != (int) value) {
      throw malformed("has " + value + " where a 32-bit number belongs");
    }
    return (int) value;
  }

  long readLong() throws MalformedRecordException {
    long zigzag = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      byte next = readByte();
      zigzag |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return (zigzag >>> 1) ^ -(zigzag & 1);
      }
    }
    throw malformed("has a number of more than 64 bits");
  }

  float readFloat() throws MalformedRecordException {
    return Float.intBitsToFloat(Integer.reverseBytes(readFixed(Float.BYTES).getInt()));
  }

  double readDouble() throws MalformedRecordException {
    return Double.longBitsToDouble(Long.reverseBytes(readFixed(Double.BYTES).getLong()));
  }

  String readString() throws MalformedRecordException {
    long length = readLong();
    return text(take(length), (int) length);
  }

  /** For a field in which a few texts keep coming. */
  String readString(RecentTexts recent) throws MalformedRecordException {
    long length = readLong();
    int start = take(length);
    return checked(recent.of(bytes, start, position), start, (int) length);
  }

  int position() {
    return position;
  }

  /** What was read since that position, which are fields of this request. */
  VerbatimFields since(int start, RequestEvent request) {
    return new VerbatimFields(request, bytes, start, position);
  }

  /** Passes over the map that comes next only if it is empty. */
  boolean skipEmptyMap() {
    boolean empty = position < bytes.length && bytes[position] == 0;
    position += empty ? 1 : 0;
    return empty;
  }

  /** The text in what {@link #readFixed} gave. */
  String text(ByteBuffer view) {
    return text(view.position(), view.remaining());
  }

  private String text(int start, int length) {
    return checked(new String(bytes, start, length, UTF_8), start, length);
  }

  private String checked(String text, int start, int length) {
    // Text in Latin-1, which nearly all is, answers this without a search.
    if (text.indexOf(REPLACEMENT) >= 0) {
      byte[] again = text.getBytes(UTF_8);
      brokenText |= !Arrays.equals(again, 0, again.length, bytes, start, start + length);
    }
    return text;
  }

  /** A view of the record's own bytes. */
  ByteBuffer readFixed(long length) throws MalformedRecordException {
    return ByteBuffer.wrap(bytes, take(length), (int) length);
  }

  /** Which of a union's branches or an enum's symbols follows. */
  int readIndex(int choices) throws MalformedRecordException {
    long index = readLong();
    if (index < 0 || index >= choices) {
      throw malformed("picks choice " + index + " where its schema has " + choices);
    }
    return (int) index;
  }

  /** The number of items in the next block of an array or map; 0 at its end. */
  long readBlock() throws MalformedRecordException {
    long count = readLong();
    if (count < 0) {
      count = -count;
      // A negative count is followed by the block's size in bytes, which only a skip could use.
      readLong();
    }
    spend(count);
    return count;
  }

  /** Begins a record, array or map of a schema that may be recursive. */
  void enter(int fields) throws MalformedRecordException {
    spend(fields);
    if (++depth > MAX_DEPTH) {
      throw malformed("is nested more than " + MAX_DEPTH + " deep");
    }
  }

  void leave() {
    depth--;
  }

  private void spend(long values) throws MalformedRecordException {
    if (values < 0 || values > allowance) {
      throw malformed("claims more values than its " + bytes.length + " bytes can hold");
    }
    allowance -= values;
  }

  private byte readByte() throws MalformedRecordException {
    if (position >= bytes.length) {
      throw malformed("ends too soon");
    }
    return bytes[position++];
  }

  /** Passes over so many bytes, and returns where they start. */
  private int take(long length) throws MalformedRecordException {
    int start = position;
    if (length < 0 || length > bytes.length - start) {
      throw malformed("claims " + length + " bytes where " + (bytes.length - start) + " are left");
    }
    position += (int) length;
    return start;
  }

  private MalformedRecordException malformed(String fault) {
    return new MalformedRecordException("the Avro record " + fault + ", at byte " + position);
  }
}
