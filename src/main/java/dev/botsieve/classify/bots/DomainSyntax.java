package dev.botsieve.classify.bots;

import dev.botsieve.base.text.Printable;
import java.net.IDN;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads a domain in the ways that operators' pages write one. */
final class DomainSyntax {
  private static final int MAX_LENGTH = 253;
  private static final Pattern DECORATION = Pattern.compile("^\\*?\\.|\\.$");

  /**
   * One label alone would vouch for everyone under it, and a last one of digits is an address. A
   * mask such as {@code crawl-*} may come first, for some of a domain's hosts.
   */
  private static final Pattern DOMAIN =
      Pattern.compile("(?:[a-z0-9_-]+-\\*\\.)?(?:[a-z0-9_-]+\\.)+[a-z][a-z0-9-]*");

  private DomainSyntax() {}

  /** In lower-case ASCII, with no dot at either end. */
  static String parse(String text) {
    DefinitionValidator.requireLength(text, MAX_LENGTH);
    try {
      String bare = DECORATION.matcher(text.strip()).replaceAll("");
      String domain = IDN.toASCII(bare).toLowerCase(Locale.ROOT);
      if (DOMAIN.matcher(domain).matches()) {
        return domain;
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(refusal(text), e);
    }
    throw new IllegalArgumentException(refusal(text));
  }

  private static String refusal(String text) {
    return Printable.quoted(text) + " is not a domain such as crawl.example.com";
  }
}
