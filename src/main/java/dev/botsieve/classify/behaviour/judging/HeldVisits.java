package dev.botsieve.classify.behaviour.judging;

import dev.botsieve.classify.behaviour.state.StoredFormat;
import dev.botsieve.classify.behaviour.visits.Visit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;
import org.jspecify.annotations.Nullable;

/** Visits that later evidence may yet make suspects. The oldest makes way for a new one. */
final class HeldVisits implements Recollection {
  private final int capacity;

  /** Most are never released, so they stay as bytes. */
  private List<byte[]> settled = new ArrayList<>(0);

  private @Nullable Visit added;
  private int bytes;

  HeldVisits(int capacity) {
    this.capacity = capacity;
  }

  void add(Visit visit) {
    settle();
    if (settled.size() >= capacity) {
      bytes -= settled.remove(0).length;
    }
    added = visit;
  }

  /** Empties it, and gives those that ended within {@code reach} seconds of this one. */
  List<Visit> release(Visit latest, long reach) {
    List<Visit> released = new ArrayList<>();
    settled.forEach(held -> released.add(StoredFormat.read(held, Visit::read)));
    if (added != null) {
      released.add(added);
    }
    released.removeIf(visit -> Math.abs(visit.lastSecond() - latest.lastSecond()) > reach);
    clear();
    return released;
  }

  void clear() {
    settled.clear();
    added = null;
    bytes = 0;
  }

  @Override
  public void settle() {
    if (added != null) {
      byte[] held = StoredFormat.write(added::write);
      settled.add(held);
      bytes += held.length;
      added = null;
    }
  }

  @Override
  public int heapBytes() {
    return 80 + bytes + 32 * settled.size();
  }

  @Override
  public void write(Encoder out) throws IOException {
    out.writeInt(settled.size());
    for (byte[] held : settled) {
      out.writeBytes(held);
    }
  }

  @Override
  public void read(Decoder in, int version) throws IOException {
    settled = StoredFormat.readList(in, version, (from, unused) -> from.readBytes(null).array());
    settled.forEach(held -> bytes += held.length);
  }
}
