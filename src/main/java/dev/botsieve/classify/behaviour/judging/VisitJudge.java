package dev.botsieve.classify.behaviour.judging;

import dev.botsieve.base.store.ByteKey;
import dev.botsieve.classify.behaviour.judging.Recalled.Subject;
import dev.botsieve.classify.behaviour.judging.SiteHabits.Logged;
import dev.botsieve.classify.behaviour.sighting.Trait;
import dev.botsieve.classify.behaviour.state.Agenda;
import dev.botsieve.classify.behaviour.state.ObjectCache;
import dev.botsieve.classify.behaviour.visits.EndedVisit;
import dev.botsieve.classify.behaviour.visits.Visit;
import dev.botsieve.classify.behaviour.visits.Visit.Mark;
import dev.botsieve.classify.signals.Signal;
import dev.botsieve.schema.Suspect;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Judges all finished visits, in the order in which they ended and not that of their arrival, so
 * that the job and {@code classify} agree. Not thread-safe.
 */
public final class VisitJudge {
  /** For how long the table must keep a value that is not used. */
  public static final Duration MEMORY = Recollection.LONGEST;

  private final Agenda<EndedVisit> waiting;
  private final ObjectCache<Recalled> table;
  private final Consumer<Suspect> suspects;

  public VisitJudge(
      Agenda.@Nullable Shelf<EndedVisit> shelf,
      int capacity,
      ObjectCache<Recalled> table,
      Consumer<Suspect> suspects) {
    waiting = new Agenda<>(shelf, capacity, EndedVisit::due);
    this.table = table;
    this.suspects = suspects;
  }

  /** Takes a visit, which waits for its turn unless there is no room. */
  public void add(ByteKey client, EndedVisit visit) {
    ByteBuffer key = ByteBuffer.allocate(client.bytes().length + Long.BYTES);
    key.put(client.bytes()).putLong(visit.due());
    waiting.put(new ByteKey(key.array()), visit, visit.due());
    for (Agenda.Entry first = waiting.excess(); first != null; first = waiting.excess()) {
      take(first);
    }
  }

  /** Judges up to {@code most} visits that ended before this second, and says if that was all. */
  public boolean advanceTo(long second, int most) {
    for (int i = 0; i < most; i++) {
      Agenda.Entry first = waiting.dueBefore(second);
      if (first == null) {
        return true;
      }
      take(first);
    }
    return false;
  }

  private void take(Agenda.Entry entry) {
    judge(Objects.requireNonNull(waiting.get(entry.key())).visit());
    waiting.remove(entry.key());
  }

  private void judge(Visit visit) {
    if (!visit.has(Trait.BROWSER)) {
      conclude(visit, new SiteHabits());
      return;
    }
    SiteHabits site = learnSite(visit);
    if (visit.isOdd() || visit.has(Trait.ENTRANCE)) {
      recall(
          Subject.client(visit),
          visit,
          earlier -> {
            earlier.share(visit);
            return earlier;
          });
    }
    List<Visit> implicated = new ArrayList<>();
    if (!visit.is(Mark.SHARED_ADDRESS) && !visit.has(Trait.RELAYED)) {
      for (Visit each : recall(Subject.address(visit), visit, all -> all.add(visit))) {
        each.note(Signal.MANY_AGENTS);
        implicated.add(each);
      }
      for (Visit each : recall(Subject.agent(visit), visit, all -> all.add(visit))) {
        each.note(Signal.SPREAD_AGENT);
        implicated.add(each);
      }
    }
    implicated.removeIf(visit::equals);
    for (Visit earlier : implicated) {
      conclude(earlier, earlier.site() == visit.site() ? site : habits(earlier));
    }
    conclude(visit, site);
  }

  private SiteHabits learnSite(Visit visit) {
    record Change(Logged before, SiteHabits after) {}
    Change change =
        recall(
            Subject.site(visit),
            visit,
            habits -> {
              Logged before = habits.logged();
              habits.learn(visit);
              return new Change(before, habits);
            });
    if (!change.after.logged().equals(change.before)) {
      for (Visit held :
          recall(Subject.undecided(visit), visit, all -> all.release(visit, MEMORY.toSeconds()))) {
        conclude(held, change.after);
      }
    }
    return change.after;
  }

  private void conclude(Visit visit, SiteHabits site) {
    if (visit.is(Mark.REPORTED) || visit.isProbing()) {
      return; // The tracker reports probers.
    }
    Logged logged = site.logged();
    if (VisitRules.accuse(visit, logged)) {
      if (recall(Subject.client(visit), visit, earlier -> earlier.report(visit))) {
        VisitRules.describe(visit, logged);
        suspects.accept(visit.toSuspect());
      }
    } else if (site.isNew() && VisitRules.accuse(visit, Logged.BOTH)) {
      recall(
          Subject.undecided(visit),
          visit,
          all -> {
            all.add(visit);
            return List.of();
          });
    }
  }

  private SiteHabits habits(Visit visit) {
    return recall(Subject.site(visit), visit, habits -> habits);
  }

  /** Uses and keeps what is remembered under a key. */
  private <R extends Recollection, T> T recall(Subject<R> key, Visit visit, Function<R, T> use) {
    Recalled known = table.get(key.bytes());
    if (known == null || visit.lastSecond() - known.second > MEMORY.toSeconds()) {
      known = new Recalled(key.bytes());
    }
    T result = use.apply(key.type().cast(known.content));
    known.content.settle();
    known.second = visit.lastSecond();
    table.put(key.bytes(), known);
    return result;
  }
}
