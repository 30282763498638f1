package dev.botsieve.stream.topology;

import dev.botsieve.classify.behaviour.sighting.PlacedSighting;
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

  private final TopicLayout layout;
  private final Timers timers = new Timers();
  private final List<List<PlacedSighting>> waiting = new ArrayList<>();
  private boolean noticeRequested;

  SightingBatcher(TopicLayout layout) {
    this.layout = layout;
    for (int partition = 0; partition < layout.userPartitions(); partition++) {
      waiting.add(new ArrayList<>());
    }
  }

  @Override
  public void init(ProcessorContext<byte[], byte[]> context) {
    super.init(context);
    timers.every(BehaviourStage.TICK, context, now -> sendAll());
  }

  /** Only a task that failed to commit has any left, and its input will be read again. */
  @Override
  public void close() {
    timers.cancelAll();
    waiting.forEach(List::clear);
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
    List<PlacedSighting> batch = waiting.get(layout.partitionOf(record.key()));
    batch.add(watched.placed());
    if (batch.size() == BATCH) {
      send(batch);
    }
    if (!noticeRequested) {
      noticeRequested = true;
      CommitNotice.request(context());
    }
  }

  private void sendAll() {
    for (List<PlacedSighting> batch : waiting) {
      if (!batch.isEmpty()) {
        send(batch);
      }
    }
  }

  /** Any of its clients, as the key, leads to the partition of them all. */
  private void send(List<PlacedSighting> batch) {
    byte[] key = batch.get(0).sighting().client().toBytes();
    byte[] value = PlacedSighting.toBytes(batch);
    batch.clear();
    context().forward(new Record<>(key, value, context().currentSystemTimeMs()));
  }
}
