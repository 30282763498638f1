package dev.botsieve.classify.behaviour.sighting;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.botsieve.classify.behaviour.state.StoredFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;

/**
 * A sighting, and where its request lay in the input. These cross the repartition, in batches.
 *
 * @param topic {@link #DEFAULT_TOPIC}, or the {@link #numberOf} another
 * @param index of the request among those of its record
 */
public record PlacedSighting(int topic, int partition, long offset, int index, Sighting sighting) {
  /** Botsieve's own request topic, which is the only one that format version 1 knows. */
  public static final int DEFAULT_TOPIC = 0;

  /** Stands for a topic's name in stored data, so it must never change. */
  public static int numberOf(String topic) {
    CRC32 checksum = new CRC32();
    checksum.update(topic.getBytes(UTF_8));
    int number = (int) checksum.getValue();
    return number == DEFAULT_TOPIC ? 1 : number;
  }

  /** One follows another to the end. Format version 1 had one in each record. */
  public static List<PlacedSighting> fromBytes(byte[] bytes) {
    return StoredFormat.read(
        bytes,
        (in, version) -> {
          List<PlacedSighting> batch = new ArrayList<>();
          do {
            batch.add(read(in, version));
          } while (!((BinaryDecoder) in).isEnd());
          return batch;
        });
  }

  /** Appends it to a batch. */
  public void write(Encoder out) throws IOException {
    out.writeInt(topic);
    out.writeInt(partition);
    out.writeLong(offset);
    out.writeInt(index);
    sighting.write(out);
  }

  private static PlacedSighting read(Decoder in, int version) throws IOException {
    return new PlacedSighting(
        version == 1 ? DEFAULT_TOPIC : in.readInt(),
        in.readInt(),
        in.readLong(),
        version == 1 ? 0 : in.readInt(),
        Sighting.read(in, version));
  }
}
