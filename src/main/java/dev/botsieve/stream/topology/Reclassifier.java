package dev.botsieve.stream.topology;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.classify.policy.review.PolicyNames;
import dev.botsieve.classify.policy.review.PolicyWarnings;
import dev.botsieve.classify.privacy.AddressMask;
import dev.botsieve.classify.recognition.DnsLookahead;
import dev.botsieve.definitions.assembly.ClassifierFactory;
import dev.botsieve.kafka.cluster.InputTopics;
import dev.botsieve.kafka.cluster.RewindMarks;
import dev.botsieve.kafka.cluster.Topics;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.wire.json.MalformedRecordException;
import dev.botsieve.wire.serde.RecordWriter;
import dev.botsieve.wire.serde.WireFormat;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.List;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;

/** The job's way from a record to its verdicts, outside Kafka Streams. Not thread-safe. */
public final class Reclassifier {
  private record Place(String topic, int partition, long offset) implements RecordMetadata {}

  private record Decoded(Record<byte[], byte[]> record, RequestEvent request) {}

  private final InstanceResources resources;
  private final DnsLookahead<Decoded> held;
  private final DefinitionProcessor definitions;
  private final RequestDecoder decoder;
  private final RecordWriter<ClassifiedEvent> writer;
  private final AddressMask mask;
  private final String topic;
  private final boolean marks;

  public Reclassifier(
      Settings settings, Topics topics, WireFormat wire, Consumer<String> warnings) {
    var live = new LiveDefinitions(settings, Runnable::run);
    resources =
        new InstanceResources(
            settings,
            topics,
            wire,
            live,
            new ClassifierFactory(settings, warnings).following(live::index),
            new SimpleMeterRegistry(),
            new OwnedPartitions());
    held = new DnsLookahead<>(resources.classifier());
    definitions = new DefinitionProcessor(resources);
    decoder = new RequestDecoder(resources);
    writer = wire.writer(ClassifiedEvent.class);
    mask = new AddressMask(settings);
    topic = topics.replayed();
    marks = InputTopics.needsMark(topic);
  }

  /** Takes in a record of the definitions topic. */
  public void define(ConsumerRecord<byte[], byte[]> read) {
    definitions.take(record(read), place(read));
  }

  /** As the job does at its start. Call it once the definitions are in. */
  public void checkPolicy(Consumer<String> warnings) {
    Settings settings = resources.settings();
    LiveDefinitions live = resources.definitions();
    PolicyNames names = new PolicyNames(settings, live.stored().definitions());
    names.requireNoSlip();
    names.warnings().forEach(warnings);
    PolicyWarnings.of(settings, false, () -> live.index().outlines(settings)).forEach(warnings);
  }

  /** Hands on the record's fault, or in their order the verdicts that no longer wait for DNS. */
  public void classify(
      ConsumerRecord<byte[], byte[]> read,
      Consumer<ProducerRecord<byte[], byte[]>> verdicts,
      Consumer<String> faults) {
    Record<byte[], byte[]> record = record(read);
    RewindMarks.label(record.headers(), false);
    List<DecodedPart> parts;
    try {
      parts = decoder.decode(record, place(read));
    } catch (MalformedRecordException e) {
      faults.accept(mask.unread(String.valueOf(e.getMessage())));
      return;
    }
    Record<byte[], byte[]> carrier = parts.size() > 1 ? MaskedRecords.shared(record, mask) : record;
    for (DecodedPart part : parts) {
      if (part instanceof DecodedPart.Request request) {
        held.pass(List.of(new Decoded(carrier, request.event())), Decoded::request)
            .forEach(each -> verdicts.accept(verdict(each)));
      } else if (part instanceof DecodedPart.BadElement bad) {
        faults.accept(mask.unread(bad.cause()));
      }
    }
  }

  /** Hands on the verdicts that have waited for DNS. */
  public void finish(Consumer<ProducerRecord<byte[], byte[]>> verdicts, Consumer<String> warnings) {
    held.drain().forEach(each -> verdicts.accept(verdict(each)));
    held.warning().ifPresent(warnings);
  }

  private ProducerRecord<byte[], byte[]> verdict(Decoded decoded) {
    var masked = mask.apply(resources.classifier().classify(decoded.request));
    Headers headers = MaskedRecords.headers(decoded.record, masked::alongside);
    byte[] value = writer.write(topic, headers, masked.event());
    if (marks) {
      InputTopics.mark(topic, headers);
    }
    return new ProducerRecord<>(
        topic, null, masked.alongside(decoded.record.key()), value, headers);
  }

  private static Record<byte[], byte[]> record(ConsumerRecord<byte[], byte[]> read) {
    return new Record<>(read.key(), read.value(), SieveTopology.timeOf(read), read.headers());
  }

  private static Place place(ConsumerRecord<?, ?> read) {
    return new Place(read.topic(), read.partition(), read.offset());
  }
}
