package dev.botsieve.stream.topology;

import dev.botsieve.classify.behaviour.sighting.PlacedSighting;
import dev.botsieve.classify.behaviour.state.StoredFormat;
import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * A task's sightings, gathered by the partition that watches their client, so that many cross the
 * repartition in one record. The classifier adds to them, since a node would cost for each
 * sighting, and hands them to the {@link SightingBatcher} only when that has something to do.
 */
final class SightingBatches {
  /** Of the largest sightings, so many make a quarter of Kafka's default record. */
  static final int FULL = 128;

  /** Sightings are encoded as they come, while their texts are still in the processor's cache. */
  private static final class Batch {
    final StoredFormat.Frame sightings = new StoredFormat.Frame();
    int size;

    /** Any of its clients, as the key, leads to the partition of them all. */
    byte[] client = {};
  }

  /** Whether the batcher will send them before the next commit. */
  boolean promised;

  private final TopicLayout layout;
  private final Batch[] waiting;

  SightingBatches(TopicLayout layout) {
    this.layout = layout;
    waiting = new Batch[layout.userPartitions()];
    Arrays.setAll(waiting, partition -> new Batch());
  }

  /** Gives whether they must now go to the batcher. */
  boolean add(PlacedSighting placed) {
    byte[] client = placed.sighting().client().toBytes();
    Batch batch = waiting[layout.partitionOf(client)];
    batch.sightings.append(placed::write);
    batch.client = client;
    return ++batch.size == FULL || !promised;
  }

  /** Gives away the key and the value of each batch that has at least so many. */
  void take(int size, BiConsumer<byte[], byte[]> taker) {
    for (Batch batch : waiting) {
      if (batch.size >= size) {
        byte[] value = batch.sightings.toBytes();
        batch.sightings.clear();
        batch.size = 0;
        taker.accept(batch.client, value);
      }
    }
  }
}
