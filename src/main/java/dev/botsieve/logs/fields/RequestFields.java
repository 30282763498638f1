package dev.botsieve.logs.fields;

import dev.botsieve.classify.request.CutAgent;
import dev.botsieve.logs.fields.FieldNames.Meaning;
import dev.botsieve.logs.values.EncodedText;
import dev.botsieve.logs.values.TextShapes;
import dev.botsieve.logs.values.Timestamps;
import dev.botsieve.logs.values.ValueForms;
import dev.botsieve.schema.RequestEvent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The text of a record's fields, as a format found it. Every format fills one of these. */
public final class RequestFields {
  /** Starts the name of an attribute that holds a field's unread text. */
  private static final String UNREAD = "unread.";

  private static final List<Field> FIELDS = List.of(Field.values());
  private static final int WITHOUT_HEADERS = FIELDS.size() - Field.HEADERS.size();
  private static final int POOR_VALUE_PENALTY = 10_000;

  // Both grow when the first header comes, so that a log without headers pays nothing for them.
  private @Nullable String[] values = new String[WITHOUT_HEADERS];
  private int[] ranks = new int[WITHOUT_HEADERS];
  private @Nullable Map<String, String> attributes;
  private Supplier<Map<String, String>> source = Map::of;
  private boolean verbatim;
  private boolean encoded;
  private boolean vagueMessage;

  @SuppressWarnings("EnumOrdinal") // The ranks are kept unboxed, beside the values.
  private static int slot(Field field) {
    return field.ordinal();
  }

  public void set(Field field, @Nullable String value) {
    if (slot(field) >= values.length) {
      values = Arrays.copyOf(values, FIELDS.size());
      ranks = Arrays.copyOf(ranks, FIELDS.size());
    }
    values[slot(field)] = value;
  }

  /** Sets a field that has no value. */
  public void fill(Field field, @Nullable String value) {
    if (get(field) == null) {
      set(field, value);
    }
  }

  /** Sets a field, unless a better name has given it a value. */
  public void offer(Meaning meaning, String value) {
    Field field = meaning.field();
    if (meaning.vague() && !bearsOut(field, value)) {
      return;
    }
    if (field == Field.IP && Meaning.isRealIp(meaning.rank()) && !TextShapes.isAbsent(value)) {
      take(Field.FORWARDED_FOR, value, meaning.rank());
    }
    encoded |= meaning.encodes();
    if (take(field, value, meaning.rank() + (isPoor(field, value) ? POOR_VALUE_PENALTY : 0))
        && field == Field.MESSAGE) {
      vagueMessage = meaning.vague();
    }
  }

  /** Takes those of another's fields that are wanted, and are not here under better names. */
  public void adopt(RequestFields other, Predicate<Field> wanted) {
    for (Field field : FIELDS) {
      String value = other.logged(field);
      if (value != null && wanted.test(field)) {
        take(field, value, other.ranks[slot(field)]);
        encoded |= other.encoded && field == Field.USER_AGENT;
      }
    }
  }

  /** Whether a name that is just as good has given the field another value. */
  public boolean contradicts(Meaning meaning, String value) {
    String held = get(meaning.field());
    return held != null && ranks[slot(meaning.field())] == meaning.rank() && !held.equals(value);
  }

  /** The field as it was logged. */
  public @Nullable String logged(Field field) {
    return slot(field) < values.length ? values[slot(field)] : null;
  }

  /** The field, or null if it is empty or a dash. */
  public @Nullable String get(Field field) {
    String value = logged(field);
    return value == null || (!verbatim && TextShapes.isAbsent(value)) ? null : value;
  }

  /**
   * The log line that the record may carry. The body of a request is its client's text. A record
   * with no client may carry a line under any name.
   */
  public @Nullable String carriedLine() {
    String message = get(Field.MESSAGE);
    if (message == null && !hasClient()) {
      return allByName().values().stream().filter(ValueForms::isLogLine).findFirst().orElse(null);
    }
    return vagueMessage && describesRequest() ? null : message;
  }

  /** Forgets a host that is the shipper's, as the request lies deeper in the record. */
  public void dropOuterHost() {
    if (!hasClient() && !hasTarget() && ranks[slot(Field.HOST)] > 0) {
      set(Field.HOST, null);
    }
  }

  public void attribute(String name, String value) {
    if (attributes == null) {
      attributes = new LinkedHashMap<>();
    }
    attributes.put(name, value);
  }

  /** Marks the agent as cut if the line ends inside its quotes. Gives these fields. */
  public RequestFields endingAs(String line) {
    String agent = line.endsWith("\"") ? null : get(Field.USER_AGENT);
    if (agent != null && line.stripTrailing().endsWith('"' + agent.stripTrailing())) {
      attribute(CutAgent.ATTRIBUTE, CutAgent.VALUE);
    }
    return this;
  }

  /** Says how to get all of the record's values by name, which only advice to the user needs. */
  public void foundAmong(Supplier<Map<String, String>> all) {
    source = all;
  }

  /** Marks the record as a written-out event, whose text is never tidied. */
  public void keepVerbatim() {
    verbatim = true;
  }

  /** Says that the format has undone its vendor's encoding itself. */
  public void markDecoded() {
    encoded = false;
  }

