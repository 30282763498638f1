package dev.botsieve.stream.topology;

import dev.botsieve.base.store.ByteStore;
import dev.botsieve.classify.behaviour.state.StoredFormat;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One partition of a store of the behaviour stage, whose idle keys expire. */
final class ExpiringStore {
  /*
   * A key is a generation's number, then the client or whatever else is meant. A value is written to the current generation
   * and looked for in the previous one too; older ones are deleted, as one range of keys.
   *
   * A generation ends when it is full, or when its lifetime has passed on two clocks: the task's
   * running time, and the times of its requests. The requests' alone would let one wrong clock, or
   * a partition that runs ahead in a replay, erase the other clients. The task's alone would erase
   * them all in a slow replay, or while a shipper is down.
   */
  private static final byte[] CLOCK_KEY = {(byte) 0xff};
  private static final long CLOCK_SAVED_EVERY_MILLIS = 60_000;
  private static final int SWEPT_AT_ONCE = 2000;

  private record Clock(int generation, long age, int clients, long earliest, long latest) {}

  private final ByteStore store;
  private final long lifetime;
  private final int capacity;
  private int generation;
  private long age;
  private int clients;
  private long earliest;
  private long latest;
  private long lastTick;
  private byte @Nullable [] sweepFrom = ByteStore.start();

  /** The keys of this generation and the last; null for one that began before the task did. */
  private @Nullable WrittenKeys written;

  private @Nullable WrittenKeys older;

  /** A generation lasts for {@code lifetime}, or until it has {@code capacity} clients. */
  ExpiringStore(ByteStore store, Duration lifetime, int capacity, long now) {
    this.store = store;
    this.lifetime = lifetime.toMillis();
    this.capacity = capacity;
    byte[] saved = store.get(CLOCK_KEY);
    Clock clock =
        saved == null
            ? new Clock(1, 0, 0, Long.MAX_VALUE, Long.MIN_VALUE)
            : StoredFormat.read(
                saved,
                (in, version) ->
                    new Clock(
                        in.readInt(), in.readLong(), in.readInt(), in.readLong(), in.readLong()));
    generation = clock.generation;
    age = clock.age;
    clients = clock.clients;
    earliest = clock.earliest;
    latest = clock.latest;
    lastTick = now;
    if (store.scan(ByteStore.start(), 1).isEmpty()) {
      written = new WrittenKeys();
      older = new WrittenKeys();
    }
  }

  /** Notes the time of a request. */
  void see(long second) {
    earliest = Math.min(earliest, second);
    latest = Math.max(latest, second);
  }

  byte @Nullable [] get(byte[] client) {
    byte[] current = inCurrent(client);
    return current == null ? find(generation - 1, older, client) : current;
  }

  private byte @Nullable [] inCurrent(byte[] client) {
    return find(generation, written, client);
  }

  private byte @Nullable [] find(int number, @Nullable WrittenKeys keys, byte[] client) {
    return keys == null || keys.mayHave(client) ? store.get(key(number, client)) : null;
  }

  void put(byte[] client, byte[] changed) {
    byte[] current = inCurrent(client);
    if (!Arrays.equals(changed, current)) {
      store.put(key(generation, client), changed);
    }
    if (current != null) {
      return;
    }
    if (written != null) {
      written.add(client);
    }
    if (++clients >= capacity) {
      turn();
    } else if (clients % (SWEPT_AT_ONCE / 2) == 0) {
      sweep(); // Twice as fast as any flood fills the store.
    }
  }

  /** Lets time pass. */
  void tick(long now) {
    long before = age;
    age += Math.max(0, now - lastTick);
    lastTick = now;
    if (age >= lifetime && latest > earliest && latest - earliest >= lifetime / 1000) {
      turn();
      return;
    }
    if (age / CLOCK_SAVED_EVERY_MILLIS != before / CLOCK_SAVED_EVERY_MILLIS) {
      saveClock();
    }
    sweep();
  }

  private void turn() {
    generation++;
    older = written;
    written = new WrittenKeys();
    age = 0;
    clients = 0;
    earliest = Long.MAX_VALUE;
    latest = Long.MIN_VALUE;
    saveClock();
    sweepFrom = sweepFrom == null ? key(generation - 2, new byte[0]) : sweepFrom;
    // Its scan flushes a cache, so that no key of the new generation is logged before the clock.
    sweep();
  }

  private void saveClock() {
    store.put(
        CLOCK_KEY,
        StoredFormat.write(
            out -> {
              out.writeInt(generation);
              out.writeLong(age);
              out.writeInt(clients);
              out.writeLong(earliest);
              out.writeLong(latest);
            }));
  }

  private void sweep() {
    if (sweepFrom == null) {
      return;
    }
    byte[] oldestKept = key(generation - 1, new byte[0]);
    List<Map.Entry<byte[], byte[]>> expired =
        store.scan(sweepFrom, SWEPT_AT_ONCE).stream()
            .takeWhile(entry -> Arrays.compareUnsigned(entry.getKey(), oldestKept) < 0)
            .toList();
    expired.forEach(entry -> store.put(entry.getKey(), null));
    sweepFrom = expired.size() < SWEPT_AT_ONCE ? null : ByteStore.after(expired);
  }

  private static byte[] key(int generation, byte[] client) {
    return ByteBuffer.allocate(Integer.BYTES + client.length)
        .putInt(generation)
        .put(client)
        .array();
  }
}
