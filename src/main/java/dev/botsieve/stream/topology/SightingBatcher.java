package dev.botsieve.stream.topology;

import dev.botsieve.classify.behaviour.sighting.PlacedSighting;
import dev.botsieve.classify.behaviour.sighting.Sighting;
import dev.botsieve.kafka.cluster.Topics;
import dev.botsieve.stream.topology.ProcessorOutput.Watched;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;

/**
 * Gathers a task's sightings by the partition that watches their client, so that many cross the
 * repartition in one record. All are sent before the task commits their input, so none is lost.
 */
final class SightingBatches {
  /** Of the largest sightings, so many make a quarter of Kafka's default record. */
  static final int BATCH = 128;

  private final ProcessorContext<byte[], ProcessorOutput> context;
  private final Topics topics;
  private final TopicLayout layout;
  private final CommitHooks hooks;
  private final Timers timers = new Timers();
  private final List<List<PlacedSighting>> waiting = new ArrayList<>();
  private final Map<String, Integer> topicNumbers = new HashMap<>();
  private boolean hooked;

  SightingBatches(
      ProcessorContext<byte[], ProcessorOutput> context,
      Topics topics,
      TopicLayout layout,
      CommitHooks hooks) {
    this.context = context;
    this.topics = topics;
    this.layout = layout;
    this.hooks = hooks;
    for (int partition = 0; partition < layout.userPartitions(); partition++) {
      waiting.add(new ArrayList<>());
    }
    hooks.setForwarding(
        context,
        () -> {
          hooked = false;
          sendAll();
        });
    timers.every(BehaviourStage.TICK, context, now -> sendAll());
  }

  /** The index is that of the request among those of its record. */
  void add(Sighting sighting, RecordMetadata place, int index) {
    int topic = topicNumbers.computeIfAbsent(place.topic(), this::numberOf);
    List<PlacedSighting> batch = waiting.get(layout.partitionOf(sighting.client().toBytes()));
    batch.add(new PlacedSighting(topic, place.partition(), place.offset(), index, sighting));
    if (batch.size() == BATCH) {
      send(batch);
    }
    if (!hooked) {
      hooked = true;
      hooks.request(context);
    }
  }

  /** Only a task that failed to commit has any left, and its input will be read again. */
  void close() {
    timers.cancelAll();
    waiting.clear();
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
    ProcessorOutput value = new Watched(PlacedSighting.toBytes(batch));
    batch.clear();
    context.forward(
        new Record<>(key, value, context.currentSystemTimeMs()), BehaviourStage.SIGHTINGS);
  }

  private int numberOf(String topic) {
    return topics.isDefaultRequests(topic)
        ? PlacedSighting.DEFAULT_TOPIC
        : PlacedSighting.numberOf(topic);
  }
}
