package dev.botsieve.report.suspects;

import dev.botsieve.classify.address.Address;
import dev.botsieve.classify.behaviour.sighting.Client;
import dev.botsieve.classify.behaviour.sighting.Sighting;
import dev.botsieve.classify.privacy.AddressMask;
import dev.botsieve.classify.signals.Signal;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.Suspect;
import dev.botsieve.schema.Verdict;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the requests that suspects made, whether the request or the suspect comes first, and gives
 * each once. When its memory is full it forgets the clients seen longest ago, so it may miss
 * requests but never adds one. Not thread-safe.
 *
 * @param <N> what the caller knows a client's network by
 */
public final class SuspectRequests<N> {
  private static final long BUDGET = 32L << 20;

  /** The map's entry and the key. */
  private static final int ENTRY_BYTES = 104;

  private static final int UNKNOWN = 1;
  private static final int MARKS = (1 << (ClientRequests.TAG_BITS - 1)) - 1;

  /**
   * A request that turned out to be a suspect's.
   *
   * @param marks as the caller gave them
   * @param network that of the client's latest request
   */
  public record Claim<N>(long second, Verdict verdict, int marks, @Nullable N network) {}

  /** By their latest request. A suspect leaves that order, or it would push out those that wait. */
  private final Map<Client, ClientRequests<N>> clients = new LinkedHashMap<>();

  private final boolean masked;
  private final long budget;
  private final SuspectRanking ranking = new SuspectRanking();
  private long used;
  private long moves;
  private long watched;
  private long suspected;
  private long unmatched;

  /** With {@code masked}, requests come with cut addresses, so a suspect's is cut to match. */
  public SuspectRequests(boolean masked) {
    this(masked, BUDGET);
  }

  SuspectRequests(boolean masked, long budget) {
    this.masked = masked;
    this.budget = budget;
  }

  /** The set of a suspect's signals. An earlier release gave it none, but for its rule. */
  public static int signals(Suspect suspect) {
    return Signal.set(suspect.getSignals()) | Signal.set(List.of(suspect.getRule()));
  }

  /**
   * Takes a request with a time, whose verdict is {@code HUMAN} or {@code UNKNOWN}, and 7 bits of
   * marks.
   */
  public void add(
      ClassifiedEvent event,
      @Nullable Address address,
      long second,
      int marks,
      @Nullable N network,
      Consumer<Claim<N>> claims) {
    String ip = event.getClientIp();
    Client client = client(address, event.getRequest().getUserAgent());
    if (ip == null || client == null) {
      return;
    }
    long request =
        second << ClientRequests.TAG_BITS
            | (marks & MARKS) << 1
            | (event.getVerdict() == Verdict.UNKNOWN ? UNKNOWN : 0);
    ClientRequests<N> known = withdrawn(client);
    // One that is still among the newest keeps its place, since a move costs more than all else.
    if (moves - known.moved > clients.size() / 8) {
      clients.remove(client);
      append(client, known);
    }
    known.network = network;
    if (known.isInEpisode(second)) {
      known.claim(request, claimer(known, claims));
      ranking.offer(client, Objects.requireNonNull(known.file), ip, event.getRequest());
    } else {
      known.hold(request);
    }
    deposit(known);
  }

  public void add(Suspect suspect, Consumer<Claim<N>> claims) {
    Client client = client(Address.parse(suspect.getClientIp()), suspect.getUserAgent());
    if (client == null) {
      return;
    }
    long last = suspect.getTime().getEpochSecond();
    // A count rule's window reaches back to before the client came, and maybe into another visit.
    long first =
        suspect.getLimit() > 0 ? last : Math.min(last, suspect.getWindowStart().getEpochSecond());
    ClientRequests<N> known = withdrawn(client);
    CaseFile file = known.file == null ? ranking.find(client) : known.file;
    if (file == null) {
      file = new CaseFile();
      suspected++;
    }
    known.file = file;
    file.add(suspect);
    known.suspect(first, last, claimer(known, claims));
    ranking.offer(client, file, suspect);
    deposit(known);
  }

  /** With the {@code length} strongest. */
  public SuspectedClients clients(int length) {
    return new SuspectedClients(
        suspected,
        ranking.strongest(length),
        watched == clients.size() ? watched : null,
        unmatched);
  }

  /** Takes a client out of the sums for as long as it changes, until {@link #deposit}. */
  private ClientRequests<N> withdrawn(Client client) {
    ClientRequests<N> known = clients.get(client);
    if (known == null) {
      known = new ClientRequests<>();
      append(client, known);
      watched++;
    } else {
      used -= ENTRY_BYTES + known.heapBytes();
      unmatched -= known.unmatched;
    }
    return known;
  }

  private void append(Client client, ClientRequests<N> known) {
    clients.put(client, known);
    known.moved = ++moves;
  }

  private void deposit(ClientRequests<N> known) {
    unmatched += known.unmatched;
    used += ENTRY_BYTES + known.heapBytes();
    while (used > budget) {
      Iterator<ClientRequests<N>> oldestFirst = clients.values().iterator();
      used -= ENTRY_BYTES + oldestFirst.next().heapBytes();
      oldestFirst.remove();
    }
  }

  private LongConsumer claimer(ClientRequests<N> known, Consumer<Claim<N>> claims) {
    return request -> {
      Objects.requireNonNull(known.file).counted++;
      Verdict verdict = (request & UNKNOWN) == 0 ? Verdict.HUMAN : Verdict.UNKNOWN;
      claims.accept(
          new Claim<>(
              request >> ClientRequests.TAG_BITS,
              verdict,
              (int) (request >> 1) & MARKS,
              known.network));
    };
  }

  /** By as much of the agent as a suspect shows. */
  private @Nullable Client client(@Nullable Address address, @Nullable String agent) {
    return address == null
        ? null
        : Client.of(masked ? AddressMask.cut(address) : address, Sighting.kept(agent).hashCode());
  }
}
