package dev.botsieve.classify.behaviour.judging;

import dev.botsieve.base.store.ByteKey;
import dev.botsieve.classify.behaviour.judging.SiteHabits.Logged;
import dev.botsieve.classify.behaviour.sighting.Client;
import dev.botsieve.classify.behaviour.sighting.Trait;
import dev.botsieve.classify.behaviour.state.Agenda;
import dev.botsieve.classify.behaviour.state.ExpiringTable;
import dev.botsieve.classify.behaviour.state.StoredFormat;
import dev.botsieve.classify.behaviour.visits.EndedVisit;
import dev.botsieve.classify.behaviour.visits.Visit;
import dev.botsieve.classify.behaviour.visits.Visit.Mark;
import dev.botsieve.classify.signals.Signal;
import dev.botsieve.schema.Suspect;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Judges all finished visits, in the order in which they ended and not that of their arrival, so
 * that the job and {@code classify} agree. Not thread-safe.
 */
public final class VisitJudge {
  /** For how long the table must keep a value that is not used. */
  public static final Duration MEMORY = Recollection.LONGEST;

  /** How many of a new site's visits may wait for it to show what it logs. */
  private static final int UNDECIDED = 128;

  private final Agenda<EndedVisit> waiting;
  private final ExpiringTable table;
  private final Consumer<Suspect> suspects;

  public VisitJudge(
      Agenda.Shelf<EndedVisit> shelf,
      int capacity,
      ExpiringTable table,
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
          clientKey(visit),
          visit,
          EarlierVisits::new,
          earlier -> {
            earlier.share(visit);
            return earlier;
          });
    }
    List<Visit> implicated = new ArrayList<>();
    if (!visit.is(Mark.SHARED_ADDRESS) && !visit.has(Trait.RELAYED)) {
      byte[] address = key('a', new Client(visit.client().network(), 0).toBytes());
      for (Visit each : recall(address, visit, AgentsAtAddress::new, all -> all.add(visit))) {
        each.note(Signal.MANY_AGENTS);
        implicated.add(each);
      }
      byte[] agent = key('u', visit.client().agent());
      for (Visit each : recall(agent, visit, AddressesOfAgent::new, all -> all.add(visit))) {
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
            key('s', visit.site()),
            visit,
            SiteHabits::new,
            habits -> {
              Logged before = habits.logged();
              habits.learn(visit);
              return new Change(before, habits);
            });
    if (!change.after.logged().equals(change.before)) {
      for (Visit held : undecided(visit, all -> all.release(visit, MEMORY.toSeconds()))) {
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
      if (recall(clientKey(visit), visit, EarlierVisits::new, earlier -> earlier.report(visit))) {
        VisitRules.describe(visit, logged);
        suspects.accept(visit.toSuspect());
      }
    } else if (site.isNew() && VisitRules.accuse(visit, Logged.BOTH)) {
      undecided(
          visit,
          all -> {
            all.add(visit);
            return List.of();
          });
    }
  }

  private SiteHabits habits(Visit visit) {
    return recall(key('s', visit.site()), visit, SiteHabits::new, habits -> habits);
  }

  private List<Visit> undecided(Visit visit, Function<HeldVisits, List<Visit>> use) {
    return recall(key('w', visit.site()), visit, () -> new HeldVisits(UNDECIDED), use);
  }

  /**
   * Uses and keeps what is remembered under a key. A table may hold a value for longer than it
   * must, so each has the second of its last use, by which it is void in every table alike.
   */
  private <R extends Recollection, T> T recall(
      byte[] key, Visit visit, Supplier<R> blank, Function<R, T> use) {
    List<T> result = new ArrayList<>(1);
    long second = visit.lastSecond();
    table.update(
        key,
        Instant.ofEpochSecond(second),
        stored -> {
          R known = blank.get();
          if (stored != null) {
            StoredFormat.read(
                stored,
                (in, version) -> {
                  if (second - in.readLong() <= MEMORY.toSeconds()) {
                    known.read(in, version);
                  }
                  return known;
                });
          }
          result.add(use.apply(known));
          return StoredFormat.write(
              out -> {
                out.writeLong(second);
                known.write(out);
              });
        });
    return result.get(0);
  }

  private static byte[] clientKey(Visit visit) {
    return key('c', visit.client().toBytes());
  }

  private static byte[] key(char kind, int hash) {
    return key(kind, ByteBuffer.allocate(Integer.BYTES).putInt(hash).array());
  }

  private static byte[] key(char kind, byte[] name) {
    return ByteBuffer.allocate(1 + name.length).put((byte) kind).put(name).array();
  }
}
