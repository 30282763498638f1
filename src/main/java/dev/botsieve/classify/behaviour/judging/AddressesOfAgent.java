package dev.botsieve.classify.behaviour.judging;

import dev.botsieve.classify.behaviour.state.RecencyTable;
import dev.botsieve.classify.behaviour.visits.Visit;
import java.io.IOException;
import java.util.List;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;

/**
 * One agent's visits in a day. A scraper behind a pool of proxies makes one bare request from each
 * address. A popular browser has as many addresses, but most of its visits are fuller.
 */
final class AddressesOfAgent implements Recollection {
  private static final int MANY = 10;
  private static final long WINDOW = 86_400;

  private long start;
  private int thin;
  private int fuller;

  /** The hashes of the first addresses that made a thin visit. */
  private RecencyTable addresses = new RecencyTable(1);

  private final HeldVisits held = new HeldVisits(2 * MANY);

  /** Gives the visits that the agent's spread now tells against: none, or this and earlier. */
  List<Visit> add(Visit visit) {
    if (thin + fuller == 0 || Math.abs(visit.lastSecond() - start) > WINDOW) {
      start = visit.lastSecond();
      thin = 0;
      fuller = 0;
      addresses = new RecencyTable(1);
      held.clear();
    }
    if (visit.isBare() && visit.requests() == 1) {
      thin++;
      held.add(visit);
      remember(visit.client().network().hashCode());
    } else {
      fuller++;
    }
    if (addresses.size() >= MANY && thin >= 9L * fuller) {
      return held.release(visit, WINDOW);
    }
    // People use this agent, and holding visits would cost something at each of theirs.
    if (fuller > 2) {
      held.clear();
    }
    return List.of();
  }

  private void remember(int address) {
    for (int i = 0; i < addresses.size(); i++) {
      if (addresses.get(i, 0) == address) {
        return;
      }
    }
    addresses.add(MANY, address);
  }

  @Override
  public void settle() {
    held.settle();
  }

  @Override
  public int heapBytes() {
    return addresses.heapBytes() + held.heapBytes();
  }

  @Override
  public void write(Encoder out) throws IOException {
    out.writeLong(start);
    out.writeInt(thin);
    out.writeInt(fuller);
    addresses.write(out);
    held.write(out);
  }

  @Override
  public void read(Decoder in, int version) throws IOException {
    start = in.readLong();
    thin = in.readInt();
    fuller = in.readInt();
    addresses.read(in);
    held.read(in, version);
  }
}
