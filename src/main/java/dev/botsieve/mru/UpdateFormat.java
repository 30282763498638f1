package dev.botsieve.mru;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.botsieve.mru.Update.Clear;
import dev.botsieve.mru.Update.Receipt;
import dev.botsieve.mru.Update.Register;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * An update as it crosses the repartition topic. Its key is the user's, or 0xff for all users.
 *
 * <p>After the {@link VersionedBytes version}, with bits in brackets: the kind (8), the time (64),
 * the type and the item, and for a command its partition (32) and offset (64).
 */
public final class UpdateFormat {
  private static final byte REGISTER = 0;
  private static final byte CLEAR = 1;
  private static final byte CLEAR_ALSO_FUTURE = 2;

  private UpdateFormat() {}

  public static byte[] write(Update update) {
    if (update instanceof Register register) {
      return write(REGISTER, register.type(), register.item(), update);
    }
    Clear clear = (Clear) update;
    return write(
        clear.alsoFuture() ? CLEAR_ALSO_FUTURE : CLEAR, clear.type(), clear.item(), update);
  }

  public static Update read(byte[] value) {
    ByteBuffer in = VersionedBytes.open(value);
    byte kind = in.get();
    long time = in.getLong();
    String type = new String(VersionedBytes.text(in), UTF_8);
    String item = new String(VersionedBytes.text(in), UTF_8);
    Receipt receipt = in.hasRemaining() ? new Receipt(in.getInt(), in.getLong()) : null;
    return kind == REGISTER
        ? new Register(type, item, time, receipt)
        : new Clear(
            type.isEmpty() ? null : type,
            item.isEmpty() ? null : item,
            time,
            kind == CLEAR_ALSO_FUTURE,
            receipt);
  }

  private static byte[] write(
      byte kind, @Nullable String type, @Nullable String item, Update update) {
    byte[] typeBytes = ClearScope.bytes(type);
    byte[] itemBytes = ClearScope.bytes(item);
    Receipt receipt = update.receipt();
    ByteBuffer out =
        VersionedBytes.create(
            1
                + Long.BYTES
                + VersionedBytes.sizeOf(typeBytes)
                + VersionedBytes.sizeOf(itemBytes)
                + (receipt == null ? 0 : Integer.BYTES + Long.BYTES));
    out.put(kind).putLong(update.time());
    VersionedBytes.put(out, typeBytes);
    VersionedBytes.put(out, itemBytes);
    if (receipt != null) {
      out.putInt(receipt.partition()).putLong(receipt.offset());
    }
    return VersionedBytes.bytes(out);
  }
}
