package dev.botsieve.stream.topology;

import static dev.botsieve.stream.topology.Rig.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.mru.MruRules;
import dev.botsieve.mru.Update;
import dev.botsieve.schema.MruItem;
import dev.botsieve.stream.topology.ProcessorOutput.Use;
import java.time.Duration;
import java.util.List;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.apache.kafka.streams.processor.api.MockProcessorContext.CapturedPunctuator;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueBytesStoreSupplier;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.junit.jupiter.api.Test;

/** After a failed commit, Streams closes a task's processors and starts the same ones again. */
class RevivalTest {
  private static final byte[] USER = bytes("u");
  private static final byte[] ALL_USERS = {(byte) 0xff};

  private final InstanceResources resources = Rig.parts("mru.idle-expiry=P30D");
  private final CommitHooks hooks = new CommitHooks("before-commit");
  private final MockProcessorContext<byte[], ProcessorOutput> context =
      new MockProcessorContext<>();
  private final KeyValueStore<byte[], byte[]> lists = open(SieveTopology.MRU_STORE);
  private final MruProcessor mru = new MruProcessor(resources, hooks, new CacheBudget());

  RevivalTest() {
    context.setCurrentSystemTimeMs(0);
    open(hooks);
  }

  @Test
  void aSweepFromBeforeDoesNotOverwriteANewerList() {
    mru.init(context);
    apply(USER, new Update.Register("doc", "cleared", 1, null));
    apply(USER, new Update.Register("doc", "kept", 2, null));
    apply(ALL_USERS, new Update.Clear(null, "cleared", 3, false, null));

    mru.close();
    mru.init(context);
    runTimers(0);
    apply(USER, new Update.Register("doc", "newer", 4, null));
    runTimers(Duration.ofHours(1).toMillis());

    assertThat(new MruRules(resources.settings()).items(lists::get, USER, 0))
        .map(MruItem::getItemId)
        .containsExactly("newer", "kept");
  }

  @Test
  void noTimerOutlivesItsProcessor() {
    open(BehaviourStage.HISTORIES);
    open(BehaviourStage.PROMOTIONS);
    open(BehaviourStage.OPEN_VISITS);
    open(BehaviourStage.ENDED_VISITS);
    open(BehaviourStage.RECOLLECTIONS);
    List<Processor<?, ?, byte[], ProcessorOutput>> processors =
        List.of(
            mru,
            new BehaviourProcessor(resources, hooks, new CacheBudget()),
            new JudgeProcessor(resources, hooks, new CacheBudget(), 1),
            new PromotionProcessor(resources));
    processors.forEach(processor -> processor.init(context));

    processors.forEach(Processor::close);

    assertThat(context.scheduledPunctuators())
        .hasSizeGreaterThanOrEqualTo(processors.size())
        .allMatch(CapturedPunctuator::cancelled);
  }

  @Test
  void withNoExpiryTheSweepRunsOnlyUntilAClearIsDone() {
    var lasting = new MruProcessor(Rig.parts(), hooks, new CacheBudget());
    lasting.init(context);
    runTimers(Long.MAX_VALUE);
    assertThat(context.scheduledPunctuators()).allMatch(CapturedPunctuator::cancelled);

    for (int time = 1; time <= 2; time++) {
      lasting.process(
          new Record<>(USER, new Use(new Update.Register("doc", "a", 2 * time, null)), 0));
      lasting.process(
          new Record<>(
              ALL_USERS, new Use(new Update.Clear(null, "a", 2 * time + 1, false, null)), 0));
      assertThat(context.scheduledPunctuators()).filteredOn(timer -> !timer.cancelled()).hasSize(1);
      runTimers(0);
      assertThat(context.scheduledPunctuators()).allMatch(CapturedPunctuator::cancelled);
      assertThat(lists.get(USER)).isNull();
    }
  }

  private void apply(byte[] key, Update update) {
    mru.process(new Record<>(key, new Use(update), 0));
  }

  private void runTimers(long now) {
    context.scheduledPunctuators().stream()
        .filter(timer -> !timer.cancelled())
        .forEach(timer -> timer.getPunctuator().punctuate(now));
  }

  private KeyValueStore<byte[], byte[]> open(String name) {
    return open(Stores.inMemoryKeyValueStore(name));
  }

  private KeyValueStore<byte[], byte[]> open(KeyValueBytesStoreSupplier supplier) {
    KeyValueStore<byte[], byte[]> store =
        Stores.keyValueStoreBuilder(supplier, Serdes.ByteArray(), Serdes.ByteArray())
            .withLoggingDisabled()
            .build();
    store.init(context.getStateStoreContext(), store);
    return store;
  }
}
