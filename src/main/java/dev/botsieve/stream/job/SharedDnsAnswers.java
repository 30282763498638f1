package dev.botsieve.stream.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.botsieve.classify.identity.dns.DnsAnswer.Known;
import dev.botsieve.classify.identity.dns.DnsAnswerText;
import dev.botsieve.classify.identity.dns.DnsKey;
import dev.botsieve.classify.identity.dns.DnsLimits;
import dev.botsieve.classify.identity.dns.ReverseDns;
import dev.botsieve.kafka.cluster.Cluster;
import dev.botsieve.kafka.cluster.TopicAdmin;
import dev.botsieve.kafka.cluster.TopicReader;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Passes DNS answers to the other instances and the next start, over an internal topic. It is only
 * a cache: while it fails, each instance asks DNS for itself. A record is a {@link DnsAnswerText}.
 */
final class SharedDnsAnswers implements Runnable {
  private static final Logger LOG = LoggerFactory.getLogger(SharedDnsAnswers.class);

  private static final Duration RETRY = Duration.ofSeconds(30);
  private static final Duration LONGEST_START = Duration.ofSeconds(10);
  private static final int MOST_AT_START = 8 * DnsLimits.STANDARD.remembered();

  private final Cluster cluster;
  private final ReverseDns dns;
  private final String topic;
  private final BlockingQueue<ProducerRecord<byte[], byte[]>> unsent =
      new ArrayBlockingQueue<>(DnsLimits.STANDARD.open());
  private final CountDownLatch restored = new CountDownLatch(1);
  private boolean warned;

  SharedDnsAnswers(Cluster cluster, ReverseDns dns) {
    this.cluster = cluster;
    this.dns = dns;
    topic = cluster.topics().dnsAnswers();
    dns.onAnswer((key, answer) -> unsent.offer(write(key, answer)));
  }

  /** Until it is interrupted. */
  @Override
  public void run() {
    try {
      while (true) {
        try {
          share();
        } catch (RuntimeException e) {
          if (Thread.currentThread().isInterrupted()) {
            return;
          }
          if (!warned) {
            LOG.warn("DNS answers are not shared for now: {}", e.getMessage());
          }
          warned = true;
        }
        restored.countDown();
        Thread.sleep(RETRY.toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Waits briefly until the answers from before the start have been read. */
  void awaitRestored() {
    try {
      if (!restored.await(LONGEST_START.toMillis(), TimeUnit.MILLISECONDS)) {
        LOG.info("starting before all of {} is read", topic);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void share() {
    try (TopicAdmin admin = cluster.admin()) {
      admin.createMissing(List.of(topic));
    }
    AtomicReference<@Nullable Exception> refusal = new AtomicReference<>();
    Producer<byte[], byte[]> producer = cluster.producer(Map.of());
    try (TopicReader reader = new TopicReader(cluster, List.of(topic))) {
      var unusedCut = reader.skipToNewest(topic, MOST_AT_START);
      reader.readToEnd(this::read);
      restored.countDown();
      while (true) {
        for (var record = unsent.poll(); record != null; record = unsent.poll()) {
          var unused = producer.send(record, (place, e) -> refusal.compareAndSet(null, e));
        }
        Exception failure = refusal.get();
        if (failure != null) {
          throw cluster.failure("write to " + topic, failure);
        }
        reader.poll().forEach(this::read);
      }
    } finally {
      producer.close(Duration.ZERO);
    }
  }

  private ProducerRecord<byte[], byte[]> write(DnsKey key, Known answer) {
    DnsAnswerText text = DnsAnswerText.of(key, answer);
    return new ProducerRecord<>(
        topic, text.question().getBytes(UTF_8), text.answer().getBytes(UTF_8));
  }

  private void read(ConsumerRecord<byte[], byte[]> record) {
    if (record.key() != null && record.value() != null) {
      new DnsAnswerText(new String(record.key(), UTF_8), new String(record.value(), UTF_8))
          .teach(dns);
    }
  }
}
