package dev.botsieve.stream.job;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.Callback;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.streams.errors.StreamsException;
import org.jspecify.annotations.Nullable;

/**
 * A stream thread's producer, whose flush means that every send so far is written: it releases the
 * {@link HeldSends}, and always fails after a failed send.
 *
 * <p>A thread's tasks share a producer, and Streams tells only one of them of a failure. When the
 * thread is stopping, the others would then commit their input, although their output was never
 * written.
 */
final class StrictProducer extends KafkaProducer<byte[], byte[]> {
  private record Failure(String topic, Exception cause) {}

  private final String busiestTopic;
  private final HeldSends held;
  private final Runnable onFailedFlush;
  private volatile @Nullable Failure failure;

  StrictProducer(
      Map<String, Object> config, String busiestTopic, HeldSends held, Runnable onFailedFlush) {
    super(config, new ByteArraySerializer(), new ByteArraySerializer());
    this.busiestTopic = busiestTopic;
    this.held = held;
    this.onFailedFlush = onFailedFlush;
  }

  @Override
  public Future<RecordMetadata> send(ProducerRecord<byte[], byte[]> record, Callback callback) {
    String topic = record.topic();
    if (topic.equals(busiestTopic)) {
      return super.send(record, noting(topic, callback));
    }
    CompletableFuture<RecordMetadata> sent = new CompletableFuture<>();
    held.add(size(record), () -> sendUnattended(record, noting(topic, completing(sent, callback))));
    return sent;
  }

  @Override
  public void flush() {
    held.release();
    super.flush();
    Failure first = failure;
    if (first != null) {
      onFailedFlush.run();
      throw new StreamsException(
          new StreamsException("failed in sending record to topic " + first.topic, first.cause));
    }
  }

  @Override
  public void close(Duration timeout) {
    held.release();
    super.close(timeout);
  }

  /** Whoever asked for the send has moved on, so every failure goes to the callback. */
  private void sendUnattended(ProducerRecord<byte[], byte[]> record, Callback callback) {
    Failure first = failure;
    if (first != null) {
      // In an outage, each of thousands of sends could wait a minute to fail alike.
      callback.onCompletion(null, first.cause);
      return;
    }
    try {
      var unused = super.send(record, callback);
    } catch (RuntimeException e) {
      callback.onCompletion(null, e);
    }
  }

  private Callback noting(String topic, Callback callback) {
    return (place, refusal) -> {
      if (refusal != null && failure == null) {
        failure = new Failure(topic, refusal);
      }
      callback.onCompletion(place, refusal);
    };
  }

  private static Callback completing(CompletableFuture<RecordMetadata> sent, Callback callback) {
    return (place, refusal) -> {
      callback.onCompletion(place, refusal);
      if (refusal == null) {
        sent.complete(place);
      } else {
        sent.completeExceptionally(refusal);
      }
    };
  }

  private static int size(ProducerRecord<byte[], byte[]> record) {
    int size = length(record.key()) + length(record.value());
    for (Header header : record.headers()) {
      size += header.key().length() + length(header.value());
    }
    return size;
  }

  private static int length(byte @Nullable [] bytes) {
    return bytes == null ? 0 : bytes.length;
  }
}
