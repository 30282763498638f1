package dev.botsieve.classify.agent;

import dev.botsieve.classify.agent.browser.AgentGrammar;
import dev.botsieve.classify.matching.TokenAutomaton;
import java.util.List;

/**
 * Reads the structure of one user agent, in time linear in its length. Whoever scans the agent
 * anyway can look for {@link #terms} in the same pass, and hand their occurrences to a reader.
 */
public final class AgentReader implements TokenAutomaton.Listener {
  /** The last sign, which needs no cue. */
  static final String FORGED = "forged-agent";

  private static final BotSign[] RULES = BotSign.values();

  /** Built on first use, which most commands never make. */
  private static final class OwnScan {
    static final TokenAutomaton AUTOMATON = new TokenAutomaton(terms());
  }

  private final String agent;
  private final FoundCues cues;

  public AgentReader(String agent) {
    this.agent = agent;
    cues = new FoundCues(agent);
  }

  /** What to look for. {@link #found} takes an index into this list. */
  public static List<String> terms() {
    return FoundCues.terms();
  }

  /** Scans and reads an agent, which may be any text. */
  public static AgentReading read(String agent) {
    AgentReader reader = new AgentReader(agent);
    OwnScan.AUTOMATON.scan(agent, reader);
    return reader.reading();
  }

  /**
   * Reads an agent whose end a log has lost. The start of any browser's looks like a poor
   * imitation, and half a word like another word, so only whole words that tell of a bot count.
   */
  public static AgentReading readCut(String agent) {
    int end = agent.length();
    while (end > 0 && Character.isLetter(agent.charAt(end - 1))) {
      end--;
    }
    AgentReading reading = read(agent.substring(0, end));
    if (reading instanceof AgentReading.Replaced
        || (reading instanceof AgentReading.Sign sign && BotSign.outlastsACut(sign.name()))) {
      return reading;
    }
    if (!(read(agent) instanceof AgentReading.Person)) {
      return new AgentReading.Cut();
    }
    // The last product may have lost digits of its version.
    AgentReading whole = read(agent.substring(0, agent.lastIndexOf(' ') + 1));
    return whole instanceof AgentReading.Person ? whole : new AgentReading.Person(null);
  }

  @Override
  public void found(int term, int start, int end) {
    cues.found(term, start, end);
  }

  /** After the scan: the first sign that applies, in the order of {@link BotSign}. */
  public AgentReading reading() {
    if (cues.start(Cue.CDN) == 0) {
      return new AgentReading.Replaced(Excerpt.around(agent, 0));
    }
    for (BotSign rule : RULES) {
      int at = rule.find(cues);
      if (at != FoundCues.ABSENT) {
        String excerpt = Excerpt.around(agent, at);
        return rule == BotSign.BARE_PRODUCT && TermSyntax.isLoneWord(agent)
            ? new AgentReading.LoneWord(excerpt)
            : new AgentReading.Sign(rule.signName(), excerpt);
      }
    }
    Browser browser = cues.browser();
    int departure = browser == null ? -1 : AgentGrammar.departure(agent, browser.claim());
    return departure < 0
        ? new AgentReading.Person(browser)
        : new AgentReading.Sign(FORGED, Excerpt.around(agent, departure));
  }
}
