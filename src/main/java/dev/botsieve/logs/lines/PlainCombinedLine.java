package dev.botsieve.logs.lines;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.botsieve.base.input.ByteWords;
import dev.botsieve.base.input.RecentTexts;
import dev.botsieve.logs.values.TextShapes;
import dev.botsieve.logs.values.Timestamps;
import dev.botsieve.logs.values.ValueForms;
import dev.botsieve.schema.RequestEvent;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A short cut for the commonest line of all, straight from its bytes to the event that {@link
 * CommonLog} would lead to:
 *
 * <pre>address - user [time] "METHOD /target HTTP/1.1" status bytes "referrer" "agent" ["-"]</pre>
 *
 * <p>It takes no line with an escape, or with anything else that leaves room for doubt. Not
 * thread-safe.
 */
public final class PlainCombinedLine {
  private static final int TIME_LENGTH = "10/Oct/2024:13:55:36 +0200".length();
  private static final int PROTOCOL_LENGTH = " HTTP/1.1".length();
  private static final int LONGEST_NUMBER = 18;
  private static final String[] METHODS = {
    "GET", "POST", "HEAD", "PUT", "OPTIONS", "DELETE", "PATCH"
  };

  private final Timestamps timestamps;
  private final RecentTexts agents = new RecentTexts();
  private final RecentTexts targets = new RecentTexts();
  private byte[] lastStamp = {};
  private @Nullable Instant lastTime;

  private byte[] line = {};
  private int at;

  public PlainCombinedLine(Timestamps timestamps) {
    this.timestamps = timestamps;
  }

  /** Null for any other line of ASCII. */
  public @Nullable RequestEvent read(byte[] ascii) {
    line = ascii;
    at = 0;
    String ip = address();
    if (ip == null || !take(" - ")) {
      return null;
    }
    int user = at;
    int userEnd = name();
    Instant time = userEnd > user && take(" [") ? time() : null;
    String method = time != null && take("] \"") ? method() : null;
    String target = method != null && take(" ") ? target() : null;
    if (target == null || !take("\" ")) {
      return null;
    }
    int statusStart = at;
    long status = number();
    if (at != statusStart + 3 || !take(" ")) {
      return null;
    }
    long bytes = number();
    if ((bytes < 0 && !take("-")) || !take(" \"")) {
      return null;
    }
    int referrer = at;
    int referrerEnd = quoted();
    String agent = take("\" \"") ? agent() : null;
    if (agent == null) {
      return null;
    }
    return new RequestEvent(
        null,
        time,
        ip,
        null,
        agent,
        optional(user, userEnd),
        method,
        null,
        target,
        (int) status,
        bytes < 0 ? null : bytes,
        optional(referrer, referrerEnd),
        null,
        null,
        Map.of(),
        Map.of());
  }

  private @Nullable String address() {
    int dots = 0;
    boolean decimal = true;
    for (; at < line.length && line[at] != ' '; at++) {
      int c = line[at];
      if (c == '.') {
        dots++;
      } else if (c == ':' || (c >= 'a' && c <= 'f')) {
        decimal = false;
      } else if (c < '0' || c > '9') {
        return null;
      }
    }
    String ip = text(0, at);
    return (decimal ? dots == 3 : TextShapes.isAddress(ip) && !ip.endsWith(":")) ? ip : null;
  }

  /** Passes a name that has no space, quote, bracket or backslash, and gives its end. */
  private int name() {
    while (at < line.length && line[at] > '"' && (line[at] < '[' || line[at] > ']')) {
      at++;
    }
    return at;
  }

  private @Nullable Instant time() {
    int end = at + TIME_LENGTH;
    if (end > line.length) {
      return null;
    }
    if (!Arrays.equals(lastStamp, 0, lastStamp.length, line, at, end)) {
      lastStamp = Arrays.copyOfRange(line, at, end);
      lastTime = isBare(lastStamp) ? timestamps.parse(text(at, end)) : null;
    }
    at = end;
    return lastTime;
  }

  private static boolean isBare(byte[] stamp) {
    for (byte c : stamp) {
      if (c < ' ' || c == '"' || (c >= '[' && c <= ']')) {
        return false;
      }
    }
    return true;
  }

  private @Nullable String method() {
    for (String method : METHODS) {
      if (take(method)) {
        return method;
      }
    }
    return null;
  }

  private @Nullable String target() {
    int start = at;
    int quote = quoted();
    int end = quote - PROTOCOL_LENGTH;
    if (end <= start || line[start] != '/' || line[end - 1] == ' ') {
      return null;
    }
    at = end;
    return take(" HTTP/1.1") || take(" HTTP/2.0") || take(" HTTP/1.0") || take(" HTTP/3.0")
        ? targets.of(line, start, end)
        : null;
  }

  /** It must end the line, but for nginx's empty forwarded-for, and not pass for a referrer. */
  private @Nullable String agent() {
    int start = at;
    int end = quoted();
    boolean last = take("\"") && (at == line.length || (take(" \"-\"") && at == line.length));
    String agent = last && end - start > 1 ? agents.of(line, start, end) : null;
    return agent == null || ValueForms.isUrl(agent) ? null : agent;
  }

  /** Takes digits, or gives -1. */
  private long number() {
    int start = at;
    int limit = Math.min(line.length, at + LONGEST_NUMBER);
    long value = 0;
    while (at < limit && line[at] >= '0' && line[at] <= '9') {
      value = 10 * value + line[at++] - '0';
    }
    return at == start ? -1 : value;
  }

  /** Moves to the next quote, backslash or control character, and gives its index. */
  private int quoted() {
    int index = at;
    for (; index + Long.BYTES <= line.length; index += Long.BYTES) {
      long word = ByteWords.at(line, index);
      long found =
          ByteWords.equalTo(word, '"') | ByteWords.equalTo(word, '\\') | ByteWords.below(word, ' ');
      if (found != 0) {
        at = index + ByteWords.first(found);
        return at;
      }
    }
    while (index < line.length && line[index] != '"' && line[index] != '\\' && line[index] >= ' ') {
      index++;
    }
    at = index;
    return at;
  }

  private boolean take(String expected) {
    int length = expected.length();
    if (at + length > line.length) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      if (line[at + i] != expected.charAt(i)) {
        return false;
      }
    }
    at += length;
    return true;
  }

  private @Nullable String optional(int from, int to) {
    return from == to || (to == from + 1 && line[from] == '-') ? null : text(from, to);
  }

  private String text(int from, int to) {
    return new String(line, from, to - from, ISO_8859_1);
  }
}
