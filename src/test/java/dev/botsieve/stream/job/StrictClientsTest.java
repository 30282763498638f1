package dev.botsieve.stream.job;

import static dev.botsieve.server.service.RunningService.soon;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.botsieve.kafka.cluster.Sandbox;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.streams.errors.StreamsException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** One thread's clients, whose consumer has just found a backlog. */
class StrictClientsTest {
  private final Sandbox sandbox = new Sandbox();
  private final String busiest = sandbox.createInput("busiest", 1);
  private final String lesser = sandbox.createInput("lesser", 1);
  private final StrictClients clients = new StrictClients(busiest, () -> {});
  private final Producer<byte[], byte[]> producer = clients.getProducer(named("T-1-producer"));
  private final Consumer<byte[], byte[]> consumer = clients.getConsumer(named("T-1-consumer"));
  private final List<Exception> refusals = new CopyOnWriteArrayList<>();

  @BeforeEach
  void fallBehind() {
    String input = sandbox.createInput("input", 1);
    sandbox.send(Collections.nCopies(HeldSends.BACKLOG, new ProducerRecord<>(input, new byte[1])));
    consumer.assign(List.of(new TopicPartition(input, 0)));
    consumer.seekToBeginning(consumer.assignment());
    assertThat(consumer.poll(Duration.ofMinutes(1)).count()).isEqualTo(HeldSends.BACKLOG);
  }

  @AfterEach
  void close() {
    consumer.close();
    producer.close();
  }

  @Test
  void aFlushWritesWhatWasHeldInItsOrder() throws Exception {
    var unused = send(producer, lesser, "first");
    Future<RecordMetadata> second = send(producer, lesser, "second");
    send(producer, busiest, "at once").get();
    assertThat(written()).isEmpty();

    producer.flush();

    assertThat(written()).containsExactly("first", "second");
    assertThat(second.get().offset()).isEqualTo(1);
  }

  @Test
  void aPollThatFindsNothingWritesItWithoutWaiting() {
    var unused = send(producer, lesser, "held");

    assertThat(consumer.poll(Duration.ofHours(1)).count()).isZero();

    soon().until(() -> written().equals(List.of("held")));
  }

  @Test
  void closingWritesItToo() {
    var unused = send(producer, lesser, "held");

    producer.close();

    assertThat(written()).containsExactly("held");
  }

  @Test
  void anotherThreadsSendsAreNotHeld() throws Exception {
    try (var other = clients.getProducer(named("T-2-producer"))) {
      send(other, lesser, "free").get();
    }

    assertThat(written()).containsExactly("free");
  }

  @Test
  void aHeldSendThatFailsFailsThoseBehindItAndEveryFlush() {
    var unused = send(producer, lesser, "x".repeat(2 << 20));
    Future<RecordMetadata> behind = send(producer, lesser, "behind");

    for (int i = 0; i < 2; i++) {
      assertThatThrownBy(producer::flush)
          .isInstanceOf(StreamsException.class)
          .hasRootCauseInstanceOf(RecordTooLargeException.class);
    }
    assertThat(refusals).hasSize(2);
    assertThatThrownBy(behind::get).hasCauseInstanceOf(RecordTooLargeException.class);
    assertThat(written()).isEmpty();
  }

  private Future<RecordMetadata> send(Producer<byte[], byte[]> by, String topic, String value) {
    return by.send(
        new ProducerRecord<>(topic, value.getBytes(UTF_8)),
        (place, refusal) -> {
          if (refusal != null) {
            refusals.add(refusal);
          }
        });
  }

  private List<String> written() {
    return sandbox.records(lesser).stream().map(each -> new String(each.value(), UTF_8)).toList();
  }

  private Map<String, Object> named(String client) {
    Map<String, Object> config = new HashMap<>(sandbox.cluster().properties());
    config.put("client.id", client);
    return config;
  }
}
