package dev.botsieve.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.kafka.cluster.Topics;
import java.util.List;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;

/**
 * What Kafka alone costs for Botsieve's outputs. It copies bytes and reads none of them, but writes
 * every fifth record to a handler's topic too, and rewrites a stored value for each that has a key.
 */
public final class FanOutJob extends ContextualProcessor<byte[], byte[], byte[], FanOutJob.Sent> {
  static final int DISPATCHED_ONE_IN = 5;

  private static final String STORE = "recent";
  private static final int STORED_BYTES = 100;

  record Sent(String topic, byte[] value) {
    static final Serde<Sent> SERDE = Serdes.serdeFrom((topic, each) -> each.value(), Sent::new);
  }

  private final String classified;
  private final List<String> handlers;
  private int seen;

  private FanOutJob(Topics topics) {
    classified = topics.classified();
    handlers = topics.verdicts();
  }

  public static void main(String[] args) {
    Settings settings = Stage.settings(List.of(args));
    Topics topics = new Topics(settings);
    var bytes = Serdes.ByteArray();
    StreamsBuilder builder = new StreamsBuilder();
    builder.addStateStore(
        Stores.keyValueStoreBuilder(Stores.persistentKeyValueStore(STORE), bytes, bytes)
            .withCachingEnabled());
    builder.stream(topics.requests(), Consumed.with(bytes, bytes))
        .process(() -> new FanOutJob(topics), STORE)
        .to((key, each, context) -> each.topic(), Produced.with(bytes, Sent.SERDE));
    CopyJob.start(builder, settings);
  }

  @Override
  public void process(Record<byte[], byte[]> record) {
    context().forward(record.withValue(new Sent(classified, record.value())));
    if (++seen % DISPATCHED_ONE_IN == 0) {
      String topic = handlers.get(seen / DISPATCHED_ONE_IN % handlers.size());
      context()
          .forward(
              record.withKey(topic.getBytes(UTF_8)).withValue(new Sent(topic, record.value())));
    }
    if (record.key() != null) {
      KeyValueStore<byte[], byte[]> store = context().getStateStore(STORE);
      byte[] before = store.get(record.key());
      store.put(record.key(), before == null ? new byte[STORED_BYTES] : before.clone());
    }
  }
}
