package dev.botsieve.wire.serde;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.botsieve.wire.json.GeneratedRecords;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.io.BinaryData;
import org.jspecify.annotations.Nullable;

/**
 * Encodes records of one generated class into a buffer that it reuses. The schema is walked once,
 * where Avro's datum writer would look up the branch and conversion of every optional field anew.
 */
final class AvroOutput {
  private static final int REQUIRED = -1;
  private static final int LONGEST_NUMBER = 10;

  /** A place in the schema. A union with null is folded into its other branch. */
  private static final class Place {
    final Schema schema;
    final Schema.Type type;
    final int nullIndex;
    final Place[] parts;

    Place(Schema declared) {
      schema = GeneratedRecords.withoutNull(declared);
      type = schema.getType();
      nullIndex = declared.isUnion() ? declared.getIndexNamed("null") : REQUIRED;
      List<Schema> inner =
          switch (type) {
            case RECORD -> schema.getFields().stream().map(Schema.Field::schema).toList();
            case ARRAY -> List.of(schema.getElementType());
            case MAP -> List.of(schema.getValueType());
            default -> List.of();
          };
      parts = inner.stream().map(Place::new).toArray(Place[]::new);
    }
  }

  private final Place root;
  private byte[] buffer = new byte[1024];
  private int size;
  private @Nullable VerbatimFields verbatim;

  AvroOutput(Schema schema) {
    root = new Place(schema);
  }

  byte[] encode(byte[] prefix, IndexedRecord record, @Nullable VerbatimFields given) {
    verbatim = given;
    size = 0;
    writeBytes(prefix, 0, prefix.length);
    writeRecord(root, record);
    return Arrays.copyOf(buffer, size);
  }

  private void writeRecord(Place place, IndexedRecord record) {
    int next = 0;
    if (verbatim != null && verbatim.record == record) {
      VerbatimFields run = verbatim;
      writeFields(place.parts, record, 0, run.firstField);
      writeBytes(run.bytes, run.from, run.to - run.from);
      next = run.endField;
    }
    writeFields(place.parts, record, next, place.parts.length);
  }

  private void writeFields(Place[] fields, IndexedRecord record, int first, int end) {
    for (int i = first; i < end; i++) {
      write(fields[i], record.get(i));
    }
  }

  /** Nearly every value is a null or a string, so this stays small enough to be inlined. */
  private void write(Place place, @Nullable Object value) {
    if (place.nullIndex != REQUIRED) {
      writeByte((value == null ? place.nullIndex : 1 - place.nullIndex) << 1);
      if (value == null) {
        return;
      }
    }
    if (value instanceof String text) {
      writeString(text);
    } else {
      writeOther(place, Objects.requireNonNull(value, "a required value is null"));
    }
  }

  @SuppressWarnings("EnumOrdinal") // A generated enum has its schema's order.
  private void writeOther(Place place, Object value) {
    switch (place.type) {
      case RECORD -> writeRecord(place, (IndexedRecord) value);
      case ARRAY -> writeArray(place.parts[0], (Collection<?>) value);
      case MAP -> writeMap(place.parts[0], (Map<?, ?>) value);
      case ENUM -> writeLong(((Enum<?>) value).ordinal());
      case BOOLEAN -> writeByte((Boolean) value ? 1 : 0);
      case INT -> writeLong((Integer) value);
      case LONG -> writeLong(value instanceof Instant time ? time.toEpochMilli() : (Long) value);
      case FLOAT -> {
        reserve(Float.BYTES);
        size += BinaryData.encodeFloat((Float) value, buffer, size);
      }
      case DOUBLE -> {
        reserve(Double.BYTES);
        size += BinaryData.encodeDouble((Double) value, buffer, size);
      }
      default ->
          throw new IllegalArgumentException(
              "cannot write a " + value.getClass() + " as " + place.schema);
    }
  }

  private void writeArray(Place element, Collection<?> items) {
    if (!items.isEmpty()) {
      writeLong(items.size());
      items.forEach(item -> write(element, item));
    }
    writeByte(0);
  }

  private void writeMap(Place element, Map<?, ?> entries) {
    if (!entries.isEmpty()) {
      writeLong(entries.size());
      entries.forEach(
          (key, value) -> {
            writeString((String) key);
            write(element, value);
          });
    }
    writeByte(0);
  }

  private void writeString(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    writeLong(bytes.length);
    writeBytes(bytes, 0, bytes.length);
  }

  private void writeLong(long value) {
    reserve(LONGEST_NUMBER);
    long zigzag = value << 1 ^ value >> 63;
    for (; (zigzag & ~0x7fL) != 0; zigzag >>>= 7) {
      buffer[size++] = (byte) (zigzag | 0x80);
    }
    buffer[size++] = (byte) zigzag;
  }

  private void writeByte(int value) {
    reserve(1);
    buffer[size++] = (byte) value;
  }

  private void writeBytes(byte[] bytes, int from, int length) {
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
