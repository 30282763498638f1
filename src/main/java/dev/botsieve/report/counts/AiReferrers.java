package dev.botsieve.report.counts;

import dev.botsieve.classify.request.Target;
import dev.botsieve.schema.RequestEvent;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Tells which operator's assistant sent a visitor. Operators are numbered from 1. */
final class AiReferrers {
  static final int NONE = 0;

  /**
   * @param operator as the catalogue spells it
   * @param hosts each with its subdomains
   * @param sources the values of {@code utm_source} that are not among the hosts
   */
  private record Assistant(String operator, List<String> hosts, List<String> sources) {
    Assistant(String operator, List<String> hosts) {
      this(operator, hosts, List.of());
    }
  }

  private static final List<Assistant> ASSISTANTS =
      List.of(
          new Assistant(
              "OpenAI", List.of("chatgpt.com", "chat.openai.com"), List.of("chatgpt", "openai")),
          new Assistant("Anthropic", List.of("claude.ai"), List.of("claude")),
          new Assistant("Perplexity", List.of("perplexity.ai"), List.of("perplexity")),
          new Assistant("Google", List.of("gemini.google.com", "notebooklm.google.com")),
          new Assistant("Microsoft", List.of("copilot.microsoft.com", "copilot.com")),
          new Assistant("Meta", List.of("meta.ai")),
          new Assistant("Mistral AI", List.of("chat.mistral.ai")),
          new Assistant("DeepSeek", List.of("chat.deepseek.com")),
          new Assistant("xAI", List.of("grok.com")),
          new Assistant("Moonshot AI", List.of("kimi.com")),
          new Assistant("DuckDuckGo", List.of("duck.ai")),
          new Assistant("You.com", List.of("you.com")),
          new Assistant("Phind", List.of("phind.com")));

  static final List<String> OPERATORS = ASSISTANTS.stream().map(Assistant::operator).toList();

  private static final String SOURCE = "utm_source=";
  private static final int LONGEST_HOST = 253;
  private static final Map<String, Integer> HOSTS = new HashMap<>();
  private static final Map<String, Integer> SOURCES = new HashMap<>();

  /** The {@link #shape} of each host's first label. */
  private static final BitSet NAME_SHAPES = new BitSet();

  static {
    for (int n = 1; n <= ASSISTANTS.size(); n++) {
      for (String host : ASSISTANTS.get(n - 1).hosts()) {
        HOSTS.put(host, n);
        NAME_SHAPES.set(shape(host, 0, host.indexOf('.')));
      }
      for (String source : ASSISTANTS.get(n - 1).sources()) {
        SOURCES.put(source, n);
      }
    }
  }

  private AiReferrers() {}

  static String operator(int number) {
    return OPERATORS.get(number - 1);
  }

  /**
   * A referring site outranks {@code utm_source}, which stays in a link that is passed on, and in
   * some sites' own links.
   */
  static int of(RequestEvent request) {
    String referrer = request.getReferrer();
    if (referrer != null && !mayNameAssistant(referrer)) {
      return NONE;
    }
    if (referrer != null && Target.isReferred(request) && !referrer.startsWith("android-app:")) {
      int scheme = referrer.indexOf("://");
      boolean absolute = scheme >= 0 && referrer.indexOf('/') > scheme;
      String authority = upTo("/?#\\", referrer, absolute ? scheme + 3 : 0);
      return ofHost(upTo(":", authority, authority.lastIndexOf('@') + 1));
    }
    String target = request.getPath();
    for (int at = target == null ? -1 : target.indexOf('?');
        target != null && at >= 0;
        at = target.indexOf('&', at + 1)) {
      if (target.startsWith(SOURCE, at + 1)) {
        String source = upTo("&#", target, at + 1 + SOURCE.length());
        return SOURCES.getOrDefault(source, ofHost(source));
      }
    }
    return NONE;
  }

  /** Passes over nearly every referrer in one look at its host, which makes no strings. */
  private static boolean mayNameAssistant(String referrer) {
    int start = referrer.startsWith("https://") ? 8 : referrer.startsWith("http://") ? 7 : 0;
    int label = start;
    for (int i = start; start > 0 && i < referrer.length(); i++) {
      char c = referrer.charAt(i);
      if (c == '/') {
        return false;
      }
      if (c == '.') {
        if (NAME_SHAPES.get(shape(referrer, label, i))) {
          return true;
        }
        label = i + 1;
      } else if (c > 'z' || c == '@') {
        return true;
      }
    }
    return start == 0;
  }

  /** Stands for a label by its length and its first letter, in either case. */
  private static int shape(String host, int start, int end) {
    return (end - start) % 32 * 32 + host.charAt(start) % 32;
  }

  private static int ofHost(String name) {
    if (name.length() > LONGEST_HOST) {
      return NONE;
    }
    String host = name.endsWith(".") ? name.substring(0, name.length() - 1) : name;
    int label = 0;
    do {
      Integer found = HOSTS.get(host.substring(label));
      if (found != null) {
        return found;
      }
      label = host.indexOf('.', label) + 1;
    } while (label > 0);
    return NONE;
  }

  /** In lower case. */
  private static String upTo(String stops, String text, int start) {
    int end = start;
    while (end < text.length() && stops.indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return text.substring(start, end).toLowerCase(Locale.ROOT);
  }
}
