package dev.botsieve.stream.topology;

import static dev.botsieve.server.service.RunningService.soon;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.kafka.cluster.Sandbox;
import dev.botsieve.stream.job.StreamsProperties;
import dev.botsieve.stream.topology.ProcessorOutput.Committing;
import dev.botsieve.stream.topology.ProcessorOutput.ForJudge;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What Kafka Streams does without promising it, and the job relies on. An upgrade must keep all.
 */
class StreamsAssumptionsTest {
  private final Sandbox sandbox = new Sandbox().createTopics();
  private final StreamsBuilder builder = new StreamsBuilder();

  @TempDir Path state;

  /**
   * Exactly once, so the write shows only if it is in the transaction of the one commit there is.
   */
  @Test
  void aWriteToAnotherStoreDuringAFlushIsPartOfThatCommit() {
    CommitHooks hooks = new CommitHooks("before-commit");
    List<String> steps = new CopyOnWriteArrayList<>();
    builder.addStateStore(
        Stores.keyValueStoreBuilder(
            Stores.persistentKeyValueStore("other"), Serdes.String(), Serdes.String()));
    builder.addStateStore(hooks.store());
    builder.stream(sandbox.topics().requests(), Consumed.with(Serdes.String(), Serdes.String()))
        .process(
            () ->
                new ContextualProcessor<String, String, Void, Void>() {
                  @Override
                  public void process(Record<String, String> record) {
                    KeyValueStore<String, String> other = context().getStateStore("other");
                    hooks.set(
                        context().taskId(),
                        () -> {
                          other.put(record.key(), record.value());
                          steps.add("flush");
                        });
                    hooks.request(context());
                    steps.add("process");
                  }
                },
            "other",
            hooks.name());
    sandbox
        .set("processing.guarantee", "exactly-once")
        .send(sandbox.topics().requests(), "key", "written late");

    try (KafkaStreams streams = streams()) {
      streams.start();
      soon().until(() -> steps.contains("flush"));
      soon()
          .untilAsserted(
              () ->
                  assertThat(
                          sandbox.records(sandbox.topics().prefix() + "botsieve-other-changelog"))
                      .map(record -> new String(record.value(), UTF_8))
                      .containsExactly("written late"));
    }
    assertThat(steps).containsExactly("process", "flush");
  }

  @Test
  void aRecordThatIsForwardedDuringAFlushIsPartOfThatCommit() {
    KStream<byte[], byte[]> input =
        builder.stream(
            sandbox.topics().requests(), Consumed.with(Serdes.ByteArray(), Serdes.ByteArray()));
    input
        .<ProcessorOutput>mapValues(ForJudge::new)
        .merge(CommitNotice.beside(input))
        .process(
            () ->
                new ContextualProcessor<byte[], ProcessorOutput, String, String>() {
                  @Override
                  public void process(Record<byte[], ProcessorOutput> record) {
                    if (record.value() instanceof Committing) {
                      context().forward(new Record<>("key", "sent late", record.timestamp()));
                    } else {
                      CommitNotice.request(context());
                    }
                  }
                },
            CommitNotice.STORE)
        .to(sandbox.topics().classified(), Produced.with(Serdes.String(), Serdes.String()));
    sandbox
        .set("processing.guarantee", "exactly-once")
        .send(sandbox.topics().requests(), "key", "any");

    try (KafkaStreams streams = streams()) {
      streams.start();
      soon()
          .untilAsserted(
              () ->
                  assertThat(sandbox.records(sandbox.topics().classified()))
                      .map(record -> new String(record.value(), UTF_8))
                      .containsExactly("sent late"));
    }
  }

  @Test
  void aGlobalStoreIsRestoredThroughItsProcessorBeforeTheStartReturns() {
    List<String> processed = new CopyOnWriteArrayList<>();
    builder.addGlobalStore(
        new DefinitionStore.Builder(),
        sandbox.topics().definitions(),
        Consumed.with(Serdes.ByteArray(), Serdes.ByteArray()),
        () ->
            record ->
                processed.add(
                    new String(record.key(), UTF_8) + (record.value() == null ? " deleted" : "")));
    sandbox.send(sandbox.topics().definitions(), "a", "{}");
    sandbox.send(sandbox.topics().definitions(), "a", null);

    try (KafkaStreams streams = streams()) {
      streams.start();
      assertThat(processed).containsExactly("a", "a deleted");
    }
  }

  private KafkaStreams streams() {
    Properties properties = StreamsProperties.of(sandbox.settings(), sandbox.cluster());
    properties.put("state.dir", state.toString());
    return new KafkaStreams(builder.build(), properties);
  }
}
