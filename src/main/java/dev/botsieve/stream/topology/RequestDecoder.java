package dev.botsieve.stream.topology;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.logs.fields.KeptHeaders;
import dev.botsieve.logs.fields.UnreadableException;
import dev.botsieve.logs.reader.LogEntry;
import dev.botsieve.logs.reader.LogOptions;
import dev.botsieve.logs.reader.RecordEntries;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.stream.topology.DecodedPart.BadElement;
import dev.botsieve.wire.json.MalformedRecordException;
import dev.botsieve.wire.serde.RecordReader;
import dev.botsieve.wire.serde.VerbatimFields;
import dev.botsieve.wire.serde.WireFormat;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads a record of the input topic, be it Avro, JSON, a log line or a batch. Not thread-safe. */
final class RequestDecoder {
  private static final Logger LOG = LoggerFactory.getLogger(RequestDecoder.class);

  /** Within these limits the verdict fits a record of Kafka's default size, even as JSON. */
  private static final int MAX_VALUE_BYTES = 128 << 10;

  private static final int MAX_ENVELOPE_BYTES = 64 << 10;
  private static final long LAST_TIME = Instant.parse("9999-12-31T23:59:59.999Z").toEpochMilli();

  private final RecordReader<RequestEvent> reader;
  private final RecordEntries text;

  /** The text in the current record that was no single request. Avro may have been made into it. */
  private byte @Nullable [] unread;

  RequestDecoder(InstanceResources resources) {
    text =
        new RecordEntries(
            LogOptions.of(resources.settings()), warning -> LOG.warn("in the input, {}", warning));
    reader = resources.wire().requestReader(this::parse, namesFields(resources.settings()));
  }

  /**
   * The record's request, or the elements of its batch.
   *
   * @throws MalformedRecordException if it has no request at all
   */
  List<DecodedPart> decode(Record<byte[], byte[]> record, RecordMetadata place)
      throws MalformedRecordException {
    byte[] value = record.value();
    boolean longText =
        value != null
            && value.length > MAX_VALUE_BYTES
            && !WireFormat.isAvro(record.headers(), value);
    unread = longText ? value : null;
    RequestEvent request;
    try {
      request =
          reader.read(
              place.topic(), place.partition(), place.offset(), record.headers(), value(record));
    } catch (MalformedRecordException e) {
      List<DecodedPart> parts = unread == null ? List.of() : batch(unread, record, place);
      if (parts.isEmpty()) {
        throw e;
      }
      return parts;
    }
    if (!hasClient(request)) {
      throw new MalformedRecordException("it has neither an address nor an agent");
    }
    return List.of(completed(request, record, place, ""));
  }

  /** Fields of the latest request that are as the input had them, if that was Avro. */
  @Nullable VerbatimFields verbatim() {
    return reader.verbatim();
  }

  private List<DecodedPart> batch(
      byte[] content, Record<byte[], byte[]> record, RecordMetadata place)
      throws MalformedRecordException {
    checkEnvelope(record);
    List<DecodedPart> parts = new ArrayList<>();
    try {
      for (LogEntry entry : text.batch(content)) {
        if (entry instanceof LogEntry.Rejected bad) {
          parts.add(new BadElement(bad.cause(), bad.original(), bad.cut()));
        } else if (entry instanceof LogEntry.Request good) {
          parts.add(completed(good.event(), record, place, "-" + parts.size()));
        }
      }
    } catch (UnreadableException e) {
      throw new MalformedRecordException(e.getMessage());
    }
    return parts;
  }

  private static DecodedPart completed(
      RequestEvent request, Record<byte[], byte[]> record, RecordMetadata place, String suffix) {
    request.setHeaders(KeptHeaders.of(request.getHeaders()));
    if (isBlank(request.getEventId())) {
      request.setEventId(place.topic() + "-" + place.partition() + "-" + place.offset() + suffix);
    }
    if (request.getTime() == null) {
      request.setTime(Instant.ofEpochMilli(time(record)));
    }
    return new DecodedPart.Request(request);
  }

  private static boolean hasClient(RequestEvent request) {
    return !isBlank(request.getIp())
        || !isBlank(request.getForwardedFor())
        || request.getUserAgent() != null;
  }

  /** The value of an input record that is within the limits. */
  static byte[] value(Record<byte[], byte[]> record) throws MalformedRecordException {
    byte[] value = record.value();
    if (value == null) {
      throw new MalformedRecordException("it has no value");
    }
    if (value.length > MAX_VALUE_BYTES) {
      throw new MalformedRecordException("it is longer than " + (MAX_VALUE_BYTES >> 10) + " KiB");
    }
    checkEnvelope(record);
    return value;
  }

  private static void checkEnvelope(Record<byte[], byte[]> record) throws MalformedRecordException {
    if (Rejections.envelopeSize(record) > MAX_ENVELOPE_BYTES) {
      throw new MalformedRecordException(
          "its key and headers are longer than " + (MAX_ENVELOPE_BYTES >> 10) + " KiB");
    }
  }

  /** The record's timestamp, or the present if that is beyond what an event can hold. */
  static long time(Record<byte[], byte[]> record) {
    return record.timestamp() <= LAST_TIME ? record.timestamp() : System.currentTimeMillis();
  }

  private static boolean namesFields(Settings settings) {
    return LogOptions.SETTINGS.stream()
        .anyMatch(each -> each.key().startsWith("log.fields.") && !settings.family(each).isEmpty());
  }

  private RequestEvent parse(byte[] value) throws MalformedRecordException {
    try {
      return text.single(value);
    } catch (UnreadableException e) {
      unread = unread == null ? value : unread;
      throw new MalformedRecordException(e.getMessage());
    }
  }

  private static boolean isBlank(@Nullable String text) {
    return text == null || text.isBlank();
  }
}
