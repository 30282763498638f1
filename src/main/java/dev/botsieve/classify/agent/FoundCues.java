package dev.botsieve.classify.agent;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where each {@link Cue} first occurs in one agent, found in one pass. */
@SuppressWarnings("EnumOrdinal") // Ordinals only index a private array, which spares boxing.
final class FoundCues {
  static final int ABSENT = -1;

  private static final Term[] TERMS = Vocabulary.terms().toArray(Term[]::new);
  private static final int CUES = Cue.values().length;

  private final String agent;

  /** Each start plus one, so that a new array says that every cue is absent. */
  private final int[] starts = new int[CUES];

  private int lookalikeEnd = ABSENT;
  private @Nullable DeviceModel model;
  private @Nullable BrowserFamily family;
  private int familyEnd;

  FoundCues(String agent) {
    this.agent = agent;
    note(Cue.START, 0);
  }

  static List<String> terms() {
    return Arrays.stream(TERMS).map(Term::text).toList();
  }

  String agent() {
    return agent;
  }

  /** The index of the cue's first occurrence, or {@link #ABSENT}. */
  int start(Cue cue) {
    return starts[cue.ordinal()] - 1;
  }

  boolean has(Cue cue) {
    return start(cue) != ABSENT;
  }

  @Nullable Browser browser() {
    return family == null ? null : family.read(this, familyEnd);
  }

  /** Takes the occurrences of terms in the order in which the automaton reports them. */
  void found(int index, int start, int end) {
    Term term = TERMS[index];
    BrowserFamily named = term.family();
    if ((named == null && has(term.cue())) || !term.fits(agent, start, end)) {
      return;
    }
    if (named != null && (family == null || named.compareTo(family) < 0)) {
      family = named;
      familyEnd = end;
    }
    Cue cue = term.cue();
    if (cue == Cue.LOOKALIKE) {
      // It is longer than the word that it ends in, so the automaton reports it first.
      lookalikeEnd = end;
    } else if (!has(cue) && end != lookalikeEnd && counts(cue, start, end)) {
      // The term only leads up to an embedder's name, which is the part to quote.
      note(cue, cue == Cue.EMBEDDER ? end + 1 : start);
    }
  }

  private void note(Cue cue, int start) {
    starts[cue.ordinal()] = start + 1;
  }

  private boolean counts(Cue cue, int start, int end) {
    return switch (cue) {
      case MAIL -> TermSyntax.isMailAddress(agent, start);
      case DOMAIN -> TermSyntax.isTopLevelDomain(agent, start, end) && !inModel(start);
      case COMPATIBLE -> TermSyntax.introducesOtherProduct(agent, end);
      case ENGINE_COMMENT -> TermSyntax.continuesComment(agent, end);
      case EMBEDDER -> TermSyntax.isEmbedder(agent, end);
      default -> !cue.isWord() || !inModel(start);
    };
  }

  private boolean inModel(int index) {
    if (model == null && has(Cue.ANDROID)) {
      model = DeviceModel.after(agent, start(Cue.ANDROID));
    }
    return model != null && model.covers(index);
  }
}
