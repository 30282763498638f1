package dev.botsieve.stream.job;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.streams.KafkaClientSupplier;

/**
 * Streams' clients for at least once. Each thread has a {@link StrictProducer}, whose {@link
 * HeldSends} follow the polls of the thread's consumer.
 */
final class StrictClients implements KafkaClientSupplier {
  private final String busiestTopic;
  private final Runnable onFailedFlush;

  /** By thread, until its other client is made. A producer that stays alone holds nothing back. */
  private final Map<String, HeldSends> unpaired = new HashMap<>();

  StrictClients(String busiestTopic, Runnable onFailedFlush) {
    this.busiestTopic = busiestTopic;
    this.onFailedFlush = onFailedFlush;
  }

  @Override
  public Producer<byte[], byte[]> getProducer(Map<String, Object> config) {
    return new StrictProducer(config, busiestTopic, ofThread(config), onFailedFlush);
  }

  @Override
  public Admin getAdmin(Map<String, Object> config) {
    return Admin.create(config);
  }

  @Override
  public Consumer<byte[], byte[]> getConsumer(Map<String, Object> config) {
    HeldSends held = ofThread(config);
    return new KafkaConsumer<>(config, new ByteArrayDeserializer(), new ByteArrayDeserializer()) {
      @Override
      public ConsumerRecords<byte[], byte[]> poll(Duration timeout) {
        ConsumerRecords<byte[], byte[]> records = super.poll(held.patience(timeout));
        held.polled(records.count());
        return records;
      }
    };
  }

  @Override
  public Consumer<byte[], byte[]> getRestoreConsumer(Map<String, Object> config) {
    return new KafkaConsumer<>(config, new ByteArrayDeserializer(), new ByteArrayDeserializer());
  }

  @Override
  public Consumer<byte[], byte[]> getGlobalConsumer(Map<String, Object> config) {
    return getRestoreConsumer(config);
  }

  /** Streams names a thread's clients after it. */
  private synchronized HeldSends ofThread(Map<String, Object> config) {
    String client = String.valueOf(config.get(CommonClientConfigs.CLIENT_ID_CONFIG));
    String thread = client.replaceFirst("-(producer|consumer)$", "");
    HeldSends held = unpaired.remove(thread);
    if (held == null) {
      held = new HeldSends(System::nanoTime);
      unpaired.put(thread, held);
    }
    return held;
  }
}
