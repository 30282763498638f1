package dev.botsieve.stream.topology;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.botsieve.classify.behaviour.BehaviourSettings;
import dev.botsieve.classify.behaviour.sighting.PlacedSighting;
import dev.botsieve.classify.behaviour.sighting.Sighting;
import dev.botsieve.classify.privacy.AddressMask;
import dev.botsieve.classify.recognition.Classifier.Judgment;
import dev.botsieve.classify.request.PageRule;
import dev.botsieve.kafka.cluster.RewindMarks;
import dev.botsieve.mru.InvalidUpdateException;
import dev.botsieve.mru.Updates;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.stream.topology.ProcessorOutput.Publication;
import dev.botsieve.stream.topology.ProcessorOutput.Use;
import dev.botsieve.stream.topology.ProcessorOutput.Watched;
import dev.botsieve.wire.json.MalformedRecordException;
import dev.botsieve.wire.serde.RecordWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.jspecify.annotations.Nullable;

/**
 * Classifies a record's requests, and hands on their verdicts and what they register. They are
 * stamped with the present: a broker refuses a time far in the future, and soon deletes one far in
 * the past.
 */
final class RequestProcessor extends ContextualProcessor<byte[], byte[], byte[], ProcessorOutput> {
  private final InstanceResources resources;
  private final TopicLayout layout;
  private final RequestDecoder decoder;
  private final RecordWriter<ClassifiedEvent> writer;
  private final Rejections rejections;
  private final RequestMeters meters;
  private final String classifiedTopic;
  private final boolean watching;
  private final PageRule pages;
  private final AddressMask mask;
  private final Map<String, String> handlerTopics = new HashMap<>();
  private SightingBatches sightings;
  private String latestTopic = "";
  private int topicNumber;

  RequestProcessor(InstanceResources resources, TopicLayout layout) {
    watching = resources.settings().get(BehaviourSettings.ENABLED);
    this.resources = resources;
    this.layout = layout;
    decoder = new RequestDecoder(resources);
    writer = resources.wire().writer(ClassifiedEvent.class);
    rejections = new Rejections(resources.topics().rejectedRequests(), layout);
    meters = new RequestMeters(resources);
    classifiedTopic = resources.topics().classified();
    pages = new PageRule(resources.settings());
    mask = new AddressMask(resources.settings());
    sightings = new SightingBatches(layout);
  }

  /** A task that failed to commit is started again, and reads anew what it had not sent. */
  @Override
  public void close() {
    sightings = new SightingBatches(layout);
  }

  @Override
  public void process(Record<byte[], byte[]> record) {
    RecordMetadata place = context().recordMetadata().orElseThrow();
    boolean repeat = layout.rewound().isRepeat(place.topic(), place.partition(), place.offset());
    RewindMarks.label(record.headers(), repeat);
    List<DecodedPart> parts;
    try {
      parts = decoder.decode(record, place);
    } catch (MalformedRecordException e) {
      reject(record, String.valueOf(e.getMessage()), repeat);
      return;
    }
    Record<byte[], byte[]> carrier = parts.size() > 1 ? MaskedRecords.shared(record, mask) : record;
    for (int index = 0; index < parts.size(); index++) {
      if (parts.get(index) instanceof DecodedPart.Request request) {
        classify(request.event(), carrier, place, index, repeat);
      } else if (parts.get(index) instanceof DecodedPart.BadElement bad) {
        reject(Rejections.element(record, bad, index), bad.cause(), repeat);
      }
    }
  }

  private void reject(Record<byte[], byte[]> record, String cause, boolean repeat) {
    context()
        .forward(
            rejections.of(context(), MaskedRecords.unread(record, mask), mask.unread(cause)),
            SieveTopology.VERDICTS);
    meters.rejected(repeat);
  }

  private void classify(
      RequestEvent request,
      Record<byte[], byte[]> record,
      RecordMetadata place,
      int index,
      boolean repeat) {
    Judgment whole = resources.classifier().classifyWithinBudget(request);
    AddressMask.Masked masked = mask.apply(whole.event());
    ClassifiedEvent event = masked.event();
    Headers headers =
        mask.isOn() ? MaskedRecords.headers(record, masked::alongside) : record.headers();
    byte[] value = writer.write(classifiedTopic, headers, event, decoder.verbatim());
    publish(classifiedTopic, masked.alongside(record.key()), value, headers);
    String handler = event.getHandler();
    if (handler != null) {
      String topic = handlerTopics.computeIfAbsent(handler, resources.topics()::verdicts);
      String key = event.getBotId() == null ? event.getClientIp() : event.getBotId();
      byte[] again = writer.writeAgain(topic, headers, event, value);
      publish(topic, key == null ? null : key.getBytes(UTF_8), again, headers);
    }
    // A user id that is an address, once cut, would give a whole network one list.
    if (Objects.equals(request.getUserId(), event.getRequest().getUserId())) {
      register(event, place.partition());
    }
    // The end of a visit, seen again without its start, could make a person look like a bot.
    if (watching && !repeat) {
      watch(whole, place, index);
    }
    meters.classified(event, repeat);
  }

  private void publish(String topic, byte @Nullable [] key, byte[] value, Headers headers) {
    ProcessorOutput output = new Publication(topic, value);
    context()
        .forward(
            new Record<>(key, output, context().currentSystemTimeMs(), headers),
            SieveTopology.VERDICTS);
  }

  private void watch(Judgment whole, RecordMetadata place, int index) {
    Sighting sighting = Sighting.of(whole.event(), whole.client(), pages);
    if (sighting == null) {
      return;
    }
    if (!place.topic().equals(latestTopic)) {
      latestTopic = place.topic();
      topicNumber = numberOf(latestTopic);
    }
    var placed =
        new PlacedSighting(topicNumber, place.partition(), place.offset(), index, sighting);
    if (sightings.add(placed)) {
      ProcessorOutput watched = new Watched(sightings);
      context()
          .forward(
              new Record<byte[], ProcessorOutput>(null, watched, context().currentSystemTimeMs()),
              BehaviourStage.SIGHTINGS);
    }
  }

  private int numberOf(String topic) {
    return resources.topics().isDefaultRequests(topic)
        ? PlacedSighting.DEFAULT_TOPIC
        : PlacedSighting.numberOf(topic);
  }

  private void register(ClassifiedEvent event, int partition) {
    Updates.Keyed keyed;
    try {
      long time = Objects.requireNonNull(event.getRequest().getTime()).toEpochMilli();
      keyed = Updates.of(event, time, pages);
    } catch (InvalidUpdateException e) {
      meters.overLimit(e.getMessage(), event.getRequest().getEventId());
      return;
    }
    if (keyed != null) {
      boolean local = layout.keyedByUser() && layout.partitionOf(keyed.key()) == partition;
      if (layout.keyedByUser() && !local) {
        meters.misplaced(event.getRequest().getEventId());
      }
      ProcessorOutput use = new Use(keyed.update());
      context()
          .forward(
              new Record<>(keyed.key(), use, context().currentSystemTimeMs()),
              local ? SieveTopology.LOCAL_UPDATES : SieveTopology.UPDATES);
    }
  }
}
