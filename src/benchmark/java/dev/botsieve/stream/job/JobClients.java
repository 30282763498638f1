package dev.botsieve.stream.job;

import dev.botsieve.kafka.cluster.Topics;
import org.apache.kafka.streams.KafkaClientSupplier;

/** Lends the job's own Kafka clients to a benchmark. */
public final class JobClients {
  private JobClients() {}

  public static KafkaClientSupplier of(Topics topics) {
    return new StrictClients(topics.classified(), () -> {});
  }
}
