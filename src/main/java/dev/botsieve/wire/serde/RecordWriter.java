package dev.botsieve.wire.serde;

import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/** Writes records' values in the output format. Each thread needs its own. */
public interface RecordWriter<T> {
  /** Also sets the schema id header, or removes one that came from an input. */
  byte[] write(String topic, Headers headers, T record);

  /** The same bytes, perhaps sooner, if the record is the verdict of those fields' request. */
  default byte[] write(String topic, Headers headers, T record, @Nullable VerbatimFields verbatim) {
    return write(topic, headers, record);
  }

  /** As {@link #write}, for the record that was written last, unchanged, as {@code written}. */
  default byte[] writeAgain(String topic, Headers headers, T record, byte[] written) {
    return write(topic, headers, record);
  }
}
