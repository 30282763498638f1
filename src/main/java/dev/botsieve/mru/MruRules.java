package dev.botsieve.mru;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.base.store.ByteLookup;
import dev.botsieve.schema.MruItem;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The configured lengths and expiry, and reading under them. Immutable. */
public final class MruRules {

  private final int length;
  private final Map<String, Integer> lengths;
  final @Nullable Duration idleExpiry;

  public MruRules(Settings settings) {
    length = settings.get(MruSettings.LENGTH);
    lengths = new HashMap<>(settings.family(MruSettings.LENGTHS));
    idleExpiry = settings.find(MruSettings.IDLE_EXPIRY).orElse(null);
  }

  /** A user's items, newest first. May be called while another thread writes. */
  public List<MruItem> items(ByteLookup store, byte[] user, long now) {
    // In this order a sweep cannot settle a clear between the two reads, unseen by both.
    SharedClears shared = SharedClears.fromBytes(store.get(StoreKeys.allUsers()));
    byte[] value = store.get(user);
    if (value == null) {
      return List.of();
    }
    UserLists lists = UserLists.fromBytes(value);
    shared.catchUp(lists);
    return isExpired(lists, now) ? List.of() : lists.items(this::length);
  }

  /** Whether the partition has applied the command, if the command was meant for it. */
  public static boolean hasApplied(ByteLookup store, Update.Receipt command) {
    byte[] value = store.get(StoreKeys.receipt(command.partition()));
    return value != null && VersionedBytes.open(value).getLong() >= command.offset();
  }

  int length(String type) {
    return lengths.getOrDefault(type, length);
  }

  boolean isExpired(UserLists lists, long now) {
    return idleExpiry != null && now - lists.touched > idleExpiry.toMillis();
  }
}
