package dev.botsieve.wire.serde;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.botsieve.base.input.RecentTexts;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.wire.json.MalformedRecordException;
import dev.botsieve.wire.json.RecordTimes;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.avro.Schema;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/**
 * Reads requests, so that a field's name means the same in Avro as in JSON.
 *
 * <p>Avro in our schema, or with none but our names, is resolved directly. Any other is copied to
 * JSON and parsed as that would be, which is slower.
 */
final class RequestReader implements RecordReader<RequestEvent> {
  private static final Schema OURS = RequestEvent.getClassSchema();

  /** Another's headers may be all of them, in any case; the parser picks those that we use. */
  private static final String HEADERS = "headers";

  /** Read as milliseconds, the seconds of the years 1973 to 5138 fall between these. */
  private static final Instant FIRST_IN_SECONDS = Instant.ofEpochMilli(100_000_000L);

  private static final Instant LAST_IN_SECONDS = Instant.ofEpochMilli(100_000_000_000L);

  /** How much of a writer's schema is read by Avro's rules. */
  private enum Likeness {
    /** It is ours, of any release. */
    OWN,
    /** It has no name but ours. Only a value that does not fit is left to the parser. */
    OUR_NAMES,
    /** It has our address and agent. Fields with our names stay verbatim; the parser adds more. */
    EXTENDED,
    /** All is left to the parser. */
    FOREIGN
  }

  private static final class Plan {
    final Schema written;
    final Likeness likeness;
    final ValueReader resolution;
    final boolean timeHasUnit;
    boolean examined;

    Plan(Schema written, Likeness likeness, RecentTexts agents) {
      this.written = written;
      this.likeness = likeness;
      resolution =
          likeness == Likeness.OWN && OwnRequestReader.reads(written)
              ? new OwnRequestReader(written, agents)
              : Resolution.of(written, OURS, "");
      Schema.Field time = likeness == Likeness.FOREIGN ? null : written.getField("time");
      timeHasUnit =
          time != null && branches(time.schema()).stream().anyMatch(RecordTimes::isTimestamp);
    }
  }

  private final Unframing unframing;
  private final RequestText parser;
  private final MissingFields missing;
  private final AvroInput input = new AvroInput();
  private final SchemaMemo<Plan> plans;
  private @Nullable VerbatimFields verbatim;

  RequestReader(
      Unframing unframing,
      RequestText parser,
      boolean mapped,
      MissingFields missing,
      RecentTexts agents) {
    this.unframing = unframing;
    this.parser = parser;
    this.missing = missing;
    plans = new SchemaMemo<>(written -> new Plan(written, likeness(written, mapped), agents));
  }

  @Override
  public RequestEvent read(String topic, int partition, long offset, Headers headers, byte[] value)
      throws MalformedRecordException {
    Optional<Schema> written = unframing.open(topic, partition, offset, headers, value, input);
    if (written.isEmpty()) {
      return parser.parse(input.data());
    }
    Plan plan = plans.get(written.get());
    RequestEvent request = null;
    try {
      request = readAvro(plan);
      TextIds.check(request, input);
      return request;
    } finally {
      if (!plan.examined) {
        plan.examined = true;
        missing.examine(topic, plan.written, request, parser);
      }
    }
  }

  @Override
  public @Nullable VerbatimFields verbatim() {
    return verbatim;
  }

  private RequestEvent readAvro(Plan plan) throws MalformedRecordException {
    if (plan.likeness == Likeness.OWN) {
      RequestEvent request = (RequestEvent) input.readRecord(plan.resolution);
      verbatim = plan.resolution instanceof OwnRequestReader own ? own.verbatim() : null;
      return request;
    }
    if (plan.written.getType() == Schema.Type.STRING) {
      String line = input.readString();
      input.requireEnd();
      return parser.parse(line.getBytes(UTF_8));
    }
    RequestEvent exact = plan.likeness == Likeness.FOREIGN ? null : resolve(plan);
    if (exact != null && plan.likeness == Likeness.OUR_NAMES) {
      return exact;
    }
    RequestEvent parsed;
    try {
      parsed = parser.parse(AvroAsJson.of(plan.written, input, AvroAsJson.Bytes.TEXT));
    } catch (MalformedRecordException e) {
      if (exact == null) {
        throw e;
      }
      // It is too long or too deep for the parser, in fields that we do not need.
      exact.setHeaders(Map.of());
      return exact;
    }
    return exact == null ? parsed : overlay(exact, parsed);
  }

  /** Null if a value does not fit our field, as a list of addresses or a time in seconds does. */
  private @Nullable RequestEvent resolve(Plan plan) {
    try {
      RequestEvent request = (RequestEvent) input.readRecord(plan.resolution);
      Instant time = plan.timeHasUnit ? null : request.getTime();
      boolean seconds =
          time != null && time.isAfter(FIRST_IN_SECONDS) && time.isBefore(LAST_IN_SECONDS);
      return seconds || (request.getIp() != null && request.getIp().contains(",")) ? null : request;
    } catch (MalformedRecordException e) {
      return null;
    }
  }

  private static RequestEvent overlay(RequestEvent exact, RequestEvent parsed) {
    for (Schema.Field field : OURS.getFields()) {
      Object value = exact.get(field.pos());
      if (value != null && !value.equals(Map.of()) && !field.name().equals(HEADERS)) {
        parsed.put(field.pos(), value);
      }
    }
    return parsed;
  }

  private static Likeness likeness(Schema written, boolean mapped) {
    if (written.getType() != Schema.Type.RECORD) {
      return Likeness.FOREIGN;
    }
    boolean ourNames = written.getFields().stream().allMatch(f -> OURS.getField(f.name()) != null);
    // What publish writes was mapped already, perhaps by the job's own settings.
    if (written.getFullName().equals(OURS.getFullName()) && (ourNames || !mapped)) {
      return Likeness.OWN;
    }
    if (mapped) {
      return Likeness.FOREIGN;
    }
    if (ourNames && written.getField(HEADERS) == null) {
      return Likeness.OUR_NAMES;
    }
    return written.getField("ip") != null && written.getField("userAgent") != null
        ? Likeness.EXTENDED
        : Likeness.FOREIGN;
  }

  private static List<Schema> branches(Schema schema) {
    return schema.isUnion() ? schema.getTypes() : List.of(schema);
  }
}
