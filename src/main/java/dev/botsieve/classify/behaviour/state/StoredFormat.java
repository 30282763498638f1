package dev.botsieve.classify.behaviour.state;

import dev.botsieve.BotsieveException;
import dev.botsieve.wire.AvroBuffer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.Encoder;

/**
 * The frame of the behaviour stage's stored bytes: a version, then values in Avro's binary
 * encoding. Every version up to the one that is written can be read.
 *
 * <p>A client is 16 bytes of address or /64, then Java's 4-byte hash of the agent. These are the
 * keys and values:
 *
 * <ul>
 *   <li>{@code by-client-repartition}: one of its clients; sightings, each with its place in the
 *       input.
 *   <li>{@code behaviour}: a 4-byte generation and the client; the count rules' history.
 *   <li>{@code open-visits}: the client; the visit's sums and input positions.
 *   <li>{@code to-judge-repartition}: the client, or a partition's number; a finished visit, or the
 *       second up to which that partition has sent them all.
 *   <li>{@code ended-visits}: the client and its visit's end; a finished visit.
 *   <li>{@code recollections}: a generation, a letter, and the site (s, w), address (a), agent (u)
 *       or client (c); counts, and the bare visits that wait for more evidence.
 *   <li>{@code promotions}: the definition's key; when it expires and when it is withdrawn.
 * </ul>
 *
 * <p>In a store with generations, the key 0xff holds the current one.
 */
public final class StoredFormat {
  private static final byte VERSION = 2;
  private static final byte[] HEAD = {VERSION};

  public interface Writing {
    void to(Encoder out) throws IOException;
  }

  public interface Reading<T> {
    T from(Decoder in, int version) throws IOException;
  }

  /** One value that is written piece by piece. */
  public static final class Frame {
    private final AvroBuffer bytes = new AvroBuffer();

    public Frame() {
      clear();
    }

    public void clear() {
      bytes.start(HEAD);
    }

    public void append(Writing writing) {
      try {
        writing.to(bytes);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    public byte[] toBytes() {
      return bytes.toBytes();
    }
  }

  private StoredFormat() {}

  public static byte[] write(Writing writing) {
    Frame frame = new Frame();
    frame.append(writing);
    return frame.toBytes();
  }

  public static <T> T read(byte[] bytes, Reading<T> reading) {
    if (bytes.length > 0 && (bytes[0] < 1 || bytes[0] > VERSION)) {
      throw new BotsieveException(
          "the behaviour stage's data has format version %d, and this Botsieve reads only up to %d: run the release that wrote it"
              .formatted(bytes[0], VERSION));
    }
    try {
      return reading.from(
          DecoderFactory.get().binaryDecoder(bytes, 1, bytes.length - 1, null), bytes[0]);
    } catch (IOException | RuntimeException e) {
      throw new BotsieveException("the behaviour stage's data is damaged: " + e, e);
    }
  }

  /** A list is its length, then its elements. */
  public static <T> List<T> readList(Decoder in, int version, Reading<T> element)
      throws IOException {
    List<T> list = new ArrayList<>(0);
    for (int i = in.readInt(); i > 0; i--) {
      list.add(element.from(in, version));
    }
    return list;
  }

  public static void writeTexts(Encoder out, List<String> texts) throws IOException {
    out.writeInt(texts.size());
    for (int i = 0; i < texts.size(); i++) {
      out.writeString(texts.get(i));
    }
  }

  public static List<String> readTexts(Decoder in) throws IOException {
    return readList(in, VERSION, (from, version) -> from.readString());
  }
}
