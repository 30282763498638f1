package dev.botsieve.kafka.cluster;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndTimestamp;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;

/** Reads the committed records of whole topics, outside any consumer group. Not thread-safe. */
public final class TopicReader implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(100);
  private static final long RETRY_NANOS = 10_000_000;
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final Cluster cluster;
  private final Consumer<byte[], byte[]> consumer;
  private final String action;
  private final List<TopicPartition> partitions;
  private Map<TopicPartition, Long> limits = Map.of();

  /** Starts at the beginning of topics that exist. */
  public TopicReader(Cluster cluster, Collection<String> topics) {
    this.cluster = cluster;
    action = "read " + String.join(", ", topics);
    consumer = cluster.consumer();
    try {
      partitions =
          topics.stream()
              .flatMap(topic -> consumer.partitionsFor(topic).stream())
              .map(info -> new TopicPartition(info.topic(), info.partition()))
              .toList();
      consumer.assign(partitions);
    } catch (KafkaException e) {
      consumer.close();
      throw cluster.failure(action, e);
    }
  }

  /** Passes over everything that is in the topics now. */
  public void skipToEnd() {
    call(() -> consumer.endOffsets(partitions)).forEach(consumer::seek);
  }

  /**
   * Passes over all but the topic's newest records. The cut is at one timestamp in all partitions,
   * so that what is left is a whole span of time.
   *
   * @return the start of that span, or nothing if the topic has no more than {@code most} records
   */
  public Optional<Instant> skipToNewest(String topic, long most) {
    List<TopicPartition> own = partitions.stream().filter(p -> p.topic().equals(topic)).toList();
    Map<TopicPartition, Long> ends = call(() -> consumer.endOffsets(own));
    Map<TopicPartition, Long> starts = call(() -> consumer.beginningOffsets(own));
    if (distance(starts, ends) <= most) {
      starts.forEach(consumer::seek);
      return Optional.empty();
    }
    long tooEarly = 0;
    // The clock of whoever wrote the records may be ahead of ours.
    long cut = Instant.now().plus(Duration.ofDays(1)).toEpochMilli();
    while (cut - tooEarly > 1) {
      long middle = (tooEarly + cut) / 2;
      if (distance(offsetsAt(middle, ends), ends) <= most) {
        cut = middle;
      } else {
        tooEarly = middle;
      }
    }
    offsetsAt(cut, ends).forEach(consumer::seek);
    return Optional.of(Instant.ofEpochMilli(cut));
  }

  /**
   * Passes over what lies before the first record of this time or later, in each partition.
   *
   * @return the topics that have lost records which may have been as late as that
   */
  public SortedSet<String> skipTo(Instant time) {
    Map<TopicPartition, Long> ends = call(() -> consumer.endOffsets(partitions));
    Map<TopicPartition, Long> wanted = offsetsAt(Math.max(0, time.toEpochMilli()), ends);
    wanted.forEach(consumer::seek);
    return call(() -> consumer.beginningOffsets(partitions)).entrySet().stream()
        .filter(
            first -> first.getValue() > 0 && first.getValue().equals(wanted.get(first.getKey())))
        .map(first -> first.getKey().topic())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The offset that is read next in each partition. */
  public Map<TopicPartition, Long> positions() {
    return call(() -> partitions.stream().collect(Collectors.toMap(p -> p, consumer::position)));
  }

  /** From now on, nothing is read beyond where the topics end now. */
  public void stopAtPresentEnd() {
    limits = call(() -> consumer.endOffsets(partitions));
  }

  /** How many offsets are left before the end that {@link #stopAtPresentEnd} has set. */
  public long leftToStop() {
    return call(() -> left(limits));
  }

  /** Passes over each numbered partition's records, up to and including an offset. */
  public void skipPast(Map<Integer, Long> offsets) {
    for (TopicPartition partition : partitions) {
      Long last = offsets.get(partition.partition());
      if (last != null) {
        consumer.seek(partition, last + 1);
      }
    }
  }

  /**
   * Waits, for no longer than given, until readers can see each numbered partition's record at an
   * offset. Kafka confirms a transaction a moment before it shows it.
   */
  public void awaitVisible(Map<Integer, Long> offsets, Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    while (System.nanoTime() - deadline < 0
        && call(() -> consumer.endOffsets(partitions)).entrySet().stream()
            .anyMatch(
                end -> end.getValue() <= offsets.getOrDefault(end.getKey().partition(), -1L))) {
      LockSupport.parkNanos(RETRY_NANOS);
    }
  }

  /** How many offsets are still to be read. Asks the brokers. */
  public long lag() {
    return call(() -> left(consumer.endOffsets(partitions)));
  }

  /** Whether a topic has gained partitions since this reader was made. It does not read those. */
  public boolean isOutgrown() {
    var topics = partitions.stream().map(TopicPartition::topic).distinct();
    return call(() -> topics.mapToInt(topic -> consumer.partitionsFor(topic).size()).sum())
        > partitions.size();
  }

  /** The next records; none if none arrive within a moment. */
  public Iterable<ConsumerRecord<byte[], byte[]>> poll() {
    var records = call(() -> consumer.poll(POLL));
    if (limits.isEmpty()) {
      return records;
    }
    List<ConsumerRecord<byte[], byte[]>> within = new ArrayList<>();
    for (TopicPartition partition : records.partitions()) {
      long limit = limits.getOrDefault(partition, 0L);
      records.records(partition).stream().filter(r -> r.offset() < limit).forEach(within::add);
      if (consumer.position(partition) >= limit) {
        consumer.pause(List.of(partition));
      }
    }
    return within;
  }

  /**
   * Tells from then on whether reading has come as far as the topics reach now. It fails if reading
   * stands still for a minute.
   */
  public BooleanSupplier endReached() {
    Map<TopicPartition, Long> ends =
        limits.isEmpty() ? call(() -> consumer.endOffsets(partitions)) : limits;
    return new BooleanSupplier() {
      private long lastLeft = -1;
      private long lastProgress;

      @Override
      public boolean getAsBoolean() {
        long left = call(() -> left(ends));
        if (left != lastLeft) {
          lastLeft = left;
          lastProgress = System.nanoTime();
        } else if (left > 0 && System.nanoTime() - lastProgress > PATIENCE.toNanos()) {
          throw cluster.failure(action, new TimeoutException());
        }
        return left == 0;
      }
    };
  }

  /** Reads at least as far as the topics reach now. */
  public void readToEnd(java.util.function.Consumer<ConsumerRecord<byte[], byte[]>> each) {
    BooleanSupplier atEnd = endReached();
    while (!atEnd.getAsBoolean()) {
      poll().forEach(each);
    }
  }

  @Override
  public void close() {
    consumer.close();
  }

  private Map<TopicPartition, Long> offsetsAt(long time, Map<TopicPartition, Long> ends) {
    Map<TopicPartition, Long> offsets = new HashMap<>(ends);
    offsets.replaceAll((partition, end) -> time);
    var found = call(() -> consumer.offsetsForTimes(offsets));
    offsets.replaceAll(
        (partition, unused) -> {
          OffsetAndTimestamp first = found.get(partition);
          return first == null ? ends.get(partition) : Long.valueOf(first.offset());
        });
    return offsets;
  }

  private static long distance(Map<TopicPartition, Long> from, Map<TopicPartition, Long> to) {
    return to.entrySet().stream()
        .mapToLong(end -> Math.max(0, end.getValue() - from.getOrDefault(end.getKey(), 0L)))
        .sum();
  }

  private long left(Map<TopicPartition, Long> ends) {
    return ends.entrySet().stream()
        .mapToLong(end -> Math.max(0, end.getValue() - consumer.position(end.getKey())))
        .sum();
  }

  private <T> T call(Supplier<T> request) {
    try {
      return request.get();
    } catch (KafkaException e) {
      throw cluster.failure(action, e);
    }
  }
}
