package dev.botsieve.wire.serde;

import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.wire.AvroBuffer;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Encodes a verdict field by field, around the bytes in which its request came. It gives what
 * {@link AvroOutput} would, sooner; a test fails if the schema gains a field that is missing here.
 */
final class VerdictOutput {
  /** The second branch of a union with null, as Avro writes that number. */
  private static final int SET = 2;

  private final AvroBuffer out = new AvroBuffer();

  byte[] encode(byte[] prefix, ClassifiedEvent event, VerbatimFields verbatim) {
    out.start(prefix);
    request(event.getRequest(), verbatim);
    text(event.getClientIp());
    symbol(event.getVerdict());
    text(event.getBotId());
    text(event.getBotType());
    text(event.getOperator());
    out.writeByte(event.getMalicious() ? 1 : 0);
    optionalSymbol(event.getIdentity());
    text(event.getReason());
    text(event.getMatched());
    text(event.getDefinitionKey());
    number(event.getDefinitionRevision());
    text(event.getHandler());
    text(event.getBrowser());
    text(event.getBrowserVersion());
    list(event.getSignals());
    number(event.getAsn());
    text(event.getNetwork());
    flag(event.getHosting());
    text(event.getProof());
    optionalSymbol(event.getRobots());
    optionalSymbol(event.getAction());
    text(event.getActionRule());
    return out.toBytes();
  }

  private void request(RequestEvent request, VerbatimFields verbatim) {
    text(request.getEventId());
    Instant time = request.getTime();
    number(time == null ? null : time.toEpochMilli());
    out.writeFixed(verbatim.bytes, verbatim.from, verbatim.to - verbatim.from);
    map(request.getAttributes());
    map(request.getHeaders());
  }

  private void text(@Nullable String value) {
    out.writeByte(value == null ? 0 : SET);
    if (value != null) {
      out.writeString(value);
    }
  }

  private void number(@Nullable Long value) {
    out.writeByte(value == null ? 0 : SET);
    if (value != null) {
      out.writeLong(value);
    }
  }

  private void flag(@Nullable Boolean value) {
    out.writeByte(value == null ? 0 : SET);
    if (value != null) {
      out.writeByte(value ? 1 : 0);
    }
  }

  private void optionalSymbol(@Nullable Enum<?> value) {
    out.writeByte(value == null ? 0 : SET);
    if (value != null) {
      symbol(value);
    }
  }

  @SuppressWarnings("EnumOrdinal") // A generated enum has its schema's order.
  private void symbol(Enum<?> value) {
    out.writeLong(value.ordinal());
  }

  private void list(List<String> items) {
    if (!items.isEmpty()) {
      out.writeLong(items.size());
      for (String item : items) {
        out.writeString(item);
      }
    }
    out.writeByte(0);
  }

  private void map(Map<String, String> entries) {
    if (!entries.isEmpty()) {
      out.writeLong(entries.size());
      entries.forEach(
          (key, value) -> {
            out.writeString(key);
            out.writeString(value);
          });
    }
    out.writeByte(0);
  }
}
