package dev.botsieve.classify.behaviour.state;

import java.io.IOException;
import java.util.Arrays;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;

/**
 * A short table of numbers, whose row that was used longest ago makes way for a new one.
 *
 * <p>Everything that is known of a client lies in such tables. Since rows leave by disuse and not
 * by their times, no clock has to be trusted: a request from the far future takes one row and
 * disturbs nothing, and a late one still finds the row that it belongs to.
 */
public final class RecencyTable {
  private static final long[] NONE = {};

  private final int width;
  private long[] values = NONE;
  private int size;

  public RecencyTable(int width) {
    this.width = width;
  }

  public int size() {
    return size;
  }

  public long get(int row, int column) {
    return values[row * width + column];
  }

  /** Adds the most recent row, and keeps at most {@code capacity}. */
  public void add(int capacity, long... row) {
    while (size >= capacity) {
      remove(0);
    }
    if (size * width == values.length) {
      values = Arrays.copyOf(values, Math.min(capacity, 2 * size + 1) * width);
    }
    System.arraycopy(row, 0, values, size++ * width, width);
  }

  public void remove(int row) {
    if (row == size - 1) {
      size--;
      return;
    }
    System.arraycopy(values, (row + 1) * width, values, row * width, (--size - row) * width);
  }

  public int heapBytes() {
    return 40 + values.length * Long.BYTES;
  }

  /** Each value is written as its difference from the one above, which mostly fits a byte. */
  public void write(Encoder out) throws IOException {
    out.writeInt(size);
    for (int i = 0; i < size * width; i++) {
      out.writeLong(values[i] - (i < width ? 0 : values[i - width]));
    }
  }

  public void read(Decoder in) throws IOException {
    read(in, width);
  }

  /** Reads a table that was written with fewer columns. The others are 0. */
  public void read(Decoder in, int columns) throws IOException {
    int rows = in.readInt();
    long[] row = new long[width];
    for (int i = 0; i < rows; i++) {
      for (int column = 0; column < columns; column++) {
        row[column] += in.readLong();
      }
      add(rows + 1, row);
    }
  }
}
