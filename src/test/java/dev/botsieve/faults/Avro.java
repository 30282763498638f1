package dev.botsieve.faults;

import dev.botsieve.kafka.embedded.RegistryCalls;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.SchemaBuilder;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;

/**
 * A producer's own schema, by its id. Values are made and read by Apache Avro, not by our serde.
 */
record Avro(int id) {
  private static final Map<Schema, GenericDatumReader<GenericRecord>> READERS =
      new ConcurrentHashMap<>();
  private static final int PREFIX = 5;

  /** Stands for an array's count or a string's length, with nothing behind it. */
  static final long GIGABYTE = 1L << 30;

  /** Its fields: eventId, time, ip, userAgent, userId, itemType, itemId, an array, a map. */
  static Avro requests(RegistryCalls registry, String name) {
    Schema schema =
        SchemaBuilder.record(name)
            .fields()
            .requiredString("eventId")
            .requiredLong("time")
            .requiredString("ip")
            .requiredString("userAgent")
            .requiredString("userId")
            .requiredString("itemType")
            .requiredString("itemId")
            .name("tags")
            .type(Schema.createArray(Schema.create(Schema.Type.STRING)))
            .noDefault()
            .name("attributes")
            .type(Schema.createMap(Schema.create(Schema.Type.STRING)))
            .noDefault()
            .endRecord();
    return new Avro(registry.register(name, schema.toString()));
  }

  /** Its fields: botId, an array of ranges. */
  static Avro definitions(RegistryCalls registry) {
    Schema schema =
        SchemaBuilder.record("Definition")
            .fields()
            .requiredString("botId")
            .name("ranges")
            .type(Schema.createArray(Schema.create(Schema.Type.STRING)))
            .noDefault()
            .endRecord();
    return new Avro(registry.register("definitions", schema.toString()));
  }

  static GenericRecord read(Schema schema, byte[] value) {
    try {
      return READERS
          .computeIfAbsent(schema, GenericDatumReader::new)
          .read(
              null, DecoderFactory.get().binaryDecoder(value, PREFIX, value.length - PREFIX, null));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes strings and numbers as they come, so they need not make a valid record. */
  byte[] write(Object... values) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes(ByteBuffer.allocate(PREFIX).put((byte) 0).putInt(id).array());
    BinaryEncoder out = EncoderFactory.get().directBinaryEncoder(bytes, null);
    try {
      for (Object value : values) {
        if (value instanceof Number number) {
          out.writeLong(number.longValue());
        } else {
          out.writeString((String) value);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
