package dev.botsieve.classify.agent;

import java.util.Arrays;
import java.util.Locale;

/**
 * The generic signs of a bot, from the most telling to the least. Each is a cue, and the agents in
 * which that cue means a bot. Verdicts report a constant's name in kebab case, so renaming one
 * changes the output; {@code docs/reference/signs.md} describes them all.
 */
enum BotSign {
  // Things that no person's software has a reason to say.
  ATTACK_PAYLOAD(Cue.PAYLOAD, SignScope.EVERY_AGENT),
  BOT_WORD(Cue.BOT_WORD, SignScope.EVERY_AGENT),
  CRAWLER_WORD(Cue.CRAWLER_WORD, SignScope.EVERY_AGENT),
  SCRAPER_WORD(Cue.SCRAPER_WORD, SignScope.EVERY_AGENT),
  AUTOMATION_WORD(Cue.AUTOMATION_WORD, SignScope.EVERY_AGENT),

  // A way to reach the operator, which is a crawler's courtesy. Apps and add-ons give one too.
  CONTACT_URL(Cue.CONTACT_URL, SignScope.EVERY_AGENT),
  CONTACT_MAIL(Cue.MAIL, SignScope.OUTSIDE_APPS),
  SPELLED_OUT_MAIL(Cue.SPELLED_MAIL, SignScope.EVERY_AGENT),
  PLAIN_URL(Cue.URL, SignScope.UNBRANDED),

  // Jobs that bots do, also in a phone's disguise, but for which people have apps as well.
  MONITOR_WORD(Cue.MONITOR_WORD, SignScope.OUTSIDE_APPS),
  SCANNER_WORD(Cue.SCANNER_WORD, SignScope.OUTSIDE_APPS),
  CHECKER_WORD(Cue.CHECKER_WORD, SignScope.OUTSIDE_APPS),
  PREVIEW_WORD(Cue.PREVIEW_WORD, SignScope.OUTSIDE_APPS),
  FETCHER_WORD(Cue.FETCHER_WORD, SignScope.OUTSIDE_APPS),

  // Names that are everywhere among phones' apps and Internet Explorer's add-ons.
  FEED_WORD(Cue.FEED_WORD, SignScope.IMPERSONAL),
  SEO_WORD(Cue.SEO_WORD, SignScope.IMPERSONAL),
  DOMAIN_NAME(Cue.DOMAIN, SignScope.IMPERSONAL),

  // Words so common that they count only where nothing suggests a browser.
  LIBRARY_WORD(Cue.LIBRARY_WORD, SignScope.PROGRAMS),
  SERVICE_WORD(Cue.SERVICE_WORD, SignScope.PROGRAMS),

  // Imitations of a browser that no browser would send.
  COMPATIBLE_PRODUCT(Cue.COMPATIBLE, SignScope.UNBRANDED),
  MISSPELLED_BROWSER(Cue.MISSPELLING, SignScope.EVERY_AGENT),
  ALTERED_ENGINE(Cue.ENGINE_COMMENT, SignScope.UNBRANDED),
  PREFIXED_BROWSER(Cue.MOZILLA, SignScope.PREFIXED),
  MISSING_ENGINE(Cue.MOZILLA, SignScope.ENGINELESS),

  // What tools add to a browser's agent.
  TOOL_WORD(Cue.TOOL_WORD, SignScope.UNATTENDED),
  EMBEDDED_ENGINE(Cue.EMBEDDER, SignScope.UNATTENDED),

  // People's software says what it runs on; a script says only its name.
  BARE_MOZILLA(Cue.MOZILLA, SignScope.BARE),
  BARE_PRODUCT(Cue.START, SignScope.BARE);

  private final Cue cue;
  private final SignScope scope;
  private final String signName = name().toLowerCase(Locale.ROOT).replace('_', '-');

  BotSign(Cue cue, SignScope scope) {
    this.cue = cue;
    this.scope = scope;
  }

  String signName() {
    return signName;
  }

  /** Whether the sign holds whatever follows. The rest rely on what an agent lacks. */
  static boolean outlastsACut(String signName) {
    return Arrays.stream(values())
        .anyMatch(
            sign ->
                sign.signName.equals(signName)
                    && sign.scope == SignScope.EVERY_AGENT
                    && sign != MISSPELLED_BROWSER);
  }

  /** Where the agent shows this sign, or {@link FoundCues#ABSENT}. */
  int find(FoundCues cues) {
    int at = cues.start(cue);
    return at != FoundCues.ABSENT && scope.includes(cues, at) ? at : FoundCues.ABSENT;
  }
}
