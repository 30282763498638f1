package dev.botsieve.logs.reader;

import dev.botsieve.base.input.Encoding;
import dev.botsieve.base.input.TextLines;
import dev.botsieve.base.text.Printable;
import dev.botsieve.logs.fields.Field;
import dev.botsieve.logs.fields.FieldNames;
import dev.botsieve.logs.fields.RequestFields;
import dev.botsieve.logs.fields.UnreadableException;
import dev.botsieve.logs.framing.JsonDocument;
import dev.botsieve.logs.framing.LinePrefixes;
import dev.botsieve.logs.lines.FormatString;
import dev.botsieve.logs.lines.PlainCombinedLine;
import dev.botsieve.logs.structured.JsonRecord;
import dev.botsieve.logs.values.Escapes;
import dev.botsieve.logs.values.Timestamps;
import dev.botsieve.schema.RequestEvent;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads records that stand alone: a JSON object or one raw line. The format is told anew for each,
 * so no record affects another. Not thread-safe.
 */
public final class RecordParser {
  static final String TOO_LONG = "it is longer than " + TextLines.MAX_LENGTH / 1024 + " KiB";

  /** How many prefixes and envelopes may surround a line. */
  private static final int MAX_LAYERS = 6;

  private static final Logger LOG = LoggerFactory.getLogger(RecordParser.class);

  /**
   * Where a text came from. What a file gave is one record, so it is not searched for line ends.
   */
  private enum Source {
    LINE,
    /** A line under a header, which is not to be told by its form. */
    ROW,
    RECORD,
    ENVELOPE
  }

  private final LogFormat format;
  private final FieldNames names;
  private final JsonRecord json;
  private final Timestamps timestamps;
  private final @Nullable Charset charset;
  private final ReadingCheck check;
  private final @Nullable PlainCombinedLine shortCut;
  private boolean warned;

  public RecordParser(LogOptions options) {
    format = options.format;
    charset = options.charset;
    check = new ReadingCheck(charset != null);
    names = options.names;
    json = new JsonRecord(names);
    timestamps = options.newTimestamps();
    shortCut = format.startsWithCommon() ? new PlainCombinedLine(options.newTimestamps()) : null;
  }

  /** The request in a record. Its attributes are never null, and may be immutable. */
  public RequestEvent parse(byte[] record) throws UnreadableException {
    if (record.length > TextLines.MAX_LENGTH) {
      throw new UnreadableException(TOO_LONG);
    }
    return event(read(Encoding.text(record, charset), 0, Source.RECORD));
  }

  /**
   * The request in a line of ASCII, if there is a short cut to it. Else null, and nothing is noted.
   */
  @Nullable RequestEvent plain(byte[] ascii) {
    RequestEvent event = shortCut == null ? null : shortCut.read(ascii);
    return event != null && check.countIfFaultless(event) ? event : null;
  }

  /** The fields in a line of a file, or in an element of a JSON document. */
  RequestFields fieldsOf(String line) throws UnreadableException {
    return read(line, 0, Source.LINE);
  }

  /** The fields in a line that stands among the rows of a table, but is none of them. */
  RequestFields fieldsAmongRows(String line) throws UnreadableException {
    return read(line, 0, Source.ROW);
  }

  /** Whether the JSON that was read last has lists that should be searched for requests. */
  boolean mayBeBatch() {
    return json.mayBeBatch();
  }

  FieldNames names() {
    return names;
  }

  /** Has seen every request that was made here. */
  ReadingCheck check() {
    return check;
  }

  /** The request in fields that were found by name, or in the line that they carry. */
  RequestEvent parse(RequestFields named) throws UnreadableException {
    return event(unwrap(named, 0));
  }

  /** As {@link #event}, but unseen by the {@link #check}. */
  RequestEvent uncheckedEvent(RequestFields fields) throws UnreadableException {
    return fields.toEvent(timestamps);
  }

  RequestEvent event(RequestFields fields) throws UnreadableException {
    RequestEvent event = uncheckedEvent(fields);
    check.observe(fields, event);
    String unread = event.getTime() == null ? fields.unread(Field.TIME) : null;
    if (unread != null && !warned) {
      warned = true;
      LOG.warn(
          "the time {} {}; requests with such times count as having none",
          Printable.quoted(unread),
          Timestamps.isAmbiguous(unread)
              ? "could be two dates: set log.date-order to day-first or month-first"
              : "is in no known form");
    }
    return event;
  }

