package dev.botsieve.classify.recognition;

import dev.botsieve.classify.address.AddressRange;
import dev.botsieve.classify.address.AddressSet;
import dev.botsieve.classify.address.NetworkNumber;
import dev.botsieve.classify.bots.Definition;
import dev.botsieve.classify.policy.Policy;
import java.util.Comparator;

/** Something in a request that a definition describes, whether or not it counts. */
sealed interface Match {
  /** Whether a match counts, and if not, why. */
  enum Standing {
    COUNTS(""),
    VERIFIES_ONLY("these ranges only verify, since rangesIdentify is false"),
    EXPIRED("the definition had expired"),
    DISABLED("the bot is disabled"),
    EXCEPTED("an exception overlaps it"),
    MENTIONED("the agent only mentions this bot");

    final String explanation;

    Standing(String explanation) {
      this.explanation = explanation;
    }
  }

  /** A definition, with the bot that it is part of. */
  record Rule(Definition definition, CombinedBot bot) {
    Standing standing(long time) {
      if (time >= definition.expiresAt()) {
        return Standing.EXPIRED;
      }
      return bot.isDisabled(time) ? Standing.DISABLED : Standing.COUNTS;
    }

    int priority(long time) {
      return bot.priority(definition, time);
    }
  }

  /** A token or pattern that covered {@code length} characters of the agent. */
  record ByAgent(Rule rule, int priority, Standing standing, String text, int length)
      implements Match {}

  record ByAddress(Rule rule, int priority, Standing standing, AddressSet range) implements Match {
    @Override
    public String text() {
      return range.toString();
    }
  }

  /** A valid signature by the key that has the thumbprint {@code text}. */
  record BySignature(Rule rule, int priority, Standing standing, String text) implements Match {
    @Override
    public String reason() {
      return "signature";
    }
  }

  /** The steps that rank matches, best first. Each is taken only if all before it tie. */
  enum Rank {
    SIGNED("a signature outranks all else"),
    KIND("an agent outranks an address"),
    PRIORITY("the winner's priority is higher"),
    PRECISION("the winner's token is longer, or its range narrower"),
    BOT_ID("they tie, and the winner's bot id sorts first"),
    DEFINITION("they name the same bot");

    private static final Rank[] STEPS = values();
    private static final Comparator<Match> BY_DEFINITION =
        Comparator.comparing((Match match) -> match.rule().definition().isBuiltin())
            .thenComparing(match -> match.rule().definition().key())
            .thenComparing(Match::text);

    final String explanation;

    Rank(String explanation) {
      this.explanation = explanation;
    }

    /** The first step that tells two matches apart. */
    static Rank deciding(Match a, Match b) {
      for (Rank step : STEPS) {
        if (step.compare(a, b) != 0) {
          return step;
        }
      }
      return DEFINITION;
    }

    private static int order(Match a, Match b) {
      int order = 0;
      for (int step = 0; order == 0 && step < STEPS.length; step++) {
        order = STEPS[step].compare(a, b);
      }
      return order;
    }

    /** A network's size changes with the table, so it counts as wider than any range. */
    private static int narrowerFirst(AddressSet a, AddressSet b) {
      return a instanceof AddressRange first && b instanceof AddressRange second
          ? AddressRange.NARROWEST_FIRST.compare(first, second)
          : Boolean.compare(a instanceof NetworkNumber, b instanceof NetworkNumber);
    }

    private static int length(Match match) {
      return match instanceof ByAgent token ? token.length : 0;
    }

    private int compare(Match a, Match b) {
      return switch (this) {
        case SIGNED -> Boolean.compare(b instanceof BySignature, a instanceof BySignature);
        case KIND -> Boolean.compare(a instanceof ByAddress, b instanceof ByAddress);
        case PRIORITY -> Integer.compare(b.priority(), a.priority());
        case PRECISION ->
            a instanceof ByAddress first && b instanceof ByAddress second
                ? narrowerFirst(first.range, second.range)
                : Integer.compare(length(b), length(a));
        case BOT_ID -> a.rule().bot().id().compareTo(b.rule().bot().id());
        case DEFINITION -> BY_DEFINITION.compare(a, b);
      };
    }
  }

  Comparator<Match> BEST_FIRST = Rank::order;

  Rule rule();

  int priority();

  Standing standing();

  /** The token, pattern, range, network or key. */
  String text();

  /** What a verdict gives as its reason when this match wins. */
  default String reason() {
    return this instanceof ByAgent ? "agent" : "address";
  }

  /** Whether this is a promoted suspect's address, which tells of conduct and not who sent it. */
  default boolean isSuspicion() {
    return this instanceof ByAddress && Policy.SUSPECT_TYPE.equals(rule().definition().botType());
  }

  default boolean outranks(Match other) {
    return Rank.order(this, other) < 0;
  }
}
