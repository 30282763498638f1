package dev.botsieve.classify.request;

import static dev.botsieve.classify.request.RequestKind.ASSET;
import static dev.botsieve.classify.request.RequestKind.BACKGROUND;
import static dev.botsieve.classify.request.RequestKind.DOWNLOAD;
import static dev.botsieve.classify.request.RequestKind.PAGE;

import dev.botsieve.base.settings.Parsers;
import dev.botsieve.base.settings.Setting;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.schema.RequestEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Says what a request asks for: the one rule of the MRU lists and the behaviour rules. The site's
 * settings and the browser's own word decide where they can, and otherwise the look of the path.
 */
public final class PageRule {
  public static final Setting<List<String>> INCLUDE =
      Setting.of(
          "pages.include",
          "",
          PageRule::prefixes,
          "Paths that start with one of these are pages, whatever their names suggest.");
  public static final Setting<List<String>> EXCLUDE =
      Setting.of(
          "pages.exclude",
          "",
          PageRule::prefixes,
          "Paths that start with one of these are background calls: no MRU item, and no page view.");

  private static final int MOST_PREFIXES = 200;

  private static final Map<String, RequestKind> EXTENSIONS =
      kinds(
          Map.of(
              ASSET,
              """
              css js mjs map wasm png jpg jpeg gif webp avif svg ico bmp heic woff woff2 ttf otf eot
              mp4 webm mov mp3 m4a ogg wav m3u8 mpd ts m4s vtt pbf mvt webmanifest swf
              """,
              BACKGROUND,
              "json ashx asmx axd rsc data",
              DOWNLOAD,
              "txt xml rss atom ics pdf zip gz tgz bz2 xz zst tar rar 7z jar pom deb rpm whl iso"));

  /** The first segment that is listed decides, so {@code /docs/api/} is a page. */
  private static final Map<String, RequestKind> SEGMENTS =
      kinds(
          Map.of(
              PAGE,
              "doc docs documentation manual guide guides reference wiki",
              ASSET,
              """
              static assets _next _nuxt img image images thumb thumbs thumbnail thumbnails avatar
              avatars preview tiles fonts
              """,
              BACKGROUND,
              """
              api apis graphql rest rpc ajax xhr v1 v2 v3 wp-json admin-ajax.php socket.io sockjs
              signalr _matrix ocs dav webdav remote.php autocomplete suggest poll heartbeat ping
              """,
              DOWNLOAD,
              "feed"));

  /** Values of {@code Sec-Fetch-Dest}. A frame may hold a page or an advert, so it is not here. */
  private static final Map<String, RequestKind> DESTINATIONS =
      kinds(
          Map.of(
              PAGE,
              "document",
              ASSET,
              """
              script style image font audio video track manifest worker sharedworker serviceworker
              audioworklet paintworklet xslt
              """,
              BACKGROUND,
              "empty json report webidentity speculationrules"));

  /** Parameters with which frameworks ask a page's own path for its data. */
  private static final Predicate<String> ASKS_FOR_DATA =
      Set.of("_rsc", "_data", "wc-ajax")::contains;

  private static final Set<String> SCRIPTS = Set.of("php", "asp", "aspx", "jsp");

  /** The rule with no site's adjustments. */
  static final PageRule USUAL = new PageRule(List.of(), List.of());

  private final List<String> included;
  private final List<String> excluded;

  public PageRule(Settings settings) {
    this(settings.get(INCLUDE), settings.get(EXCLUDE));
  }

  private PageRule(List<String> included, List<String> excluded) {
    this.included = included;
    this.excluded = excluded;
  }

  /** A request with no path counts as a page. */
  public RequestKind kindOf(RequestEvent request) {
    String target = Objects.requireNonNullElse(request.getPath(), "/");
    return kindOf(request, TargetLook.of(target).parts());
  }

