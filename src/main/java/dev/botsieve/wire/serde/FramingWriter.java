package dev.botsieve.wire.serde;

import dev.botsieve.schema.ClassifiedEvent;
import java.util.HashMap;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/** Writes Avro with its schema's number in a prefix, or its GUID in a header. */
final class FramingWriter<T extends SpecificRecord> implements RecordWriter<T> {
  private static final byte[] NO_PREFIX = {};

  private final Schema schema;
  private final Registrations registrations;
  private final AvroOutput output;
  private final VerdictOutput verdicts = new VerdictOutput();
  private final Map<String, SchemaId> idsByTopic = new HashMap<>();
  private @Nullable SchemaId lastId;
  private byte[] prefix = NO_PREFIX;

  FramingWriter(Schema schema, Registrations registrations) {
    this.schema = schema;
    this.registrations = registrations;
    this.output = new AvroOutput(schema);
  }

  @Override
  public byte[] write(String topic, Headers headers, T record) {
    return write(topic, headers, record, null);
  }

  @Override
  public byte[] write(String topic, Headers headers, T record, @Nullable VerbatimFields verbatim) {
    SchemaId id = name(topic, headers);
    if (!id.equals(lastId)) {
      lastId = id;
      prefix = id instanceof SchemaId.Serial ? id.bytes() : NO_PREFIX;
    }
    return verbatim != null
            && record instanceof ClassifiedEvent event
            && verbatim.areOf(event.getRequest())
        ? verdicts.encode(prefix, event, verbatim)
        : output.encode(prefix, record);
  }

  @Override
  public byte[] writeAgain(String topic, Headers headers, T record, byte[] written) {
    return name(topic, headers).equals(lastId) ? written : write(topic, headers, record);
  }

  /** Gives the topic's schema id, and leaves the headers naming that one or none. */
  private SchemaId name(String topic, Headers headers) {
    SchemaId id = idsByTopic.get(topic);
    if (id == null) {
      id = registrations.idOf(topic, schema);
      idsByTopic.put(topic, id);
    }
    WireFormat.stripSchemaHeaders(headers);
    if (id instanceof SchemaId.Guid) {
      headers.add(SchemaId.HEADER, id.bytes());
    }
    return id;
  }
}
