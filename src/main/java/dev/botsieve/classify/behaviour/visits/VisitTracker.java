package dev.botsieve.classify.behaviour.visits;

import dev.botsieve.base.store.ByteKey;
import dev.botsieve.classify.address.Proxies;
import dev.botsieve.classify.behaviour.sighting.PlacedSighting;
import dev.botsieve.classify.behaviour.sighting.Sighting;
import dev.botsieve.classify.behaviour.state.Agenda;
import dev.botsieve.classify.behaviour.visits.Visit.Mark;
import dev.botsieve.schema.Suspect;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the open visits. It reports a prober itself, and hands every visit on when it is over.
 *
 * <p>What falls due, and with which requests, depends on a client's own times alone. A later
 * request of the client, the clock or a want of room only bring it about. Not thread-safe.
 */
public final class VisitTracker {
  /** A prober is reported at such a pause, which lets a page's assets speak for it first. */
  private static final long PROBER_PAUSE = 15;

  /** Or after this long, in which a count rule may say more. */
  private static final long PROBER_PATIENCE = 300;

  /** A visit that goes on is judged by its first hour. */
  private static final long LONGEST = 3600;

  private static final long SHORTEST_GAP = 300;

  /** By this time after a page, its assets have come. */
  private static final long SETTLED = 60;

  /** Takes what the tracker finds. */
  public interface Listener {
    void suspect(Suspect suspect);

    void ended(ByteKey client, EndedVisit visit);
  }

  private final Proxies proxies;
  private final long gap;
  private final Listener listener;
  private final Agenda<OpenVisit> open;
  private long cutShort;

  /** A visit ends with a pause of more than {@code gap} seconds. */
  public VisitTracker(
      Proxies proxies,
      long gap,
      Agenda.@Nullable Shelf<OpenVisit> shelf,
      int capacity,
      Listener listener) {
    this.proxies = proxies;
    this.gap = Math.max(gap, SHORTEST_GAP);
    this.listener = listener;
    open = new Agenda<>(shelf, capacity, this::due);
  }

  /**
   * Adds a request to its client's visit, and gives that visit's signals.
   *
   * @param key the bytes of the client
   * @param reported whether a count rule has reported the client in this episode
   */
  public int add(ByteKey key, PlacedSighting placed, boolean reported) {
    Sighting sighting = placed.sighting();
    OpenVisit current = open.get(key);
    long second = sighting.second();
    while (current != null && due(current) < second) {
      current = fallDue(key, current, false) ? null : current;
    }
    if (current == null) {
      current = new OpenVisit(Visit.before(sighting));
      if (proxies.isProxy(sighting.address())) {
        current.visit.mark(Mark.SHARED_ADDRESS);
      }
    }

    Visit visit = current.visit;
    if (current.positions.advance(placed)) {
      visit.add(sighting);
    }
    if (reported) {
      visit.mark(Mark.REPORTED);
    }
    current.probingSince =
        visit.isProbing() ? Math.min(current.probingSince, second) : OpenVisit.NEVER;
    open.put(key, current, due(current));
    makeRoom(second);
    return visit.signals();
  }

  /**
   * Deals with up to {@code most} visits that fell due before this second, and says whether that
   * was all.
   */
  public boolean advanceTo(long second, int most) {
    for (int i = 0; i < most; i++) {
      Agenda.Entry first = open.dueBefore(second);
      if (first == null) {
        return true;
      }
      fallDue(first.key(), Objects.requireNonNull(open.get(first.key())), false);
    }
    return false;
  }

  public boolean hasOpenVisits() {
    return !open.isEmpty();
  }

  /** How many visits were ended so early that what they lacked meant nothing. */
  public long cutShort() {
    return cutShort;
  }

  private void makeRoom(long second) {
    for (Agenda.Entry first = open.excess(); first != null; first = open.excess()) {
      OpenVisit oldest = Objects.requireNonNull(open.get(first.key()));
      if (Math.abs(second - oldest.visit.lastSecond()) < SETTLED) {
        oldest.visit.mark(Mark.CUT_SHORT);
        cutShort++;
      }
      fallDue(first.key(), oldest, true);
    }
  }

  /** Does what is due next, and says whether the visit is over. */
  private boolean fallDue(ByteKey key, OpenVisit current, boolean forced) {
    Visit visit = current.visit;
    long due = due(current);
    long judged = judgingTime(visit);
    boolean over = forced || due >= visit.lastSecond() + gap;
    if (visit.isProbing() && !visit.is(Mark.REPORTED) && (over || due >= reportTime(current))) {
      visit.mark(Mark.REPORTED);
      listener.suspect(visit.toSuspect());
    }
    if (!visit.is(Mark.HANDED_ON) && (over || due >= judged)) {
      listener.ended(key, EndedVisit.of(visit, judged));
      visit.mark(Mark.HANDED_ON);
    }
    if (over) {
      open.remove(key);
    } else {
      open.put(key, current, due(current));
    }
    return over;
  }

  private long due(OpenVisit current) {
    Visit visit = current.visit;
    long next = visit.is(Mark.HANDED_ON) ? visit.lastSecond() + gap : judgingTime(visit);
    return visit.isProbing() && !visit.is(Mark.REPORTED)
        ? Math.min(next, reportTime(current))
        : next;
  }

  private long judgingTime(Visit visit) {
    return Math.min(visit.lastSecond() + gap, visit.firstSecond() + Math.max(LONGEST, gap));
  }

  private static long reportTime(OpenVisit current) {
    return Math.min(
        current.visit.lastSecond() + PROBER_PAUSE, current.probingSince + PROBER_PATIENCE);
  }
}