  /** The same, for a caller that has looked at the request's target. */
  public RequestKind kindOf(RequestEvent request, TargetLook.Parts target) {
    RequestKind said = target.named() == ASSET ? null : said(target.path(), request.getHeaders());
    if (said == null) {
      return target.likely();
    }
    return said == PAGE && target.named() == DOWNLOAD ? DOWNLOAD : said;
  }

  static @Nullable RequestKind named(String path) {
    return EXTENSIONS.get(extension(path));
  }

  static RequestKind likely(String target, String path) {
    String extension = extension(path);
    RequestKind named = EXTENSIONS.get(extension);
    if (named == ASSET) {
      return named;
    }
    if (named == BACKGROUND || Target.hasParameter(target, ASKS_FOR_DATA)) {
      return BACKGROUND;
    }
    boolean html = extension.equals("html") || extension.equals("htm");
    RequestKind placed = html ? PAGE : placed(path.toLowerCase(Locale.ROOT));
    // /images/shell.php is no image, wherever it lies.
    if (placed == null || placed == PAGE || (placed == ASSET && SCRIPTS.contains(extension))) {
      return named == null ? PAGE : named;
    }
    return placed == ASSET && named == DOWNLOAD ? DOWNLOAD : placed;
  }

  private static String extension(String path) {
    for (int i = path.length() - 1; i >= 0 && path.charAt(i) != '/'; i--) {
      if (path.charAt(i) == '.') {
        return path.substring(i + 1).toLowerCase(Locale.ROOT);
      }
    }
    return "";
  }

  private static @Nullable RequestKind placed(String path) {
    for (int start = 0, end; start < path.length(); start = end + 1) {
      end = path.indexOf('/', start);
      end = end < 0 ? path.length() : end;
      RequestKind placed = end == start ? null : SEGMENTS.get(path.substring(start, end));
      if (placed != null) {
        return placed;
      }
    }
    return null;
  }

  /** What the browser or the site says. */
  private @Nullable RequestKind said(String path, Map<String, String> headers) {
    if (!headers.isEmpty() && isPrefetch(headers)) {
      return BACKGROUND;
    }
    if (!included.isEmpty() || !excluded.isEmpty()) {
      String lower = path.toLowerCase(Locale.ROOT);
      int lead = longest(included, lower) - longest(excluded, lower);
      if (lead != 0) {
        return lead > 0 ? PAGE : BACKGROUND;
      }
    }
    return headers.isEmpty() ? null : DESTINATIONS.get(headers.get("sec-fetch-dest"));
  }

  private static int longest(List<String> prefixes, String path) {
    int longest = 0;
    for (int i = 0; i < prefixes.size(); i++) {
      longest = Math.max(longest, path.startsWith(prefixes.get(i)) ? prefixes.get(i).length() : 0);
    }
    return longest;
  }

  private static List<String> prefixes(String text) {
    List<String> prefixes = Parsers.list(text.toLowerCase(Locale.ROOT));
    if (prefixes.size() > MOST_PREFIXES
        || !prefixes.stream().allMatch(each -> each.matches("/[^*?]*"))) {
      throw new IllegalArgumentException(
          "expected up to " + MOST_PREFIXES + " starts of paths, such as /assets/, with no * or ?");
    }
    return prefixes;
  }

  private static boolean isPrefetch(Map<String, String> headers) {
    return headers.getOrDefault("sec-purpose", "").startsWith("prefetch")
        || headers.getOrDefault("purpose", "").startsWith("prefetch")
        || headers.getOrDefault("x-moz", "").equals("prefetch")
        || headers.getOrDefault("next-router-prefetch", "").equals("1");
  }

  private static Map<String, RequestKind> kinds(Map<RequestKind, String> wordsByKind) {
    Map<String, RequestKind> kinds = new HashMap<>();
    wordsByKind.forEach(
        (kind, words) -> Target.words(words).forEach(word -> kinds.put(word, kind)));
    return kinds;
  }
}
