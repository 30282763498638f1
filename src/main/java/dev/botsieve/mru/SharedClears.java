package dev.botsieve.mru;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The clears across all users, as one partition keeps them. Mutable.
 *
 * <p>Visiting every user takes too long for one record. So a clear is first only noted as pending,
 * and is applied to each user who is read or written; a sweep then visits the rest, a slice at a
 * time. Clears are numbered, and each user's value says how many it has had.
 *
 * <p>After the {@link VersionedBytes version}, with bits in brackets: the clears so far (64), the
 * {@link ClearMarks marks} and a count of pending clears (16). Each of those has its scope, the
 * time up to which items go, and the time after which they go too (64 each).
 */
final class SharedClears {
  static final int MAX_MARKS = 4096;

  private final ClearMarks marks = new ClearMarks();
  private final List<AppliedClear> pending = new ArrayList<>();
  private long count;

  void add(AppliedClear removal) {
    marks.add(removal, MAX_MARKS);
    pending.add(removal);
    count++;
  }

  long count() {
    return count;
  }

  int pending() {
    return pending.size();
  }

  /** Declares that every user has had the first {@code swept} clears. */
  void settle(long swept) {
    pending.subList(0, indexAfter(swept)).clear();
  }

  /** Applies the clears that the user has not had. Returns whether an item went. */
  boolean catchUp(UserLists user) {
    boolean changed = false;
    for (int i = indexAfter(user.sharedClears); i < pending.size(); i++) {
      changed |= user.remove(pending.get(i));
    }
    user.sharedClears = count;
    return changed;
  }

  boolean refuses(byte[] type, byte[] item, long time) {
    return marks.refuses(type, item, time);
  }

  byte[] toBytes() {
    ByteBuffer out =
        VersionedBytes.create(
            Long.BYTES + marks.size() + Short.BYTES + pending.size() * 3 * Long.BYTES);
    marks.write(out.putLong(count));
    out.putShort((short) pending.size());
    pending.forEach(each -> out.putLong(each.scope()).putLong(each.until()).putLong(each.after()));
    return VersionedBytes.bytes(out);
  }

  static SharedClears fromBytes(byte @Nullable [] value) {
    SharedClears clears = new SharedClears();
    if (value != null) {
      ByteBuffer in = VersionedBytes.open(value);
      clears.count = in.getLong();
      clears.marks.read(in);
      for (int left = in.getShort(); left > 0; left--) {
        clears.pending.add(new AppliedClear(in.getLong(), in.getLong(), in.getLong()));
      }
    }
    return clears;
  }

  private int indexAfter(long had) {
    return (int) Math.max(0, pending.size() - Math.max(0, count - had));
  }
}
