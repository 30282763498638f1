package dev.botsieve.stream.topology;

import dev.botsieve.classify.behaviour.BehaviourSettings;
import dev.botsieve.kafka.cluster.InputTopics;
import dev.botsieve.mru.StoreKeys;
import dev.botsieve.mru.UpdateFormat;
import dev.botsieve.stream.topology.ProcessorOutput.Publication;
import dev.botsieve.stream.topology.ProcessorOutput.Use;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.kstream.Branched;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Named;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.kstream.Repartitioned;
import org.apache.kafka.streams.state.Stores;

/**
 * The whole topology. The names of its stores and repartitions are stored data, since internal
 * topics are named after them. topology/README.md has the diagram.
 */
public final class SieveTopology {
  public static final String MRU_STORE = "mru";
  public static final String BY_USER = "by-user";

  // Every node costs for each record, so "classify" has no branches: it names the node to take.
  static final String VERDICTS = "publish-verdicts";
  static final String UPDATES = "updates";
  static final String LOCAL_UPDATES = "all-updates";

  private static final Serde<byte[]> BYTES = Serdes.ByteArray();
  private static final Serde<ProcessorOutput> PUBLICATIONS =
      Serdes.serdeFrom(
          new PublicationSerializer(), (topic, value) -> new Publication(topic, value));
  private static final Serde<ProcessorOutput> USES =
      Serdes.serdeFrom(
          (topic, output) -> UpdateFormat.write(((Use) output).update()),
          (topic, value) -> new Use(UpdateFormat.read(value)));

  private SieveTopology() {}

  public static Topology build(InstanceResources resources, TopicLayout layout) {
    StreamsBuilder builder = new StreamsBuilder();
    builder.addGlobalStore(
        new DefinitionStore.Builder(),
        resources.topics().definitions(),
        source("definitions"),
        () -> new DefinitionProcessor(resources));
    builder.addStateStore(
        Stores.keyValueStoreBuilder(Stores.persistentKeyValueStore(MRU_STORE), BYTES, BYTES));
    CacheBudget budget = new CacheBudget();
    CommitHooks hooks = new CommitHooks("before-commit");
    builder.addStateStore(hooks.store());

    KStream<byte[], ProcessorOutput> classified =
        input(builder, resources)
            .process(() -> new RequestProcessor(resources, layout), Named.as("classify"));
    publish(classified, "verdicts");
    KStream<byte[], byte[]> commandBytes =
        builder.stream(resources.topics().mruCommands(), source("commands"));
    Map<String, KStream<byte[], ProcessorOutput>> commands =
        commandBytes
            .process(() -> new CommandProcessor(resources, layout), Named.as("read-command"))
            .split(Named.as("command-"))
            .branch((key, output) -> output instanceof Publication, published("rejects"))
            .defaultBranch(Branched.as("valid"));

    KStream<byte[], ProcessorOutput> uses =
        classified
            .merge(branch(commands, "command-valid"), Named.as(UPDATES))
            .repartition(byUser(layout));
    if (layout.keyedByUser()) {
      uses = uses.merge(classified, Named.as(LOCAL_UPDATES));
    }
    publish(
        uses.process(
            () -> new MruProcessor(resources, hooks, budget),
            Named.as("remember"),
            MRU_STORE,
            hooks.name()),
        "lists");
    if (resources.settings().get(BehaviourSettings.ENABLED)) {
      BehaviourStage.addTo(
          builder, classified, CommitNotice.beside(commandBytes), resources, layout);
    }
    return builder.build();
  }

  private static KStream<byte[], byte[]> input(
      StreamsBuilder builder, InstanceResources resources) {
    InputTopics input = resources.topics().input();
    Pattern pattern = input.subscription().orElse(null);
    return pattern == null
        ? builder.stream(input.named(), source("requests"))
        : builder.stream(pattern, source("requests"))
            .processValues(() -> new OutputFilter(resources), Named.as("skip-output"));
  }

  private static Consumed<byte[], byte[]> source(String name) {
    return Consumed.with(BYTES, BYTES)
        .withName(name)
        .withTimestampExtractor((record, unused) -> timeOf(record));
  }

  /** The default extractor makes a negative timestamp fatal. */
  static long timeOf(ConsumerRecord<?, ?> record) {
    return record.timestamp() < 0 ? System.currentTimeMillis() : record.timestamp();
  }

  private static Branched<byte[], ProcessorOutput> published(String name) {
    return Branched.withConsumer(stream -> publish(stream, name), name);
  }

  /** Writes each {@link Publication} to the topic that it names. */
  static void publish(KStream<byte[], ProcessorOutput> publications, String name) {
    publications.to(
        (key, output, context) -> ((Publication) output).topic(),
        Produced.with(BYTES, PUBLICATIONS).withName("publish-" + name));
  }

  private static KStream<byte[], ProcessorOutput> branch(
      Map<String, KStream<byte[], ProcessorOutput>> branches, String name) {
    return Objects.requireNonNull(branches.get(name), name);
  }

  /** A clear across all users goes to every partition. */
  @SuppressWarnings("removal") // The one method that a partitioner must have is deprecated.
  private static Repartitioned<byte[], ProcessorOutput> byUser(TopicLayout layout) {
    return Repartitioned.with(BYTES, USES)
        .withName(BY_USER)
        .withNumberOfPartitions(layout.userPartitions())
        .withStreamPartitioner(
            (topic, key, use, count) ->
                Optional.of(
                    StoreKeys.isUser(key)
                        ? Set.of(layout.partitionOf(key))
                        : IntStream.range(0, count).boxed().collect(Collectors.toSet())));
  }
}
