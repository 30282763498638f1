package dev.botsieve.wire.serde;

import dev.botsieve.wire.json.MalformedRecordException;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/** Reads records' values, as Avro or as JSON. Each thread needs its own. */
public interface RecordReader<T> {
  /**
   * Reads a value that is not a tombstone. Its place is named if it has to wait for the registry.
   *
   * @throws MalformedRecordException only for bad data, never for a fault of the registry
   */
  T read(String topic, int partition, long offset, Headers headers, byte[] value)
      throws MalformedRecordException;

  /** Some fields of a request that was read lately, in case a writer meets its verdict. */
  default @Nullable VerbatimFields verbatim() {
    return null;
  }

  /** For a reader that does not wait, and so needs no place. */
  default T read(String topic, Headers headers, byte[] value) throws MalformedRecordException {
    return read(topic, -1, -1, headers, value);
  }
}
