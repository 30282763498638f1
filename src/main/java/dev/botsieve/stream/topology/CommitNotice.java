package dev.botsieve.stream.topology;

import dev.botsieve.stream.topology.ProcessorOutput.Committing;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Materialized;
import org.apache.kafka.streams.kstream.Named;
import org.apache.kafka.streams.processor.api.ProcessingContext;
import org.apache.kafka.streams.state.Stores;
import org.apache.kafka.streams.state.TimestampedKeyValueStore;
import org.apache.kafka.streams.state.ValueAndTimestamp;

/**
 * A record that reaches a processor just before its task commits, so that it can still forward.
 *
 * <p>One of the {@link CommitHooks} cannot forward, but a table does when its cache is emptied. So
 * this is a table that no input reaches, in which the processor leaves a mark. The notice can also
 * come earlier, and comes at once if the cache is off.
 */
final class CommitNotice {
  static final String STORE = "commit-notice";

  private static final byte[] MARK = {0};

  private CommitNotice() {}

  /** The notices for the tasks that read this source. It should be a quiet one. */
  static KStream<byte[], ProcessorOutput> beside(KStream<byte[], byte[]> source) {
    return source
        .filter((key, value) -> false, Named.as("no-input"))
        .toTable(
            Named.as("commit-marks"),
            Materialized.<byte[], byte[]>as(Stores.inMemoryKeyValueStore(STORE))
                .withKeySerde(Serdes.ByteArray())
                .withValueSerde(Serdes.ByteArray())
                .withCachingEnabled()
                .withLoggingDisabled())
        .toStream(Named.as("flushed-marks"))
        .mapValues(mark -> new Committing(), Named.as("commit-notices"));
  }

  /** Has one notice come before the next commit. The processor must be connected to the store. */
  static void request(ProcessingContext context) {
    context
        .<TimestampedKeyValueStore<byte[], byte[]>>getStateStore(STORE)
        .put(MARK, ValueAndTimestamp.make(MARK, context.currentSystemTimeMs()));
  }
}
