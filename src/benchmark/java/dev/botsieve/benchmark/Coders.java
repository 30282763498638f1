package dev.botsieve.benchmark;

import dev.botsieve.kafka.cluster.Topics;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.wire.json.MalformedRecordException;
import dev.botsieve.wire.serde.RecordReader;
import dev.botsieve.wire.serde.RecordWriter;
import dev.botsieve.wire.serde.WireFormat;
import org.apache.kafka.streams.processor.api.Record;

/** Botsieve's Avro coders, for one task of a baseline. */
final class Coders {
  private final Topics topics;
  private final RecordReader<RequestEvent> reader;
  private final RecordWriter<ClassifiedEvent> writer;

  Coders(Topics topics, WireFormat wire) {
    this.topics = topics;
    reader = wire.reader(RequestEvent.class);
    writer = wire.writer(ClassifiedEvent.class);
  }

  RequestEvent read(Record<byte[], byte[]> record) {
    try {
      return reader.read(topics.requests(), record.headers(), record.value());
    } catch (MalformedRecordException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The verdict on that record's request. */
  byte[] write(Record<byte[], byte[]> record, ClassifiedEvent event) {
    return writer.write(topics.classified(), record.headers(), event);
  }
}
