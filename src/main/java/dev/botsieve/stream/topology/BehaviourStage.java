package dev.botsieve.stream.topology;

import dev.botsieve.classify.privacy.AddressMask;
import dev.botsieve.stream.topology.ProcessorOutput.ForJudge;
import dev.botsieve.stream.topology.ProcessorOutput.Publication;
import dev.botsieve.stream.topology.ProcessorOutput.Watched;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Named;
import org.apache.kafka.streams.kstream.Repartitioned;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The part of the topology that exists only with {@code behaviour.enabled}. */
final class BehaviourStage {
  static final String HISTORIES = "behaviour";
  static final String PROMOTIONS = "promotions";
  static final String OPEN_VISITS = "open-visits";
  static final String ENDED_VISITS = "ended-visits";
  static final String RECOLLECTIONS = "recollections";

  /** The node that takes the classifier's {@link Watched}. */
  static final String SIGHTINGS = "sightings";

  static final int KEYS_IN_A_GENERATION = 1_000_000;
  static final int VISITS_IN_A_STORE = 100_000;
  static final Duration TICK = Duration.ofSeconds(1);

  /** So that a backlog of visits cannot keep the thread from its requests for long. */
  static final int VISITS_IN_A_TICK = 20_000;

  private static final Logger LOG = LoggerFactory.getLogger(BehaviourStage.class);
  private static final Serde<byte[]> BYTES = Serdes.ByteArray();

  private BehaviourStage() {}

  /**
   * Must be the last addition to the builder. Sub-topologies are numbered as they are added, and
   * the MRU store's directories are named by its number.
   */
  static void addTo(
      StreamsBuilder builder,
      KStream<byte[], ProcessorOutput> watched,
      KStream<byte[], ProcessorOutput> commitNotices,
      InstanceResources resources,
      TopicLayout layout) {
    if (resources.settings().get(AddressMask.ENABLED)) {
      LOG.warn(
          "privacy.mask-addresses does not reach the behaviour stage's internal topics and stores, which must tell clients apart");
    }
    CacheBudget budget = new CacheBudget();
    CommitHooks hooks = new CommitHooks("write-before-commit");
    CommitHooks judgeHooks = new CommitHooks("judge-before-commit");
    builder.addStateStore(hooks.store());
    builder.addStateStore(judgeHooks.store());
    builder.addStateStore(onDisk(HISTORIES));
    builder.addStateStore(onDisk(OPEN_VISITS));
    builder.addStateStore(onDisk(ENDED_VISITS));
    builder.addStateStore(onDisk(RECOLLECTIONS));
    builder.addStateStore(
        Stores.keyValueStoreBuilder(Stores.inMemoryKeyValueStore(PROMOTIONS), BYTES, BYTES));

    KStream<byte[], ProcessorOutput> found =
        watched
            .merge(commitNotices, Named.as(SIGHTINGS))
            .process(SightingBatcher::new, Named.as("batch"), CommitNotice.STORE)
            // The MRU store's number of partitions, which stays when the input gets more.
            .repartition(byClient(layout))
            .process(
                () -> new BehaviourProcessor(resources, hooks, budget),
                Named.as("watch"),
                HISTORIES,
                OPEN_VISITS,
                hooks.name());
    SieveTopology.publish(
        found.filter(
            (key, output) -> isFor(resources.topics().suspects(), output), Named.as("suspects")),
        "suspects");

    // One partition, so that the cap is exact and each address has one owner. It is there even
    // with promotion off, to withdraw what was promoted before.
    SieveTopology.publish(
        found
            .filter(
                (key, output) -> isFor(resources.topics().definitions(), output),
                Named.as("candidates"))
            .mapValues(
                output -> Objects.requireNonNull(((Publication) output).value()),
                Named.as("candidate-bytes"))
            .repartition(repartition("to-promote", 1))
            .process(() -> new PromotionProcessor(resources), Named.as("promote"), PROMOTIONS),
        "promotions");

    // One partition, since a visit is judged by those of other addresses, agents and partitions.
    SieveTopology.publish(
        found
            .filter((key, output) -> output instanceof ForJudge, Named.as("visits"))
            .mapValues(output -> ((ForJudge) output).value(), Named.as("visit-bytes"))
            .repartition(repartition("to-judge", 1))
            .process(
                () -> new JudgeProcessor(resources, judgeHooks, budget, layout.userPartitions()),
                Named.as("judge"),
                ENDED_VISITS,
                RECOLLECTIONS,
                judgeHooks.name()),
        "judged");
  }

  private static StoreBuilder<KeyValueStore<byte[], byte[]>> onDisk(String name) {
    return Stores.keyValueStoreBuilder(Stores.persistentKeyValueStore(name), BYTES, BYTES);
  }

  @SuppressWarnings("removal") // The one method that a partitioner must have is deprecated.
  private static Repartitioned<byte[], byte[]> byClient(TopicLayout layout) {
    return repartition("by-client", layout.userPartitions())
        .withStreamPartitioner(
            (topic, client, batch, count) -> Optional.of(Set.of(layout.partitionOf(client))));
  }

  private static boolean isFor(String topic, ProcessorOutput output) {
    return output instanceof Publication publication && publication.topic().equals(topic);
  }

  private static Repartitioned<byte[], byte[]> repartition(String name, int partitions) {
    return Repartitioned.with(BYTES, BYTES).withName(name).withNumberOfPartitions(partitions);
  }
}
