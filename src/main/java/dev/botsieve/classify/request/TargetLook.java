package dev.botsieve.classify.request;

import org.jspecify.annotations.Nullable;

/**
 * What a target says by its text alone. Most requests repeat a few targets, so the latest are
 * remembered. Thread-safe: a race costs only the same work again.
 */
public final class TargetLook {
  private static final int SLOTS = 1 << 13;
  private static final int LONGEST = 256;
  private static final @Nullable TargetLook[] RECENT = new TargetLook[SLOTS];

  /**
   * What only the behaviour rules and the MRU lists ask for.
   *
   * @param named what its extension says
   * @param likely what it is if neither the browser nor the site says otherwise
   */
  public record Parts(
      String path,
      @Nullable RequestKind named,
      RequestKind likely,
      boolean tracked,
      boolean unprompted) {}

  final boolean hasProbeTerm;

  private final String target;
  private @Nullable Parts parts;

  private TargetLook(String target) {
    this.target = target;
    hasProbeTerm = Probe.hasTerm(target);
  }

  public static TargetLook of(String target) {
    if (target.length() > LONGEST) {
      return new TargetLook(target);
    }
    int hash = target.hashCode();
    int slot = (hash ^ hash >>> 16) & (SLOTS - 1);
    TargetLook look = RECENT[slot];
    if (look == null || !look.target.equals(target)) {
      look = new TargetLook(target);
      RECENT[slot] = look;
    }
    return look;
  }

  public Parts parts() {
    Parts known = parts;
    if (known == null) {
      String path = Target.path(target);
      known =
          new Parts(
              path,
              PageRule.named(path),
              PageRule.likely(target, path),
              Target.isTracked(target),
              Target.isUnprompted(path));
      parts = known;
    }
    return known;
  }
}
