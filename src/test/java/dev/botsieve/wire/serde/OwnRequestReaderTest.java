package dev.botsieve.wire.serde;

import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.base.input.RecentTexts;
import dev.botsieve.classify.privacy.AddressMask;
import dev.botsieve.classify.recognition.Classifier;
import dev.botsieve.kafka.cluster.Sandbox;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.wire.json.GeneratedRecords;
import dev.botsieve.wire.json.MalformedRecordException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnRequestReaderTest {
  private static final Schema OURS = RequestEvent.getClassSchema();
  private static final byte[] NO_PREFIX = {};

  private final Random random = new Random(19);
  private final AvroOutput verdicts = new AvroOutput(ClassifiedEvent.getClassSchema());

  @ParameterizedTest
  @ValueSource(ints = {15, 16})
  void wholeOrDamagedBytesReadAsByTheGeneralRules(int fields) {
    Schema written = withFirst(fields);
    ValueReader general = Resolution.of(written, OURS, "");
    var own = new OwnRequestReader(written, new RecentTexts());
    int refused = 0;

    assertThat(OwnRequestReader.reads(written)).isTrue();
    for (int i = 0; i < 4000; i++) {
      byte[] bytes = new AvroOutput(written).encode(NO_PREFIX, request());
      if (i % 4 == 1) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      } else if (i % 4 == 2) {
        bytes = Arrays.copyOf(bytes, random.nextInt(bytes.length + 2));
      }
      Object expected = outcome(general, bytes);
      assertThat(outcome(own, bytes)).isEqualTo(expected);
      refused += expected instanceof String ? 1 : 0;
    }
    assertThat(refused).isBetween(500, 2000);
  }

  @Test
  void aVerdictIsTheSameWithTheRequestsBytesTakenOver() {
    var own = new OwnRequestReader(OURS, new RecentTexts());
    var spliced = new VerdictOutput();
    for (int i = 0; i < 1000; i++) {
      ClassifiedEvent event = filled(new ClassifiedEvent());
      RequestEvent request =
          (RequestEvent) outcome(own, new AvroOutput(OURS).encode(NO_PREFIX, request()));
      request.setEventId("filled in");
      request.setTime(Instant.EPOCH);
      request.setHeaders(i % 2 == 0 ? Map.of() : request.getHeaders());
      event.setRequest(request);

      assertThat(own.verbatim()).isNotNull();
      assertThat(spliced.encode(NO_PREFIX, event, own.verbatim()))
          .isEqualTo(verdicts.encode(NO_PREFIX, event));
    }
  }

  @Test
  void aCopyAndMendedTextAreWrittenAnew() {
    var own = new OwnRequestReader(OURS, new RecentTexts());
    RequestEvent sent = RequestEvent.newBuilder().setIp("192.0.2.77").setPath("/~").build();
    byte[] bytes = new AvroOutput(OURS).encode(NO_PREFIX, sent);
    RequestEvent read = (RequestEvent) outcome(own, bytes);

    assertThat(own.verbatim().areOf(read)).isTrue();
    assertThat(own.verbatim().areOf(RequestEvent.newBuilder(read).build())).isFalse();

    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = bytes[i] == '~' ? (byte) 0xff : bytes[i];
    }
    assertThat(((RequestEvent) outcome(own, bytes)).getPath())
        .isEqualTo("/" + AvroInput.REPLACEMENT);
    assertThat(own.verbatim()).isNull();
  }

  @Test
  void aMaskedVerdictHasNoneOfTheBytesThatCame() throws Exception {
    Sandbox sandbox = new Sandbox().set("privacy.mask-addresses", "true");
    String topic = sandbox.topics().requests();
    try (WireFormat wire = WireFormat.open(sandbox.settings())) {
      RequestEvent sent = RequestEvent.newBuilder().setIp("192.0.2.77").build();
      byte[] value = wire.writer(RequestEvent.class).write(topic, Samples.headers(), sent);
      RecordReader<RequestEvent> reader = wire.requestReader(text -> sent, false);
      ClassifiedEvent whole =
          Classifier.of(sandbox.settings(), List.of())
              .classify(reader.read(topic, Samples.headers(), value));
      ClassifiedEvent masked = new AddressMask(sandbox.settings()).apply(whole).event();

      assertThat(reader.verbatim()).isNotNull();
      assertThat(
              wire.writer(ClassifiedEvent.class)
                  .write(
                      sandbox.topics().classified(), Samples.headers(), masked, reader.verbatim()))
          .asString()
          .contains("192.0.2.0")
          .doesNotContain("192.0.2.77");
    }
  }

  @Test
  void aSchemaThatDiffersInAnyWayIsLeftToTheGeneralRules() {
    String ours = OURS.toString();
    for (String other :
        List.of(
            ours.replace("timestamp-millis", "timestamp-micros"),
            ours.replace("\"name\":\"host\"", "\"name\":\"site\""),
            ours.replace("[\"null\",\"int\"]", "[\"null\",\"long\"]"),
            withFirst(13).toString())) {
      assertThat(OwnRequestReader.reads(new Schema.Parser().parse(other))).as(other).isFalse();
    }
  }

  private static Schema withFirst(int fields) {
    return Schema.createRecord(
        OURS.getName(),
        null,
        OURS.getNamespace(),
        false,
        OURS.getFields().stream().limit(fields).map(f -> new Schema.Field(f, f.schema())).toList());
  }

  /** The request, or why there is none. */
  private static Object outcome(ValueReader reader, byte[] bytes) {
    AvroInput input = new AvroInput();
    input.reset(bytes, 0);
    try {
      return input.readRecord(reader);
    } catch (MalformedRecordException e) {
      return e.getMessage();
    }
  }

  private RequestEvent request() {
    return filled(RequestEvent.newBuilder().build());
  }

  /** Any field of the schema may be set, so a new one cannot be overlooked. */
  private <T extends SpecificRecord> T filled(T record) {
    for (Schema.Field field : record.getSchema().getFields()) {
      String text = field.name() + " ä🕷 ".repeat(random.nextInt(3)) + random.nextInt(9);
      Schema type = GeneratedRecords.withoutNull(field.schema());
      Object value =
          switch (type.getType()) {
            case STRING -> text;
            case INT -> random.nextInt();
            case BOOLEAN -> random.nextBoolean();
            case ENUM ->
                GeneratedRecords.constants(type).get(random.nextInt(type.getEnumSymbols().size()));
            case ARRAY -> List.of(text, "more");
            case MAP -> Map.of("name", text);
            case RECORD -> request();
            default ->
                type.getLogicalType() == null
                    ? (Object) random.nextLong()
                    : Instant.ofEpochMilli(random.nextLong(1L << 41));
          };
      if (random.nextBoolean()
          || (!field.schema().isNullable() && record.get(field.pos()) == null)) {
        record.put(field.pos(), value);
      }
    }
    return record;
  }
}
