package dev.botsieve.mru;

import dev.botsieve.base.store.ByteStore;
import dev.botsieve.schema.MruItem;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Applies updates to one partition of the store, and sweeps it. Not thread-safe. */
public final class MruPartition {
  static final int MAX_PENDING = 1024;
  static final int SLICE = 2_000;

  private static final long LONGEST_SWEEP_PAUSE = Duration.ofHours(1).toMillis();

  private final MruRules rules;
  private final ByteStore store;
  private final @Nullable BiConsumer<byte[], List<MruItem>> listener;
  private final SharedClears shared;

  /** Where the sweep goes on; null between sweeps. After a restart it simply starts again. */
  private byte @Nullable [] cursor;

  private long clearsInSweep;
  private long nextExpirySweep;

  /**
   * The listener gets a user's items after every update of theirs, and when a sweep changes them.
   */
  public MruPartition(
      MruRules rules, ByteStore store, @Nullable BiConsumer<byte[], List<MruItem>> listener) {
    this.rules = rules;
    this.store = store;
    this.listener = listener;
    shared = SharedClears.fromBytes(store.get(StoreKeys.allUsers()));
  }

  public void apply(byte[] key, Update update, long now) {
    if (StoreKeys.isUser(key)) {
      applyToUser(key, update, now);
    } else {
      shared.add(AppliedClear.of((Update.Clear) update, now));
      store.put(key, shared.toBytes());
      while (shared.pending() >= MAX_PENDING) {
        sweep(now);
      }
    }
    Update.Receipt receipt = update.receipt();
    if (receipt != null) {
      store.put(
          StoreKeys.receipt(receipt.partition()),
          VersionedBytes.bytes(VersionedBytes.create(Long.BYTES).putLong(receipt.offset())));
    }
  }

  /** Whether {@link #sweep} may find work, now or later, with no further update. */
  public boolean needsSweeps() {
    return shared.pending() > 0 || rules.idleExpiry != null;
  }

  /** Takes a slice of the users through pending clears and expiry, if either is due. */
  public void sweep(long now) {
    byte[] from = cursor;
    if (from == null) {
      if (shared.pending() == 0 && (rules.idleExpiry == null || now < nextExpirySweep)) {
        return;
      }
      from = ByteStore.start();
      clearsInSweep = shared.count();
    }
    List<Map.Entry<byte[], byte[]>> slice = store.scan(from, SLICE);
    for (Map.Entry<byte[], byte[]> entry : slice) {
      if (StoreKeys.isUser(entry.getKey())) {
        tidy(entry.getKey(), UserLists.fromBytes(entry.getValue()), now);
      }
    }
    if (slice.size() == SLICE) {
      cursor = ByteStore.after(slice);
    } else {
      endSweep(now);
    }
  }

  private void applyToUser(byte[] key, Update update, long now) {
    byte[] value = store.get(key);
    UserLists user = value == null ? new UserLists() : UserLists.fromBytes(value);
    boolean changed = value != null && rules.isExpired(user, now);
    if (changed) {
      user = new UserLists();
    }
    changed |= shared.catchUp(user);
    if (update instanceof Update.Register register) {
      byte[] type = ClearScope.bytes(register.type());
      byte[] item = ClearScope.bytes(register.item());
      changed |=
          !shared.refuses(type, item, register.time())
              && user.register(type, item, register.time(), rules.length(register.type()));
    } else {
      changed |= user.clear(AppliedClear.of((Update.Clear) update, now));
    }
    if (changed || update instanceof Update.Clear) {
      user.touched = now;
      save(key, user);
    } else {
      // After a crash the changelog can be ahead of what was published, so a replay repeats it.
      publish(key, user);
    }
  }

  private void tidy(byte[] key, UserLists user, long now) {
    if (rules.isExpired(user, now)) {
      save(key, new UserLists());
    } else if (shared.catchUp(user)) {
      save(key, user);
    }
  }

  private void save(byte[] key, UserLists user) {
    store.put(key, user.holdsNothing() ? null : user.toBytes());
    publish(key, user);
  }

  private void publish(byte[] key, UserLists user) {
    if (listener != null) {
      listener.accept(key, user.items(rules::length));
    }
  }

  private void endSweep(long now) {
    cursor = null;
    if (shared.pending() > 0) {
      shared.settle(clearsInSweep);
      store.put(StoreKeys.allUsers(), shared.toBytes());
    }
    if (rules.idleExpiry != null) {
      nextExpirySweep = now + Math.min(rules.idleExpiry.toMillis() / 4, LONGEST_SWEEP_PAUSE);
    }
  }
}
