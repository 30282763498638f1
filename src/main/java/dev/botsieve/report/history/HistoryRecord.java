package dev.botsieve.report.history;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.botsieve.BotsieveException;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.report.counts.StoredCounts;
import dev.botsieve.report.counts.TrafficCounts;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * The whole history as the value of one record: counts, and the offsets up to which they reach.
 * Since the two cannot part, any record is a sound place to go on from, whoever wrote it and
 * whenever.
 *
 * <p>The value is a version byte, then JSON under gzip. A later version is left alone.
 */
record HistoryRecord(HistoryProgress progress, TrafficCounts counts) {
  /** Under the size that Kafka takes by default. */
  static final int MOST_BYTES = 900_000;

  private static final byte VERSION = 1;
  private static final int MOST_JSON_BYTES = 16 << 20;
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);

  /** What is given up, in turn, until the record fits. */
  private static final List<Detail> DETAILS =
      List.of(
          new Detail(Integer.MAX_VALUE, 10),
          new Detail(Integer.MAX_VALUE, 3),
          new Detail(1000, 1),
          new Detail(500, 0),
          new Detail(100, 0),
          new Detail(0, 0));

  private record Detail(int kinds, int paths) {}

  record Document(HistoryProgress progress, StoredCounts counts) {}

  static HistoryRecord empty(Settings settings) {
    StoredCounts none = new StoredCounts(List.of(), List.of());
    return new HistoryRecord(HistoryProgress.NONE, TrafficCounts.restored(settings, none));
  }

  /**
   * @throws BotsieveException if it is not in a format that this release knows
   */
  static HistoryRecord read(byte[] value, String topic, Settings settings) {
    if (value.length > 0 && value[0] > VERSION && value[0] < ' ') {
      throw new BotsieveException(
          "the history in %s has format %s, from a later release, and is left as it is"
              .formatted(topic, value[0]));
    }
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(value, 1, value.length))) {
      Document document = JSON.readValue(in.readNBytes(MOST_JSON_BYTES), Document.class);
      return new HistoryRecord(
          document.progress(), TrafficCounts.restored(settings, document.counts()));
    } catch (IOException | RuntimeException e) {
      throw new BotsieveException(
          "the last record of %s is not a history. Delete that topic to count afresh"
              .formatted(topic),
          e);
    }
  }

  byte[] write(Instant now) {
    try {
      for (Detail detail : DETAILS) {
        StoredCounts stored = counts.stored(now, detail.kinds(), detail.paths());
        byte[] json = JSON.writeValueAsBytes(new Document(progress, stored));
        ByteArrayOutputStream value = new ByteArrayOutputStream();
        value.write(VERSION);
        try (OutputStream out = new GZIPOutputStream(value)) {
          out.write(json);
        }
        if (value.size() <= MOST_BYTES && json.length <= MOST_JSON_BYTES) {
          return value.toByteArray();
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    throw new BotsieveException("the history does not fit a record of " + MOST_BYTES + " bytes");
  }
}
