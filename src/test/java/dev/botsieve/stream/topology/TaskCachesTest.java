package dev.botsieve.stream.topology;

import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.base.store.ByteKey;
import dev.botsieve.base.store.ByteStore;
import dev.botsieve.classify.behaviour.state.ObjectCache;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.Stores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaskCachesTest {
  private static final String STORE = "numbers";
  private static final int MANY = 2 * StoreShelf.SLICE + 1;
  private static final int CACHE_ON = 1 << 20;

  @TempDir Path state;

  /** Objects of 1 GB, or a share of 0 for the bytes, make that layer overflow at every change. */
  @ParameterizedTest
  @CsvSource({
    "1000000, 0, 50",
    "1000000, 1000000000, 50",
    "1000000, 0, 0",
    "0, 0, 50",
    "0, 1000000000, 0"
  })
  void aCommitLeavesEveryChangeInTheStore(int streamsCache, int objectBytes, int byteShare) {
    List<Integer> stored =
        afterCommit(
            streamsCache,
            caches -> {
              ObjectCache<Integer> numbers = numbers(caches, objectBytes, byteShare);
              IntStream.range(0, MANY).forEach(i -> numbers.put(key(i), -i));
              IntStream.range(0, MANY).forEach(i -> numbers.put(key(i), -numbers.get(key(i))));
              numbers.put(key(0), null);
            });

    assertThat(stored).isEqualTo(IntStream.range(1, MANY).boxed().toList());
  }

  @Test
  void whatAClosedTaskLeftUnwrittenNeverReachesTheStore() {
    List<Integer> stored =
        afterCommit(
            CACHE_ON,
            caches -> {
              numbers(caches, 0, 50).put(key(1), 1);
              caches.close();
            });

    assertThat(stored).isEmpty();
  }

  /** The test driver commits after its one record. */
  private List<Integer> afterCommit(int streamsCache, Consumer<TaskCaches> work) {
    CommitHooks hooks = new CommitHooks("before-commit");
    class Worker extends ContextualProcessor<byte[], byte[], Void, Void> {
      @Override
      public void process(Record<byte[], byte[]> record) {
        work.accept(new TaskCaches(context(), hooks, new CacheBudget()));
      }
    }
    var bytes = Serdes.ByteArray();
    Topology topology =
        new Topology()
            .addSource("source", new ByteArrayDeserializer(), new ByteArrayDeserializer(), "in")
            .addProcessor("worker", () -> new Worker(), "source")
            .addStateStore(hooks.store(), "worker")
            .addStateStore(
                Stores.keyValueStoreBuilder(Stores.persistentKeyValueStore(STORE), bytes, bytes),
                "worker");
    Properties properties = new Properties();
    properties.put("state.dir", state.toString());
    properties.put("statestore.cache.max.bytes", streamsCache);
    try (var driver = new TopologyTestDriver(topology, properties)) {
      driver
          .createInputTopic("in", new ByteArraySerializer(), new ByteArraySerializer())
          .pipeInput(new byte[0]);
      List<Integer> stored = new ArrayList<>();
      shelf(new StreamsStore(driver.getKeyValueStore(STORE)))
          .forEach((key, number) -> stored.add(number));
      return stored;
    }
  }

  private static ObjectCache<Integer> numbers(TaskCaches caches, int objectBytes, int byteShare) {
    StoreShelf<Integer> shelf = shelf(caches.bytes(STORE, byteShare));
    return caches.objects(shelf::get, shelf::put, number -> objectBytes);
  }

  private static StoreShelf<Integer> shelf(ByteStore store) {
    return new StoreShelf<>(store, bytes -> ByteBuffer.wrap(bytes).getInt(), n -> key(n).bytes());
  }

  private static ByteKey key(int number) {
    return new ByteKey(ByteBuffer.allocate(Integer.BYTES).putInt(number).array());
  }
}
