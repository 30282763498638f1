package dev.botsieve.stream.topology;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.botsieve.stream.topology.DecodedPart.BadElement;
import dev.botsieve.stream.topology.ProcessorOutput.Publication;
import dev.botsieve.wire.serde.WireFormat;
import java.util.Arrays;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.streams.processor.api.ProcessingContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.jspecify.annotations.Nullable;

/**
 * Makes a record that cannot be used into one for a rejected topic, as it came, with cause and
 * origin.
 */
final class Rejections {
  /** Room for our headers and Kafka's framing. */
  private static final int RESERVE = 8192;

  private static final int HEADER_FRAMING = 10;
  private static final int MAX_CAUSE_LENGTH = 1000;

  private final String topic;
  private final int room;

  Rejections(String topic, TopicLayout layout) {
    this.topic = topic;
    room = Math.max(0, layout.rejectedBytes() - RESERVE);
  }

  Record<byte[], ProcessorOutput> of(
      ProcessingContext context, Record<byte[], byte[]> record, String cause) {
    Record<byte[], ProcessorOutput> rejected;
    long now = context.currentSystemTimeMs();
    if (envelopeSize(record) + size(record.value()) <= room) {
      rejected = new Record<>(record.key(), new Publication(topic, record.value()), now);
      record.headers().forEach(rejected.headers()::add);
    } else {
      // A record that the topic refused would stop the job for good.
      byte[] key = start(record.key(), room / 2);
      rejected =
          new Record<>(key, new Publication(topic, start(record.value(), room - size(key))), now);
      set(rejected.headers(), "cut", "true");
    }
    RecordMetadata origin = context.recordMetadata().orElseThrow();
    set(
        rejected.headers(),
        "cause",
        cause.substring(0, Math.min(cause.length(), MAX_CAUSE_LENGTH)));
    set(rejected.headers(), "topic", origin.topic());
    set(rejected.headers(), "partition", String.valueOf(origin.partition()));
    set(rejected.headers(), "offset", String.valueOf(origin.offset()));
    return rejected;
  }

  /** An element of a batch as a record of its own, with the batch's key and headers. */
  static Record<byte[], byte[]> element(Record<byte[], byte[]> batch, BadElement bad, int index) {
    Record<byte[], byte[]> element = batch.withValue(bad.text());
    WireFormat.stripSchemaHeaders(element.headers());
    set(element.headers(), "index", String.valueOf(index));
    if (bad.cut()) {
      set(element.headers(), "cut", "true");
    }
    return element;
  }

  /** The bytes of the key and the headers. */
  static long envelopeSize(Record<byte[], byte[]> record) {
    long size = size(record.key());
    for (Header header : record.headers()) {
      size += HEADER_FRAMING + header.key().getBytes(UTF_8).length + size(header.value());
    }
    return size;
  }

  private static int size(byte @Nullable [] bytes) {
    return bytes == null ? 0 : bytes.length;
  }

  private static byte @Nullable [] start(byte @Nullable [] bytes, int length) {
    return bytes == null ? null : Arrays.copyOf(bytes, Math.min(bytes.length, length));
  }

  private static void set(Headers headers, String name, String value) {
    headers.remove("botsieve." + name).add("botsieve." + name, value.getBytes(UTF_8));
  }
}
