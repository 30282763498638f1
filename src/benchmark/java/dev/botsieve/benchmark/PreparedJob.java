package dev.botsieve.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.benchmark.FanOutJob.Sent;
import dev.botsieve.kafka.cluster.Topics;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.stream.job.JobClients;
import dev.botsieve.wire.serde.WireFormat;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;

/**
 * What Botsieve would cost if reading and classifying were free. Its records have the size, the
 * topics and the keys of real verdicts, and go through the job's own clients. But it classifies
 * only its first requests, and gives their verdicts to the others by turns.
 */
public final class PreparedJob extends ContextualProcessor<byte[], byte[], byte[], Sent> {
  private static final int SAMPLE = 1_000;

  /** The magic byte and the schema's id. */
  private static final int FRAME = 5;

  /** What a verdict has before and after its request, and where else it goes. */
  private record Prepared(
      RequestEvent request, byte[] frame, byte[] ending, String handlerTopic, byte[] key) {}

  private final List<Prepared> sample = new ArrayList<>();
  private final Topics topics;
  private final String classified;
  private final Coders coders;
  private final boolean classifying;
  private int seen;

  /**
   * Also classifies one of those requests for each record: what Botsieve would cost if Avro were
   * free, and no agent were ever new.
   */
  public static final class Classifying {
    private Classifying() {}

    public static void main(String[] args) {
      start(args, true);
    }
  }

  private PreparedJob(Topics topics, WireFormat wire, boolean classifying) {
    this.classifying = classifying;
    this.topics = topics;
    classified = topics.classified();
    coders = new Coders(topics, wire);
  }

  public static void main(String[] args) {
    start(args, false);
  }

  private static void start(String[] args, boolean classifying) {
    Settings settings = Stage.settings(List.of(args));
    Topics topics = new Topics(settings);
    WireFormat wire = WireFormat.open(settings);
    var bytes = Serdes.ByteArray();
    StreamsBuilder builder = new StreamsBuilder();
    builder.stream(topics.requests(), Consumed.with(bytes, bytes))
        .process(() -> new PreparedJob(topics, wire, classifying))
        .to((key, each, context) -> each.topic(), Produced.with(bytes, Sent.SERDE));
    CopyJob.start(
        builder,
        settings,
        (topology, properties) -> new KafkaStreams(topology, properties, JobClients.of(topics)));
  }

  @Override
  public void process(Record<byte[], byte[]> record) {
    if (sample.size() < SAMPLE) {
      sample.add(prepare(record));
    }
    Prepared verdict = sample.get(seen++ % SAMPLE);
    RecordMetadata place = context().recordMetadata().orElseThrow();
    byte[] id = (place.topic() + "-" + place.partition() + "-" + place.offset()).getBytes(UTF_8);
    byte[] request = record.value();
    // The request's first field is a null, and becomes the id, as a short string in its union.
    byte[] value =
        ByteBuffer.allocate(request.length + 1 + id.length + verdict.ending.length)
            .put(verdict.frame)
            .put((byte) 2)
            .put((byte) (2 * id.length))
            .put(id)
            .put(request, FRAME + 1, request.length - FRAME - 1)
            .put(verdict.ending)
            .array();
    context().forward(record.withValue(new Sent(classified, value)));
    boolean dispatched =
        classifying
            ? Workload.CLASSIFIER.classify(verdict.request).getHandler() != null
            : verdict.handlerTopic != null;
    if (dispatched) {
      context()
          .forward(record.withKey(verdict.key).withValue(new Sent(verdict.handlerTopic, value)));
    }
  }

  private Prepared prepare(Record<byte[], byte[]> record) {
    ClassifiedEvent event = Workload.CLASSIFIER.classify(coders.read(record));
    byte[] whole = coders.write(record, event);
    return new Prepared(
        event.getRequest(),
        Arrays.copyOf(whole, FRAME),
        Arrays.copyOfRange(whole, record.value().length, whole.length),
        event.getHandler() == null ? null : topics.verdicts(event.getHandler()),
        Objects.requireNonNullElse(event.getBotId(), event.getClientIp()).getBytes(UTF_8));
  }
}
