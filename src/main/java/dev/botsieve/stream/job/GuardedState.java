package dev.botsieve.stream.job;

import dev.botsieve.kafka.cluster.Topics;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps local state that is ahead of its changelog from being used again.
 *
 * <p>At least once, a stopping thread commits its stores even if its last sends have failed. The
 * replayed input would find nothing to change, and the changelog would lack those updates for good.
 * So a mark is left before that commit, and a start that finds it rebuilds the state.
 */
final class GuardedState {
  private static final Logger LOG = LoggerFactory.getLogger(GuardedState.class);

  private final Path mark;
  private volatile @Nullable KafkaStreams streams;

  private GuardedState(Properties properties) {
    mark =
        Path.of(
            properties.getProperty(StreamsConfig.STATE_DIR_CONFIG),
            properties.getProperty(StreamsConfig.APPLICATION_ID_CONFIG) + ".ahead-of-changelog");
  }

  static KafkaStreams open(Topology topology, Properties properties, Topics topics) {
    GuardedState state = new GuardedState(properties);
    boolean stockClients =
        properties.containsKey(StreamsConfig.DEFAULT_CLIENT_SUPPLIER_CONFIG)
            || StreamsConfig.EXACTLY_ONCE_V2.equals(
                properties.get(StreamsConfig.PROCESSING_GUARANTEE_CONFIG));
    KafkaStreams created =
        stockClients
            ? new KafkaStreams(topology, properties)
            : new KafkaStreams(
                topology,
                properties,
                new StrictClients(topics.classified(), state::markIfStopping));
    state.streams = created;
    state.discardIfMarked(created);
    return created;
  }

  /** While the job runs, a thread whose flush fails discards its stores' writes by itself. */
  private void markIfStopping() {
    KafkaStreams current = streams;
    if (current != null && current.state().hasStartedOrFinishedShuttingDown()) {
      try {
        Files.write(mark, new byte[0]);
      } catch (IOException e) {
        LOG.error("the last sends failed; delete {} before the next start", mark.getParent(), e);
      }
    }
  }

  private void discardIfMarked(KafkaStreams created) {
    if (Files.exists(mark)) {
      LOG.warn("sends failed as the job last stopped, so its state is rebuilt from the changelogs");
      created.cleanUp();
      try {
        Files.delete(mark);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