  /** Says that the record has every header that was sent, so that a missing one was not sent. */
  public void markAllHeadersLogged() {
    for (Field header : Field.HEADERS) {
      if (logged(header) == null && header != Field.SCHEME) {
        set(header, "");
      }
    }
  }

  /** Tomcat, LTSV and the Apache parsers of Fluent Bit and Vector call the client "host". */
  public void takeHostForClient() {
    String host = get(Field.HOST);
    if (host != null && logged(Field.IP) == null && hasTarget() && TextShapes.isAddress(host)) {
      set(Field.IP, host);
      set(Field.HOST, null);
    }
  }

  /** Whether the client is an address, which puts it beyond doubt that this is a request. */
  public boolean hasAddress() {
    String ip = get(logged(Field.IP) == null ? Field.FORWARDED_FOR : Field.IP);
    return ip != null && TextShapes.isAddressList(ip);
  }

  /** Whether both address and status are what they should be, as in a layout that fits. */
  public boolean isExchange() {
    String status = get(Field.STATUS);
    return status != null && TextShapes.isStatus(status) && hasAddress();
  }

  /** Whether it says anything of who asked. */
  public boolean hasClient() {
    return get(Field.IP) != null
        || get(Field.FORWARDED_FOR) != null
        || logged(Field.USER_AGENT) != null;
  }

  /**
   * Whether anything but a peer's address speaks of a request. Shippers and servers put such an
   * address on their other messages too, but not under our name for it or under the user's.
   */
  public boolean describesRequest() {
    return logged(Field.USER_AGENT) != null
        || (get(Field.IP) != null && ranks[slot(Field.IP)] <= Meaning.OWN_RANK)
        || (hasClient() && (get(Field.STATUS) != null || hasTarget()));
  }

  /** Whether it says what was asked for. */
  public boolean hasPath() {
    return get(Field.PATH) != null || get(Field.URL) != null || get(Field.REQUEST) != null;
  }

  /** Whether it says what was asked for, or how. */
  public boolean hasTarget() {
    return hasPath() || get(Field.METHOD) != null || get(Field.ITEM_ID) != null;
  }

  public void requireClient() throws UnreadableException {
    if (!hasClient()) {
      List<String> found = MappingAdvice.settings(this, List.of(Field.IP, Field.USER_AGENT));
      throw new UnreadableException(
          "it has neither a client address nor a user agent; "
              + (found.isEmpty()
                  ? "if they go by other names, set log.fields.ip and log.fields.userAgent"
                  : MappingAdvice.inWords(found)));
    }
  }

  /** The text of a field that {@link #toEvent} could not read. */
  public @Nullable String unread(Field field) {
    return attributes == null || verbatim ? null : attributes.get(UNREAD + field.key);
  }

  public RequestEvent toEvent(Timestamps timestamps) throws UnreadableException {
    return new EventAssembly(this).event(timestamps);
  }

  /** An X-Real-IP that is the peer too has passed through no proxy. */
  void dropRealIpHop() {
    String hop = get(Field.FORWARDED_FOR);
    if (hop != null
        && Meaning.isRealIp(ranks[slot(Field.FORWARDED_FOR)])
        && hop.equals(get(Field.IP))) {
      set(Field.FORWARDED_FOR, null);
    }
  }

  void keepUnread(Field field, String text) {
    attribute(UNREAD + field.key, text);
  }

  Map<String, String> attributes() {
    return attributes == null ? Map.of() : attributes;
  }

  Map<String, String> allByName() {
    return source.get();
  }

  boolean isVerbatim() {
    return verbatim;
  }

  boolean isEncoded() {
    return encoded;
  }

  public boolean hasHeaders() {
    return values.length > WITHOUT_HEADERS;
  }

  /** Of two paths that differ only in that one has a query, that one wins under any known name. */
  private boolean take(Field field, String value, int rank) {
    String held = logged(field);
    boolean better = held == null || rank < ranks[slot(field)];
    if (held != null && field == Field.PATH && Math.min(rank, ranks[slot(field)]) >= 0) {
      better = addsQuery(value, held) || (better && !addsQuery(held, value));
    }
    if (better) {
      set(field, value);
      ranks[slot(field)] = rank;
    }
    return better;
  }

  static boolean addsQuery(String target, String path) {
    return target.startsWith("?", path.length()) && target.startsWith(path);
  }

  /** A short "time" is how long the request took, and a "status" in words is a log's level. */
  private static boolean isPoor(Field field, String value) {
    return switch (field) {
      case TIME -> ValueForms.isDuration(value);
      case STATUS -> value.length() < 3 || !TextShapes.isDigit(value.charAt(0));
      default -> TextShapes.isAbsent(value);
    };
  }

  private static boolean bearsOut(Field field, String value) {
    return switch (field) {
      case IP -> TextShapes.isAddressList(value);
      case FORWARDED_FOR -> TextShapes.isHops(value);
      case STATUS -> TextShapes.isStatus(value);
      case TIME -> !ValueForms.isDuration(value) && ValueForms.isTime(value);
      case HOST -> ValueForms.isHostName(value);
      case REQUEST -> ValueForms.isRequestLine(value);
      case SCHEME -> ValueForms.isScheme(value);
      case SIGNATURE -> EncodedText.structured(value).contains("=:");
      case PURPOSE -> value.startsWith("prefetch") || TextShapes.isAbsent(value);
      default -> true;
    };
  }
}
