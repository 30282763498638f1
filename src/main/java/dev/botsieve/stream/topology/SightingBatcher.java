package dev.botsieve.stream.topology;

import dev.botsieve.classify.behaviour.state.StoredFormat;
import dev.botsieve.stream.topology.ProcessorOutput.Watched;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;

/**
 * Gathers a task's sightings by the partition that watches their client, so that many cross the
 * repartition in one record. All are sent before the task commits their input, so none is lost.
 */
final class SightingBatcher extends ContextualProcessor<byte[], ProcessorOutput, byte[], byte[]> {
  /** Of the largest sightings, so many make a quarter of Kafka's default record. */
  private static final int BATCH = 128;

  /** Sightings are encoded as they come, while their texts are still in the processor's cache. */
  private static final class Batch {
    StoredFormat.Frame sightings = new StoredFormat.Frame();
    int size;

    /** Any of its clients, as the key, leads to the partition of them all. */
    byte[] client = {};
  }

  private final TopicLayout layout;
  private final Timers timers = new Timers();
  private final List<Batch> waiting = new ArrayList<>();
  private boolean noticeRequested;

  SightingBatcher(TopicLayout layout) {
    this.layout = layout;
  }

  @Override
  public void init(ProcessorContext<byte[], byte[]> context) {
    super.init(context);
    for (int partition = 0; partition < layout.userPartitions(); partition++) {
      waiting.add(new Batch());
    }
    timers.every(BehaviourStage.TICK, context, now -> sendAll());
  }

  /** Only a task that failed to commit has any left, and its input will be read again. */
  @Override
  public void close() {
    timers.cancelAll();
    waiting.clear();
    noticeRequested = false;
  }

  /** Takes a sighting, or the {@link CommitNotice}. */
  @Override
  public void process(Record<byte[], ProcessorOutput> record) {
    if (!(record.value() instanceof Watched watched)) {
      noticeRequested = false;
      sendAll();
      return;
    }
    Batch batch = waiting.get(layout.partitionOf(record.key()));
    batch.sightings.append(watched.placed()::write);
    batch.client = record.key();
    if (++batch.size == BATCH) {
      send(batch);
    }
    if (!noticeRequested) {
      noticeRequested = true;
      CommitNotice.request(context());
    }
  }

  private void sendAll() {
    for (Batch batch : waiting) {
      if (batch.size > 0) {
        send(batch);
      }
    }
  }

  private void send(Batch batch) {
    byte[] value = batch.sightings.toBytes();
    batch.sightings = new StoredFormat.Frame();
    batch.size = 0;
    context().forward(new Record<>(batch.client, value, context().currentSystemTimeMs()));
  }
}
