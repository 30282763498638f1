package dev.botsieve.base.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Splits a stream into lines, in constant memory.
 *
 * <p>A line ends at LF, CRLF or a lone CR. A byte-order mark is dropped from the start of any line,
 * since files get concatenated, and so are zeros, which fill the hole that truncating a log under
 * its writer leaves.
 */
public final class TextLines implements Closeable {
  /** The longest line, in bytes; in UTF-16 and UTF-32, in code units. */
  public static final int MAX_LENGTH = 64 * 1024;

  private final InputStream in;
  private final Encoding encoding;
  private final byte[] buffer;
  private @Nullable Charset named;
  private boolean growing;
  private int start;
  private int scanned;
  private int end;
  private long bufferOffset;
  private long offset;
  private long count;
  private boolean afterCr;
  private boolean inLongLine;

  /** The bytes of this line so far, laid over each other. */
  private long bits;

  private TextLines(InputStream in, Encoding encoding, long offset, long count, boolean growing) {
    this.in = in;
    this.encoding = encoding;
    this.buffer = new byte[2 * MAX_LENGTH * encoding.width];
    this.bufferOffset = offset;
    this.offset = offset;
    this.count = count;
    this.growing = growing;
  }

  /** Reads a whole stream, which may be compressed and in any {@link Encoding}. */
  public static TextLines open(InputStream in) throws IOException {
    InputStream content = Compression.unpacked(in);
    byte[] sample = content.readNBytes(Encoding.SAMPLE_LENGTH);
    TextLines lines = new TextLines(content, Encoding.of(sample, sample.length), 0, 0, false);
    System.arraycopy(sample, 0, lines.buffer, 0, sample.length);
    lines.end = sample.length;
    return lines;
  }

  /**
   * Reads a stream that may have more after it has seemed to end. A last line without a line end is
   * held back until it has one, or until {@link #finish}.
   *
   * @param offset how many bytes of the file precede the stream
   * @param count how many lines those bytes hold
   */
  public static TextLines growing(InputStream in, Encoding encoding, long offset, long count) {
    return new TextLines(in, encoding, offset, count, true);
  }

  /** Reads the lines in a charset that extends ASCII, unless they are in UTF-16 or UTF-32. */
  public void decodeAs(Charset charset) {
    named = encoding == Encoding.UTF_8 ? charset : null;
  }

  /** Declares that a growing stream will grow no more. */
  public void finish() {
    growing = false;
  }

  public boolean isGrowing() {
    return growing;
  }

  /** The next line, or null if there is none. Of a line that is too long, only the start. */
  public @Nullable Line next() throws IOException {
    while (inLongLine) {
      if (piece() == null) {
        return null;
      }
    }
    return piece();
  }

  /** The next part of the over-long line that was last returned, or else the next line. */
  public @Nullable Line piece() throws IOException {
    int limit = MAX_LENGTH * encoding.width;
    do {
      skipFiller();
      int lineEnd = findLineEnd();
      if (scanned - start > limit) {
        return take(boundary(start + limit), true);
      }
      if (lineEnd >= 0) {
        return takeThrough(lineEnd);
      }
    } while (fill());
    return growing || start == end ? null : takeThrough(end);
  }

  /** Where the last line that was read to its end stops, in bytes. */
  public long offset() {
    return offset;
  }

  /** How many lines precede {@link #offset}. */
  public long count() {
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void skipFiller() {
    while (!inLongLine && start + encoding.width <= end) {
      int unit = encoding.unit(buffer, start);
      boolean endsCrLf = afterCr && unit == '\n';
      afterCr = false;
      if (unit != 0 && !endsCrLf) {
        break;
      }
      start += encoding.width;
      offset = bufferOffset + start;
    }
    scanned = Math.max(scanned, start);
  }

  private int findLineEnd() {
    int width = encoding.width;
    for (int i = width == 1 ? skipText(scanned) : scanned; i + width <= end; i += width) {
      int unit = width == 1 ? buffer[i] : encoding.unit(buffer, i);
      if (unit == '\n' || unit == '\r') {
        scanned = i;
        return i;
      }
      bits |= unit;
    }
    scanned = end - (end - start) % width;
    return -1;
  }

  /** Passes eight bytes at a time, for as long as none of them is low enough to end a line. */
  private int skipText(int from) {
    int at = from;
    long passed = 0;
    while (at + Long.BYTES <= end) {
      long word = ByteWords.at(buffer, at);
      if (ByteWords.below(word, (char) ('\r' + 1)) != 0) {
        break;
      }
      passed |= word;
      at += Long.BYTES;
    }
    bits |= passed;
    return at;
  }

  private Line takeThrough(int lineEnd) {
    Line line = take(lineEnd, false);
    if (lineEnd < end) {
      afterCr = encoding.unit(buffer, lineEnd) == '\r';
      start += encoding.width;
    }
    count++;
    offset = bufferOffset + start;
    skipFiller();
    return line;
  }

  /** In GBK, Shift_JIS and their like, no byte below the digits is part of a longer character. */
  private int boundary(int at) {
    int cut = at;
    while (named != null && cut > at - MAX_LENGTH / 2 && Byte.toUnsignedInt(buffer[cut]) >= '0') {
      cut--;
    }
    return named == null ? encoding.boundary(buffer, at) : cut;
  }

  private Line take(int to, boolean cut) {
    boolean ascii = named == null && encoding == Encoding.UTF_8 && (bits & ByteWords.TOP_BITS) == 0;
    Line line =
        ascii && !cut
            ? new Line(count + 1, Arrays.copyOfRange(buffer, start, to))
            : decode(to, cut);
    start = to;
    inLongLine = cut;
    bits = cut ? bits : 0;
    return line;
  }

  private Line decode(int to, boolean cut) {
    String text = named == null ? encoding.decodeIntact(buffer, start, to) : null;
    byte[] stored = null;
    boolean guessed = false;
    if (text == null) {
      stored = Arrays.copyOfRange(buffer, start, to);
      text = named == null ? encoding.decode(buffer, start, to) : new String(stored, named);
      guessed = named == null && !Encoding.isUtf8(stored);
    }
    return new Line(count + 1, inLongLine ? text : Encoding.withoutBom(text), cut, stored, guessed);
  }

  private boolean fill() throws IOException {
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, end - start);
      bufferOffset += start;
      scanned -= start;
      end -= start;
      start = 0;
    }
    int read = in.read(buffer, end, buffer.length - end);
    end += Math.max(read, 0);
    return read >= 0;
  }
}
