package dev.botsieve.classify.signals;

import dev.botsieve.base.settings.Parsers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One odd thing about a request or a visit. A set of them is an {@code int} of their {@link #bit
 * bits}, which is stored, so a new one goes last.
 */
public enum Signal {
  // Of a request.
  OLD_BROWSER("its browser is years out of date, though it could have been updated"),
  OLD_DEVICE("its browser is old, as on a phone or a system that gets no more updates"),
  HOSTING_NETWORK("it came from a network that rents out servers"),
  SECRET_PROBE("it asked for secrets, such as .env or .git, or tried an exploit"),
  SOFTWARE_PROBE("it asked for software that the site does not run"),
  HINTS_MISMATCH("its client hints contradict its agent"),
  FETCH_MISMATCH("its fetch metadata contradicts its agent"),

  // Of a visit.
  NO_ASSETS("it loaded no style, script or image"),
  NO_REFERRER("it never sent a referrer"),
  MOSTLY_ERRORS("most of its requests were refused or not found"),
  BLIND_LOGIN("it went straight for a product's login or console"),
  MANY_AGENTS("its address used five or more agents within an hour"),
  SPREAD_AGENT("its agent came from many addresses, for one request each"),

  // The count rules.
  PAGE_RATE("it opened pages faster than anyone reads"),
  BARE_PAGES("it opened many pages with never an asset or a referrer"),
  MISSING_PATHS("it asked for many paths that do not exist"),
  LOGIN_POSTS("it posted to a login again and again");

  private static final Signal[] ALL = values();
  private static final Map<String, Signal> BY_ID =
      Arrays.stream(ALL).collect(Collectors.toMap(Signal::id, Function.identity()));

  private final String id = Parsers.spelling(this);
  private final String meaning;

  Signal(String meaning) {
    this.meaning = meaning;
  }

  /** Null for a name that only a later release knows. */
  public static @Nullable Signal named(String id) {
    return BY_ID.get(id);
  }

  /** The names of a set, in this order, in a list that the caller may keep and change. */
  public static List<String> ids(int set) {
    List<String> ids = new ArrayList<>(Integer.bitCount(set));
    for (int left = set; left != 0; left &= left - 1) {
      ids.add(ALL[Integer.numberOfTrailingZeros(left)].id);
    }
    return ids;
  }

  /** The set of those names that are known. */
  public static int set(List<String> ids) {
    int set = 0;
    for (int i = 0; i < ids.size(); i++) {
      Signal signal = known(ids.get(i));
      set |= signal == null ? 0 : signal.bit();
    }
    return set;
  }

  /** The classifier's names are these very strings, and a request's come first. */
  @SuppressWarnings("ReferenceEquality")
  private static @Nullable Signal known(String id) {
    for (Signal signal : ALL) {
      if (signal.id == id) {
        return signal;
      }
    }
    return named(id);
  }

  /** Its name in records, such as {@code old-browser}. */
  public String id() {
    return id;
  }

  /** What it says of a client, in plain words, as a clause. */
  public String meaning() {
    return meaning;
  }

  @SuppressWarnings("EnumOrdinal") // A fixture of stored bytes holds the order.
  public int bit() {
    return 1 << ordinal();
  }

  public boolean isIn(int set) {
    return (set & bit()) != 0;
  }
}
