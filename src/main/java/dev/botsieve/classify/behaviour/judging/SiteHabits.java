package dev.botsieve.classify.behaviour.judging;

import dev.botsieve.classify.behaviour.sighting.Trait;
import dev.botsieve.classify.behaviour.visits.Visit;
import dev.botsieve.classify.behaviour.visits.Visit.Mark;
import java.io.IOException;
import java.util.Arrays;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;

/**
 * Learns from a site's visits whether its log shows assets and referrers. Where it does not, their
 * absence says nothing of a client.
 */
@SuppressWarnings("EnumOrdinal") // A fixture of stored bytes holds the order.
final class SiteHabits implements Recollection {
  /** The signs of a browser that a site's log would show. */
  record Logged(boolean assets, boolean referrers) {
    static final Logged BOTH = new Logged(true, true);
  }

  /** The kinds of visit that are counted. The order is stored. */
  private enum Kind {
    ALL,
    ODD,
    ANY_ASSET,
    ANY_REFERRER,
    /** It found a page, and was not odd or else loaded assets. All that follow are among these. */
    ORDINARY,
    REFERRED,
    LOADED,
    REFERRED_OR_LOADED,
    CLICKED,
    CLICKED_AND_LOADED
  }

  private static final int KINDS = Kind.values().length;

  /** Counts are halved at this many visits, so that a change to the site soon shows. */
  private static final int HALVED_AT = 2048;

  private static final int FEWEST_VISITS = 20;
  private static final int FEWEST_CLICKED = 5;

  private final int[] counts = new int[KINDS];

  void learn(Visit visit) {
    boolean referred = visit.has(Trait.REFERRED);
    boolean loaded = visit.has(Trait.SITE_ASSET);
    add(Kind.ALL, true);
    add(Kind.ODD, visit.isOdd());
    add(Kind.ANY_ASSET, visit.has(Trait.ASSET));
    add(Kind.ANY_REFERRER, referred);
    if (visit.has(Trait.PAGE) && (!visit.isOdd() || loaded)) {
      add(Kind.ORDINARY, true);
      add(Kind.REFERRED, referred);
      add(Kind.LOADED, loaded);
      add(Kind.REFERRED_OR_LOADED, referred || loaded);
      add(Kind.CLICKED, visit.is(Mark.CLICKED));
      add(Kind.CLICKED_AND_LOADED, visit.is(Mark.CLICKED) && loaded);
    }
    if (count(Kind.ALL) >= HALVED_AT) {
      Arrays.setAll(counts, kind -> (counts[kind] + 1) / 2);
    }
  }

  /** Whether the site has had so few visits that what it logs may yet turn out otherwise. */
  boolean isNew() {
    return count(Kind.ALL) < HALVED_AT / 4;
  }

  Logged logged() {
    return new Logged(logsAssets(), logsReferrers());
  }

  private boolean logsAssets() {
    // Those who follow links are the best witnesses, since few bots send the referrers of that.
    if (count(Kind.CLICKED) >= FEWEST_CLICKED && reaches(Kind.CLICKED, 2, Kind.ALL)) {
      return reaches(Kind.CLICKED_AND_LOADED, 40, Kind.CLICKED);
    }
    return (isDeserted() && count(Kind.ANY_ASSET) > 0)
        || (reaches(Kind.LOADED, 40, Kind.REFERRED_OR_LOADED) && isUsual(Kind.LOADED));
  }

  private boolean logsReferrers() {
    return (isDeserted() && count(Kind.ANY_REFERRER) > 0) || isUsual(Kind.REFERRED);
  }

  /**
   * Whether a fair share of ordinary visits have a sign. A flood of bots that look ordinary thins
   * that share, so it is enough that those who load assets mostly send referrers too.
   */
  private boolean isUsual(Kind sign) {
    int both = count(Kind.LOADED) + count(Kind.REFERRED) - count(Kind.REFERRED_OR_LOADED);
    return reaches(sign, 10, Kind.ORDINARY) || (both > 0 && 2 * both >= count(Kind.LOADED));
  }

  /** Bots come and nearly nobody reads, so there is no reader to go by, and hardly one to wrong. */
  private boolean isDeserted() {
    return count(Kind.ALL) >= FEWEST_VISITS
        && reaches(Kind.ODD, 25, Kind.ALL)
        && !reaches(Kind.ANY_ASSET, 20, Kind.ALL)
        && !reaches(Kind.REFERRED_OR_LOADED, 10, Kind.ALL);
  }

  private boolean reaches(Kind part, int percent, Kind whole) {
    return count(part) > 0 && 100 * count(part) >= percent * count(whole);
  }

  private int count(Kind kind) {
    return counts[kind.ordinal()];
  }

  private void add(Kind kind, boolean holds) {
    if (holds) {
      counts[kind.ordinal()]++;
    }
  }

  @Override
  public void write(Encoder out) throws IOException {
    for (int count : counts) {
      out.writeInt(count);
    }
  }

  @Override
  public void read(Decoder in, int version) throws IOException {
    for (int kind = 0; kind < KINDS; kind++) {
      counts[kind] = in.readInt();
    }
  }
}
