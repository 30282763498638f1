package dev.botsieve.classify.privacy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.botsieve.base.settings.Parsers;
import dev.botsieve.base.settings.Setting;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.classify.address.Address;
import dev.botsieve.classify.address.StandIns;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.Confidence;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.schema.Suspect;
import dev.botsieve.schema.Verdict;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the addresses of all but bots to /24 or /48, after they have been classified whole. With its
 * setting off, it changes nothing. Immutable.
 */
public final class AddressMask {
  public static final Setting<Boolean> ENABLED =
      Setting.of(
          "privacy.mask-addresses",
          "false",
          Parsers::flag,
          "Whether the addresses of all but bots are cut to /24 or /48 in what is written.");

  private static final String V4 = "\\d{1,3}(?:\\.\\d{1,3}){3}";

  /** An escaped character of a URL, a server, JSON or rsyslog may end in a digit or a letter. */
  private static final String AFTER_ESCAPE =
      "(?<=%[0-9a-f]{2}|%25[0-9a-f]{2}|\\\\(?:x[0-9a-f]{2}|u[0-9a-f]{4}|[nrt])|#0[0-7]{2})";

  /** Every repeat is bounded, so a search is linear. A colon may be escaped, as in a query. */
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?:(?<![0-9a-z])|ESC)(?:[0-9a-f]{0,4}(?::|%3a)){2,8}(?:V4|[0-9a-f]{0,5})|(?:(?<!\\d)|ESC)V4(?!\\d)"
              .replace("V4", V4)
              .replace("ESC", AFTER_ESCAPE),
          Pattern.CASE_INSENSITIVE);

  /** A 6to4 address holds a whole IPv4 address in its first 48 bits. */

  /** A verdict as it may be written, and the addresses that were cut in it. */
  public record Masked(ClassifiedEvent event, Set<Address> addresses) {
    /** Cuts the same addresses in what travels with the verdict, such as a record's key. */
    public byte @Nullable [] alongside(byte @Nullable [] bytes) {
      return bytes == null || addresses.isEmpty()
          ? bytes
          : cut(new String(bytes, ISO_8859_1), addresses::contains).getBytes(ISO_8859_1);
    }
  }

  private final boolean enabled;

  public AddressMask(Settings settings) {
    enabled = settings.get(ENABLED);
  }

  public boolean isOn() {
    return enabled;
  }

  /**
   * Gives a masked copy of a verdict, or the verdict itself if nothing is to be cut. In fields that
   * are meant for something else, only the request's own addresses are cut, since a version number
   * looks like one too.
   */
  public Masked apply(ClassifiedEvent whole) {
    if (!enabled
        || whole.getVerdict() == Verdict.BOT
        || whole.getVerdict() == Verdict.UNDEFINED_BOT) {
      return new Masked(whole, Set.of());
    }
    ClassifiedEvent event = copy(whole, new ClassifiedEvent());
    RequestEvent request = copy(whole.getRequest(), new RequestEvent());
    event.setRequest(request);
    Set<Address> own = new HashSet<>();
    event.setClientIp(hops(event.getClientIp(), own));
    request.setIp(hops(request.getIp(), own));
    request.setForwardedFor(hops(request.getForwardedFor(), own));
    request.getAttributes().values().stream()
        .filter(AddressMask::isAddressList)
        .forEach(list -> hops(list, own));
    for (int field = 0; field < request.getSchema().getFields().size(); field++) {
      if (request.get(field) instanceof String text) {
        request.put(field, cut(text, own::contains));
      }
    }
    request.setAttributes(cut(request.getAttributes(), own));
    request.setHeaders(cut(request.getHeaders(), own));
    event.setMatched(event.getMatched() == null ? null : cut(event.getMatched(), own::contains));
    return new Masked(event, own);
  }

  /**
   * Masks in place. A likely bot may be a person. A strong suspect keeps its address, for which it
   * is wanted.
   */
  public void apply(Suspect suspect) {
    Address address = Address.parse(suspect.getClientIp());
    if (enabled && address != null && suspect.getConfidence() != Confidence.STRONG) {
      suspect.setClientIp(cut(address).toString());
      suspect.setClientRange(cut(address) + (address.isV4() ? "/24" : "/48"));
      suspect.setSamplePaths(
          suspect.getSamplePaths().stream().map(path -> cut(path, address::equals)).toList());
      String agent = suspect.getUserAgent();
      suspect.setUserAgent(agent == null ? null : cut(agent, address::equals));
    }
  }

  /** Cuts every address in text that could not be read, and so may be anyone's. */
  public String unread(String text) {
    return enabled ? cut(text, any -> true) : text;
  }

  /** As for text. Binary data can hold an address in any form, so none of it is kept. */
  public byte[] unread(byte[] bytes) {
    if (!enabled) {
      return bytes;
    }
    String text = new String(bytes, ISO_8859_1);
    boolean binary = text.chars().anyMatch(c -> c < '\t' || (c > '\r' && c < 0x1b));
    return binary ? new byte[0] : unread(text).getBytes(ISO_8859_1);
  }

  private static <R extends SpecificRecord> R copy(R from, R to) {
    for (int field = from.getSchema().getFields().size() - 1; field >= 0; field--) {
      to.put(field, from.get(field));
    }
    return to;
  }

  public static Address cut(Address address) {
    if (address.isV4()) {
      return new Address(0, address.low() & ~0xffL);
    }
    return new Address(
        address.high() & (StandIns.isSixToFour(address) ? ~0xff_ffffL : ~0xffffL), 0);
  }

  /** Cuts a list of addresses, and notes them. A host's name may spell its address, so it goes. */
  private static @Nullable String hops(@Nullable String list, Set<Address> found) {
    if (list == null) {
      return null;
    }
    String[] hops = list.split(",", -1);
    for (int i = 0; i < hops.length; i++) {
      String masked =
          cut(
              hops[i],
              address -> {
                found.add(address);
                return true;
              });
      boolean name =
          !ADDRESS.matcher(hops[i]).find() && hops[i].chars().anyMatch(Character::isDigit);
      hops[i] = name ? "unknown" : masked;
    }
    return String.join(",", hops);
  }

  private static boolean isAddressList(String text) {
    return Stream.of(text.split(",", -1)).allMatch(hop -> Address.parseLogged(hop) != null);
  }

  private static Map<String, String> cut(Map<String, String> values, Set<Address> own) {
    Map<String, String> masked = new LinkedHashMap<>();
    values.forEach((key, value) -> masked.put(cut(key, own::contains), cut(value, own::contains)));
    return masked;
  }

  private static String cut(String text, Predicate<Address> wanted) {
    Matcher matcher = ADDRESS.matcher(text);
    StringBuilder masked = new StringBuilder();
    int copied = 0;
    for (int from = 0; from < text.length() && matcher.find(from); ) {
      Address address = read(matcher.group(), wanted);
      if (address != null) {
        masked.append(text, copied, matcher.start()).append(cut(address));
        copied = matcher.end();
      }
      // What was not an address may hold one, as in 12:30:192.0.2.7.
      from = address == null ? matcher.start() + 1 : matcher.end();
    }
    return copied == 0 ? text : masked.append(text, copied, text.length()).toString();
  }

  /** An IPv6 address may have a port behind it, with no brackets. */
  private static @Nullable Address read(String found, Predicate<Address> wanted) {
    String text = found.replace("%3A", ":").replace("%3a", ":");
    for (String spelling : List.of(text, text.substring(0, Math.max(0, text.lastIndexOf(':'))))) {
      Address address = Address.parse(spelling);
      if (address != null && wanted.test(address)) {
        return address;
      }
    }
    return null;
  }
}
