package dev.botsieve.classify.behaviour.judging;

import dev.botsieve.classify.behaviour.state.StoredFormat;
import dev.botsieve.classify.behaviour.visits.Visit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;

/** Visits that later evidence may yet make suspects. The oldest makes way for a new one. */
final class HeldVisits implements Recollection {
  /** Most are never released, so they stay as bytes while the rest of a recollection is used. */
  private sealed interface Held {}

  private record Added(Visit visit) implements Held {}

  @SuppressWarnings("ArrayRecordComponent") // The bytes are read back, never compared.
  private record Stored(byte[] bytes) implements Held {}

  private final int capacity;
  private List<Held> visits = new ArrayList<>();

  HeldVisits(int capacity) {
    this.capacity = capacity;
  }

  void add(Visit visit) {
    if (visits.size() >= capacity) {
      visits.remove(0);
    }
    visits.add(new Added(visit));
  }

  /** Empties it, and gives those that ended within {@code reach} seconds of this one. */
  List<Visit> release(Visit latest, long reach) {
    List<Visit> released = new ArrayList<>();
    for (Held held : visits) {
      Visit visit =
          held instanceof Added added
              ? added.visit
              : StoredFormat.read(((Stored) held).bytes, Visit::read);
      if (Math.abs(visit.lastSecond() - latest.lastSecond()) <= reach) {
        released.add(visit);
      }
    }
    clear();
    return released;
  }

  void clear() {
    visits.clear();
  }

  @Override
  public void write(Encoder out) throws IOException {
    out.writeInt(visits.size());
    for (Held held : visits) {
      out.writeBytes(
          held instanceof Added added
              ? StoredFormat.write(added.visit::write)
              : ((Stored) held).bytes);
    }
  }

  @Override
  public void read(Decoder in, int version) throws IOException {
    visits =
        StoredFormat.readList(
            in, version, (from, unused) -> new Stored(from.readBytes(null).array()));
  }
}
