package dev.botsieve.stream.job;

import dev.botsieve.BotsieveException;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.base.text.FileFaults;
import dev.botsieve.base.text.Printable;
import dev.botsieve.kafka.cluster.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.StreamsException;

/**
 * Gives Streams a directory of its own. It is named after the cluster, since state that was built
 * from one cluster's changelog would pass for another's. It is numbered, so that several instances
 * can be started from one place.
 */
final class StateDirectory {
  private static final int MAX_INSTANCES = 16;

  private StateDirectory() {}

  static KafkaStreams open(
      Topology topology, Properties properties, Settings settings, String clusterId) {
    Topics topics = new Topics(settings);
    if (properties.containsKey(StreamsConfig.STATE_DIR_CONFIG)) {
      return GuardedState.open(topology, properties, topics);
    }
    Path parent =
        settings
            .get(JobSettings.DATA_DIR)
            .resolve("state")
            .resolve(clusterId.replaceAll("\\W", "-"));
    for (int number = 1; ; number++) {
      properties.put(StreamsConfig.STATE_DIR_CONFIG, create(parent.resolve("" + number)));
      try {
        return GuardedState.open(topology, properties, topics);
      } catch (StreamsException e) {
        boolean locked = String.valueOf(e.getMessage()).contains("multiple instances");
        if (!locked || number == MAX_INSTANCES) {
          throw e;
        }
      }
    }
  }

  private static String create(Path directory) {
    try {
      return Files.createDirectories(directory).toString();
    } catch (IOException e) {
      throw new BotsieveException(
          "cannot keep state in %s: %s. Choose another directory with --data-dir"
              .formatted(Printable.of(directory.toString()), FileFaults.reason(e)),
          e);
    }
  }
}
