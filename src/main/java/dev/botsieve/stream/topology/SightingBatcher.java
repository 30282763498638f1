package dev.botsieve.stream.topology;

import dev.botsieve.stream.topology.ProcessorOutput.Watched;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/**
 * Sends a task's {@link SightingBatches}: when one is full, at each tick, and before the task
 * commits their input, so that none is lost.
 */
final class SightingBatcher extends ContextualProcessor<byte[], ProcessorOutput, byte[], byte[]> {
  private final Timers timers = new Timers();
  private @Nullable SightingBatches batches;

  @Override
  public void init(ProcessorContext<byte[], byte[]> context) {
    super.init(context);
    timers.every(BehaviourStage.TICK, context, now -> send(1));
  }

  /** Only a task that failed to commit has any left, and its input will be read again. */
  @Override
  public void close() {
    timers.cancelAll();
    batches = null;
  }

  /** Takes the batches, or the {@link CommitNotice}. */
  @Override
  public void process(Record<byte[], ProcessorOutput> record) {
    if (record.value() instanceof Watched watched) {
      batches = watched.batches();
      send(SightingBatches.FULL);
      if (!batches.promised) {
        batches.promised = true;
        CommitNotice.request(context());
      }
    } else if (batches != null) {
      batches.promised = false;
      send(1);
    }
  }

  private void send(int size) {
    if (batches != null) {
      long now = context().currentSystemTimeMs();
      batches.take(size, (client, value) -> context().forward(new Record<>(client, value, now)));
    }
  }
}
