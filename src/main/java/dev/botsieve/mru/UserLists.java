package dev.botsieve.mru;

import dev.botsieve.schema.MruItem;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * All that is stored for one user. Mutable.
 *
 * <p>After the {@link VersionedBytes version}, with bits in brackets: the time of the last change
 * (64), the clears for all users applied so far (64), the {@link ClearMarks marks} and a count of
 * lists (8). Each list has its type, the time of the latest item pushed out (64) and a count of
 * items (8). Each item has its id and its time (64).
 */
final class UserLists {
  static final int MAX_TYPES = 32;
  static final int MAX_MARKS = 256;

  /** Even escaped six-fold as JSON, a user's lists then fit a record of Kafka's default size. */
  static final int MAX_WEIGHT = 150_000;

  private final ClearMarks marks = new ClearMarks();
  private final List<TypeList> lists = new ArrayList<>(2);

  /** When the job last changed it, by the job's clock. */
  long touched;

  /** How many of the partition's {@link SharedClears} it has had. */
  long sharedClears;

  /** Returns whether anything changed. */
  boolean register(byte[] type, byte[] item, long time, int length) {
    if (marks.refuses(type, item, time) || !listOf(type).register(item, time, length)) {
      return false;
    }
    if (lists.size() > MAX_TYPES) {
      lists.remove(Collections.min(lists, Comparator.comparingLong(TypeList::newest)));
    }
    while (weight() > MAX_WEIGHT) {
      Collections.min(lists, Comparator.comparingLong(TypeList::oldest)).pushOut();
    }
    return true;
  }

  /** Applies a clear of this user's own. Returns whether an item went. */
  boolean clear(AppliedClear removal) {
    marks.add(removal, MAX_MARKS);
    return remove(removal);
  }

  /** Returns whether an item went. */
  boolean remove(AppliedClear removal) {
    boolean changed = false;
    for (TypeList list : lists) {
      changed |= list.apply(removal);
    }
    lists.removeIf(TypeList::holdsNothing);
    return changed;
  }

  boolean holdsNothing() {
    return lists.isEmpty() && marks.isEmpty();
  }

  /** The items of all types, newest first. */
  List<MruItem> items(ToIntFunction<String> lengths) {
    return lists.stream()
        .flatMap(list -> list.items(lengths))
        .sorted(Comparator.comparing(MruItem::getTime).reversed())
        .toList();
  }

  byte[] toBytes() {
    int size = 2 * Long.BYTES + marks.size() + 1;
    for (TypeList list : lists) {
      size += list.size();
    }
    ByteBuffer out = VersionedBytes.create(size).putLong(touched).putLong(sharedClears);
    marks.write(out);
    out.put((byte) lists.size());
    lists.forEach(list -> list.write(out));
    return VersionedBytes.bytes(out);
  }

  static UserLists fromBytes(byte[] value) {
    ByteBuffer in = VersionedBytes.open(value);
    UserLists user = new UserLists();
    user.touched = in.getLong();
    user.sharedClears = in.getLong();
    user.marks.read(in);
    for (int left = in.get(); left > 0; left--) {
      user.lists.add(TypeList.read(in));
    }
    return user;
  }

  private TypeList listOf(byte[] type) {
    for (TypeList list : lists) {
      if (Arrays.equals(list.type, type)) {
        return list;
      }
    }
    TypeList list = new TypeList(type);
    lists.add(list);
    return list;
  }

  private int weight() {
    int weight = 0;
    for (TypeList list : lists) {
      weight += list.weight();
    }
    return weight;
  }
}
