package dev.botsieve.classify.request;

import dev.botsieve.schema.RequestEvent;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the parts of a request's target: its path, and the parameters of its query. */
public final class Target {
  private static final Set<String> TRACKERS =
      Set.copyOf(
          words(
              """
              gclid gclsrc gbraid wbraid gad_source gad_campaignid dclid srsltid fbclid msclkid
              yclid ysclid ttclid twclid igshid li_fat_id rdt_cid epik sccid mc_cid mc_eid mkt_tok
              _hsenc _hsmi _ga _gl
              """));
  private static final List<String> LOGIN_WORDS =
      words("login log-in log_in logon signin sign-in sign_in");
  private static final Set<String> LOGIN_NAMES =
      Set.of("xmlrpc.php", "auth", "authenticate", "session", "sessions", "j_security_check");

  private Target() {}

  /** All before the query or the fragment. */
  public static String path(String target) {
    for (int i = 0; i < target.length(); i++) {
      char c = target.charAt(i);
      if (c == '?' || c == '#') {
        return target.substring(0, i);
      }
    }
    return target;
  }

  /** Whether it came by an advert's, a mail's or a network's link, which marks its clicks. */
  static boolean isTracked(String target) {
    return hasParameter(target, Target::isTracker);
  }

  /** The target without the marks of a click, which differ each time that a page is reached. */
  public static String untracked(String target) {
    if (!isTracked(target)) {
      return target;
    }
    int query = target.indexOf('?');
    String kept =
        Stream.of(target.substring(query + 1).split("&"))
            .filter(parameter -> !isTracker(nameAt(parameter, 0)))
            .collect(Collectors.joining("&"));
    return target.substring(0, query) + (kept.isEmpty() ? "" : "?" + kept);
  }

  /** Whether the request says which page led to its target. */
  public static boolean isReferred(RequestEvent request) {
    String referrer = request.getReferrer();
    return referrer != null && !referrer.isEmpty() && !referrer.equals("-");
  }

  /** Only the last segment counts: {@code /login/poll} is called again and again by design. */
  public static boolean isLogin(String path) {
    int end = path.length();
    while (end > 0 && path.charAt(end - 1) == '/') {
      end--;
    }
    String name = path.substring(path.lastIndexOf('/', end - 1) + 1, end).toLowerCase(Locale.ROOT);
    return LOGIN_NAMES.contains(name) || LOGIN_WORDS.stream().anyMatch(name::contains);
  }

  /** Whether a browser asks for the path on its own, whatever the page says. */
  static boolean isUnprompted(String path) {
    return path.contains("favicon")
        || path.startsWith("/apple-touch-icon")
        || path.startsWith("/.well-known/")
        || path.equals("/browserconfig.xml");
  }

  static boolean hasParameter(String target, Predicate<String> named) {
    for (int at = target.indexOf('?'); at >= 0; at = target.indexOf('&', at + 1)) {
      if (named.test(nameAt(target, at + 1))) {
        return true;
      }
    }
    return false;
  }

  static List<String> words(String text) {
    return List.of(text.strip().split("\\s+"));
  }

  private static boolean isTracker(String name) {
    return name.startsWith("utm_") || TRACKERS.contains(name.toLowerCase(Locale.ROOT));
  }

  private static String nameAt(String target, int start) {
    int end = start;
    while (end < target.length() && target.charAt(end) != '=' && target.charAt(end) != '&') {
      end++;
    }
    return target.substring(start, end);
  }
}
