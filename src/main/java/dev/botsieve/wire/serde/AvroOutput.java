package dev.botsieve.wire.serde;

import dev.botsieve.wire.AvroBuffer;
import dev.botsieve.wire.json.GeneratedRecords;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.jspecify.annotations.Nullable;

/**
 * Encodes records of one generated class into a buffer that it reuses. The schema is walked once,
 * where Avro's datum writer would look up the branch and conversion of every optional field anew.
 */
final class AvroOutput {
  private static final int REQUIRED = -1;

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
  private final AvroBuffer out = new AvroBuffer();

  AvroOutput(Schema schema) {
    root = new Place(schema);
  }

  byte[] encode(byte[] prefix, IndexedRecord record) {
    out.start(prefix);
    writeRecord(root, record);
    return out.toBytes();
  }

  private void writeRecord(Place place, IndexedRecord record) {
    Place[] fields = place.parts;
    for (int i = 0; i < fields.length; i++) {
      write(fields[i], record.get(i));
    }
  }

  /** Nearly every value is a null or a string, so this stays small enough to be inlined. */
  private void write(Place place, @Nullable Object value) {
    if (place.nullIndex != REQUIRED) {
      out.writeLong(value == null ? place.nullIndex : 1 - place.nullIndex);
      if (value == null) {
        return;
      }
    }
    if (value instanceof String text) {
      out.writeString(text);
    } else {
      writeOther(place, Objects.requireNonNull(value, "a required value is null"));
    }
  }

  private void writeOther(Place place, Object value) {
    switch (place.type) {
      case RECORD -> writeRecord(place, (IndexedRecord) value);
      case ARRAY -> writeArray(place.parts[0], (Collection<?>) value);
      case MAP -> writeMap(place.parts[0], (Map<?, ?>) value);
      case ENUM -> out.writeLong(place.schema.getEnumOrdinal(value.toString()));
      case BOOLEAN -> out.writeByte((Boolean) value ? 1 : 0);
      case INT -> out.writeLong((Integer) value);
      case LONG ->
          out.writeLong(value instanceof Instant time ? time.toEpochMilli() : (Long) value);
      case FLOAT -> out.writeFloat((Float) value);
      case DOUBLE -> out.writeDouble((Double) value);
      default ->
          throw new IllegalArgumentException(
              "cannot write a " + value.getClass() + " as " + place.schema);
    }
  }

  private void writeArray(Place element, Collection<?> items) {
    if (!items.isEmpty()) {
      out.writeLong(items.size());
      items.forEach(item -> write(element, item));
    }
    out.writeByte(0);
  }

  private void writeMap(Place element, Map<?, ?> entries) {
    if (!entries.isEmpty()) {
      out.writeLong(entries.size());
      entries.forEach(
          (key, value) -> {
            out.writeString((String) key);
            write(element, value);
          });
    }
    out.writeByte(0);
  }
}
