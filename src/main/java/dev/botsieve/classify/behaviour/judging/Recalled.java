package dev.botsieve.classify.behaviour.judging;

import dev.botsieve.base.store.ByteKey;
import dev.botsieve.classify.behaviour.sighting.Client;
import dev.botsieve.classify.behaviour.state.StoredFormat;
import dev.botsieve.classify.behaviour.visits.Visit;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Recollection} with the second of its last use. A store may hold it for longer than it
 * must, and by that second it is void in every store alike.
 */
public final class Recalled {
  /** How many of a new site's visits may wait for it to show what it logs. */
  private static final int UNDECIDED = 128;

  /** Where one kind of recollection is kept for a visit. Its letter starts the key. */
  record Subject<R extends Recollection>(Class<R> type, ByteKey bytes) {
    static Subject<SiteHabits> site(Visit visit) {
      return of(SiteHabits.class, 's', number(visit.site()));
    }

    static Subject<HeldVisits> undecided(Visit visit) {
      return of(HeldVisits.class, 'w', number(visit.site()));
    }

    static Subject<AgentsAtAddress> address(Visit visit) {
      return of(AgentsAtAddress.class, 'a', new Client(visit.client().network(), 0).toBytes());
    }

    static Subject<AddressesOfAgent> agent(Visit visit) {
      return of(AddressesOfAgent.class, 'u', number(visit.client().agent()));
    }

    static Subject<EarlierVisits> client(Visit visit) {
      return of(EarlierVisits.class, 'c', visit.client().toBytes());
    }

    private static byte[] number(int hash) {
      return ByteBuffer.allocate(Integer.BYTES).putInt(hash).array();
    }

    private static <R extends Recollection> Subject<R> of(Class<R> type, char letter, byte[] name) {
      byte[] key = new byte[1 + name.length];
      key[0] = (byte) letter;
      System.arraycopy(name, 0, key, 1, name.length);
      return new Subject<>(type, new ByteKey(key));
    }
  }

  final Recollection content;
  long second;

  Recalled(ByteKey key) {
    content =
        switch (key.bytes()[0]) {
          case 's' -> new SiteHabits();
          case 'w' -> new HeldVisits(UNDECIDED);
          case 'a' -> new AgentsAtAddress();
          case 'u' -> new AddressesOfAgent();
          case 'c' -> new EarlierVisits();
          default -> throw new IllegalArgumentException("no recollection has such a key");
        };
  }

  /** Null if nothing is stored. */
  public static @Nullable Recalled fromBytes(ByteKey key, byte @Nullable [] stored) {
    if (stored == null) {
      return null;
    }
    return StoredFormat.read(
        stored,
        (in, version) -> {
          Recalled recalled = new Recalled(key);
          recalled.second = in.readLong();
          recalled.content.read(in, version);
          return recalled;
        });
  }

  public byte[] toBytes() {
    return StoredFormat.write(
        out -> {
          out.writeLong(second);
          content.write(out);
        });
  }

  public long second() {
    return second;
  }

  /** An estimate, on the high side. */
  public int heapBytes() {
    return 128 + content.heapBytes();
  }
}
