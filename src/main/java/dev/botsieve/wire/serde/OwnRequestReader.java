package dev.botsieve.wire.serde;

import dev.botsieve.base.input.RecentTexts;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.wire.json.MalformedRecordException;
import dev.botsieve.wire.json.RecordTimes;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.jspecify.annotations.Nullable;

/**
 * Reads a request that was written with one of our own schemas, field by field. It gives what
 * {@link Resolution} would, sooner, and notes the bytes that the verdict can take over.
 */
final class OwnRequestReader implements ValueReader {
  private static final Schema OURS = RequestEvent.getClassSchema();

  private static final int FIRST_MAP = OURS.getField("attributes").pos();

  private final ValueReader[] maps;
  private final RecentTexts agents;
  private @Nullable VerbatimFields verbatim;

  OwnRequestReader(Schema written, RecentTexts agents) {
    this.agents = agents;
    maps =
        written.getFields().stream()
            .skip(FIRST_MAP)
            .map(f -> Resolution.of(f.schema(), OURS.getField(f.name()).schema(), f.name()))
            .toArray(ValueReader[]::new);
  }

  /** Whether the schema has our fields, or the first of them, in our order and with our types. */
  static boolean reads(Schema written) {
    List<Schema.Field> theirs = written.getFields();
    List<Schema.Field> ours = OURS.getFields();
    return theirs.size() >= FIRST_MAP
        && theirs.size() <= ours.size()
        && theirs.stream().allMatch(field -> isSame(field, ours.get(field.pos())));
  }

  @Override
  public Object read(AvroInput in) throws MalformedRecordException {
    RequestEvent request = new RequestEvent();
    request.setEventId(text(in));
    if (isSet(in)) {
      request.setTime(RecordTimes.of(in.readLong(), ChronoUnit.MILLIS, "time"));
    }
    int start = in.position();
    request.setIp(text(in));
    request.setForwardedFor(text(in));
    request.setUserAgent(isSet(in) ? in.readString(agents) : null);
    request.setUserId(text(in));
    request.setMethod(text(in));
    request.setHost(text(in));
    request.setPath(text(in));
    request.setStatus(isSet(in) ? in.readInt() : null);
    request.setBytes(isSet(in) ? in.readLong() : null);
    request.setReferrer(text(in));
    request.setItemId(text(in));
    request.setItemType(text(in));
    // Broken text is written as it was mended.
    verbatim = in.hadBrokenText() ? null : in.since(start, request);
    request.setAttributes(new HashMap<>());
    for (int i = 0; i < maps.length; i++) {
      if (!in.skipEmptyMap()) {
        request.put(FIRST_MAP + i, maps[i].read(in));
      }
    }
    return request;
  }

  /** Of the request that was read last. */
  @Nullable VerbatimFields verbatim() {
    return verbatim;
  }

  private static @Nullable String text(AvroInput in) throws MalformedRecordException {
    return isSet(in) ? in.readString() : null;
  }

  private static boolean isSet(AvroInput in) throws MalformedRecordException {
    return in.readIndex(2) == 1;
  }

  private static boolean isSame(Schema.Field theirs, Schema.Field ours) {
    return theirs.name().equals(ours.name())
        && SchemaNormalization.toParsingForm(theirs.schema())
            .equals(SchemaNormalization.toParsingForm(ours.schema()))
        && logicalTypes(theirs.schema()).equals(logicalTypes(ours.schema()));
  }

  private static List<String> logicalTypes(Schema schema) {
    return (schema.isUnion() ? schema.getTypes() : List.of(schema))
        .stream().map(type -> String.valueOf(type.getProp("logicalType"))).toList();
  }
}