  private RequestFields read(String record, int layer, Source source) throws UnreadableException {
    String text =
        (charset == null || layer > 0 ? record : Escapes.recoded(record, charset)).strip();
    if (text.isEmpty()) {
      throw new UnreadableException("it is empty");
    }
    FormatString custom = format.custom();
    boolean severalLines =
        (source == Source.RECORD || source == Source.ENVELOPE) && text.indexOf('\n') >= 0;
    RequestFields fields = custom == null || severalLines ? null : readCustom(custom, text);
    if (fields == null && text.startsWith("{")) {
      return unwrap(json.read(text), layer);
    }
    if (fields == null && JsonDocument.isJson(text) && text.endsWith("]")) {
      throw new UnreadableException("it is a list, and no request");
    }
    boolean bare = source == Source.ENVELOPE || !format.needsEnvelope();
    if (fields == null && bare) {
      if (severalLines) {
        throw new UnreadableException("it has several lines, and a request has one");
      }
      fields = format.read(text);
    }
    if (fields != null) {
      return fields.endingAs(text);
    }
    UnreadableException cause;
    try {
      return readAfter(text, LinePrefixes.strip(text), layer, source);
    } catch (UnreadableException e) {
      cause = e;
    }
    String object = source == Source.ROW ? null : LinePrefixes.jsonAtEnd(text);
    fields = bare && source != Source.ROW ? format.readRare(text) : null;
    if (fields != null) {
      return withTimeOf(text, unwrap(fields.endingAs(text), layer));
    }
    if (object == null) {
      throw cause;
    }
    // Few layers are left for it, or each prefix would double the work of refusing a record.
    return readAfter(text, object, Math.max(layer, MAX_LAYERS - 2), source);
  }

  /** Reads what is left of a text without its prefix, if it has one. */
  private RequestFields readAfter(String text, @Nullable String rest, int layer, Source source)
      throws UnreadableException {
    if (rest == null || rest.isBlank() || layer >= MAX_LAYERS) {
      throw new UnreadableException(format.mismatch());
    }
    return withTimeOf(text, read(rest, layer + 1, source));
  }

  private static RequestFields withTimeOf(String line, RequestFields fields) {
    return fields.get(Field.TIME) == null ? withTime(fields, LinePrefixes.time(line)) : fields;
  }

  /** A record without a time of its own has that of what surrounds it. */
  private static RequestFields withTime(RequestFields fields, @Nullable String time) {
    if (fields.get(Field.DATE) == null) {
      fields.fill(Field.TIME, time);
    }
    return fields;
  }

  /** The words of a prefix can pass for a format's first fields, but not for its address. */
  private static @Nullable RequestFields readCustom(FormatString custom, String line) {
    RequestFields whole = custom.read(line);
    RequestFields fields = whole;
    String text = line;
    for (int layer = 0; whole != null && text != null && layer < MAX_LAYERS; layer++) {
      if (fields != null && fields.hasAddress()) {
        return fields;
      }
      text = LinePrefixes.strip(text);
      fields = text == null ? null : custom.read(text);
    }
    return whole;
  }

  /** A line in an envelope outranks the envelope, whose host and time are the shipper's. */
  private RequestFields unwrap(RequestFields outer, int layer) throws UnreadableException {
    String message = outer.carriedLine();
    boolean hasAddress = outer.get(Field.IP) != null;
    boolean hasAgent = outer.logged(Field.USER_AGENT) != null;
    if (message == null || (hasAddress && hasAgent) || layer >= MAX_LAYERS) {
      return outer;
    }
    try {
      RequestFields inner = read(message, layer + 1, Source.ENVELOPE);
      inner.requireClient();
      String time = outer.get(Field.TIME);
      return withTime(inner, time == null ? outer.get(Field.DATE) : time);
    } catch (UnreadableException e) {
      if (outer.describesRequest()) {
        return outer;
      }
      throw layer > 0 ? e : new UnreadableException("its message is no request: " + e.getMessage());
    }
  }
}
