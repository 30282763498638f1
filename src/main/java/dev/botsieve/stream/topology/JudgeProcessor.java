package dev.botsieve.stream.topology;

import dev.botsieve.base.store.ByteKey;
import dev.botsieve.classify.behaviour.judging.Recalled;
import dev.botsieve.classify.behaviour.judging.VisitJudge;
import dev.botsieve.classify.behaviour.state.ObjectCache;
import dev.botsieve.classify.behaviour.state.StoredFormat;
import dev.botsieve.classify.behaviour.visits.EndedVisit;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/**
 * Judges the finished visits of all partitions. Each partition says now and then that it has sent
 * all that ended before some second, and visits wait until every partition has passed them.
 */
final class JudgeProcessor extends ContextualProcessor<byte[], byte[], byte[], ProcessorOutput> {
  /** Of the task's cache, each of its two stores has this percentage. */
  private static final int STORE_PERCENT = 40;

  private final CommitHooks hooks;
  private final CacheBudget budget;
  private final SuspectWriter suspects;
  private final long[] progress;
  private final Timers timers = new Timers();
  private @Nullable TaskCaches caches;
  private @Nullable VisitJudge judge;

  JudgeProcessor(
      InstanceResources resources, CommitHooks hooks, CacheBudget budget, int partitions) {
    this.hooks = hooks;
    this.budget = budget;
    suspects = new SuspectWriter(resources);
    progress = new long[partitions];
  }

  /** Shorter than a client, which is the key of a visit. */
  static byte[] progressKey(int partition) {
    return ByteBuffer.allocate(Integer.BYTES).putInt(partition).array();
  }

  static byte[] progress(long second) {
    return StoredFormat.write(out -> out.writeLong(second));
  }

  @Override
  public void init(ProcessorContext<byte[], ProcessorOutput> context) {
    super.init(context);
    Arrays.fill(progress, Long.MIN_VALUE);
    caches = new TaskCaches(context, hooks, budget);
    var recalled =
        new ExpiringStore(
            caches.bytes(BehaviourStage.RECOLLECTIONS, STORE_PERCENT),
            VisitJudge.MEMORY,
            BehaviourStage.KEYS_IN_A_GENERATION,
            context.currentSystemTimeMs());
    var waiting =
        new StoreShelf<>(
            caches.bytes(BehaviourStage.ENDED_VISITS, STORE_PERCENT),
            EndedVisit::fromBytes,
            EndedVisit::bytes);
    ObjectCache<Recalled> inUse =
        caches.objects(
            key -> Recalled.fromBytes(key, recalled.get(key.bytes())),
            (key, each) -> {
              recalled.see(Objects.requireNonNull(each).second());
              recalled.put(key.bytes(), each.toBytes());
            },
            Recalled::heapBytes);
    judge =
        new VisitJudge(
            waiting,
            BehaviourStage.VISITS_IN_A_STORE,
            inUse,
            suspect -> suspects.write(context, suspect));
    timers.every(
        BehaviourStage.TICK,
        context,
        now -> {
          recalled.tick(now);
          judgeWhatIsDue();
        });
  }

  @Override
  public void close() {
    timers.cancelAll();
    if (caches != null) {
      caches.close();
      caches = null;
    }
  }

  @Override
  public void process(Record<byte[], byte[]> record) {
    if (record.key().length == Integer.BYTES) {
      progress[ByteBuffer.wrap(record.key()).getInt()] =
          StoredFormat.read(record.value(), (in, version) -> in.readLong());
      judgeWhatIsDue();
    } else {
      Objects.requireNonNull(judge)
          .add(new ByteKey(record.key()), EndedVisit.fromBytes(record.value()));
    }
  }

  private void judgeWhatIsDue() {
    long second = Arrays.stream(progress).min().orElseThrow();
    Objects.requireNonNull(judge).advanceTo(second, BehaviourStage.VISITS_IN_A_TICK);
  }
}
