package dev.botsieve.wire.serde;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.botsieve.base.input.RecentTexts;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.wire.json.GeneratedRecords;
import dev.botsieve.wire.json.MalformedRecordException;
import dev.botsieve.wire.json.PlainJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads and writes the values of Kafka records. It is thread-safe; its readers and writers are not.
 *
 * <p>Bad data is a {@link MalformedRecordException}. Trouble with the registry never is: it is a
 * {@link dev.botsieve.BotsieveException} after a few quick tries, or, after {@link
 * #waitOutOutages}, a wait.
 */
public final class WireFormat implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(WireFormat.class);

  private final Retries retries = new Retries();
  private final MissingFields missingFields = new MissingFields();

  /** Shared by all readers, so that an agent is one string whichever partition it came in. */
  private final RecentTexts agents = new RecentTexts();

  private final boolean writesAvro;
  private final boolean hasRegistry;
  private final WriterSchemas schemas;
  private final Registrations registrations;
  private final UserCoders userCoders;
  private final Unframing unframing;

  private WireFormat(Settings settings) {
    writesAvro = settings.get(SerdeSettings.OUTPUT_FORMAT) == OutputFormat.AVRO;
    hasRegistry = writesAvro || settings.isSet(SerdeSettings.REGISTRY_URL);
    RegistryConnection registry = new RegistryConnection(settings);
    schemas = new WriterSchemas(registry, System::nanoTime);
    registrations = new Registrations(registry, schemas, retries, settings);
    userCoders = new UserCoders(settings, retries, schemas);
    unframing = new Unframing(userCoders.source().orElse(this::unframe), retries);
  }

  /** Contacts nothing. With JSON output and no registry URL given, nothing ever will. */
  public static WireFormat open(Settings settings) {
    return new WireFormat(settings);
  }

  /**
   * Gets the id of each output topic's schema at start-up. A user's own serializer may have
   * credentials that we lack, so that is left to it.
   *
   * @throws dev.botsieve.BotsieveException naming the registry, the cause and the remedy
   */
  public void prepare(Map<String, Schema> topics) {
    if (writesAvro && userCoders.writer().isEmpty()) {
      topics.forEach(registrations::idOf);
    }
  }

  /**
   * Checks at start-up, after {@link #prepare}, that the registry answers, and warns of each topic
   * whose subject we may not read. That is no failure, since the topic may never hold Avro.
   *
   * @throws dev.botsieve.BotsieveException naming the registry, the cause and the remedy
   */
  public void prepareToRead(List<String> topics) {
    if (!hasRegistry || userCoders.source().isPresent()) {
      return;
    }
    for (String topic : topics) {
      if (retries.run(
          "the subject of " + topic, () -> schemas.isForbidden(topic, registrations.hasAny()))) {
        LOG.warn(
            "the schema registry does not let us read the subject {}. Grant that, or a record on {}"
                + " whose schema is refused will stall the job",
            RegistryConnection.subjectOf(topic),
            topic);
      }
    }
  }

  /**
   * From now on, reads and writes block for as long as the registry is out. {@link #close} or an
   * interrupt ends the wait with a {@link dev.botsieve.BotsieveException}.
   */
  public void waitOutOutages() {
    retries.makeEndless();
  }

  /** What blocked threads wait for: a schema's id, and the place of the record that has it. */
  public List<String> stalls() {
    return retries.stalls();
  }

  /** Whether the record claims to be Avro, by a schema id header or the value's first byte. */
  public static boolean isAvro(Headers headers, byte[] value) {
    return SchemaId.isPresent(headers, value);
  }

  /** A key as text. Null if there is none, if it is not UTF-8, or if it has a schema. */
  public static @Nullable String keyText(Headers headers, byte @Nullable [] key) {
    if (key == null || SchemaId.isInKey(headers, key)) {
      return null;
    }
    String text = new String(key, UTF_8);
    return Arrays.equals(text.getBytes(UTF_8), key) ? text : null;
  }

  /** Removes the header that names the schema of the value, for a record that gets a new value. */
  public static void stripSchemaHeaders(Headers headers) {
    if (headers.lastHeader(SchemaId.HEADER) != null) {
      headers.remove(SchemaId.HEADER);
    }
  }

  public <T extends SpecificRecord> RecordReader<T> reader(Class<T> type) {
    return new ResolvingReader<>(type, unframing);
  }

  /**
   * Reads text with the parser, and so too Avro whose fields have other names than ours.
   *
   * @param mapped whether the user has told the parser where a field is
   */
  public RecordReader<RequestEvent> requestReader(RequestText parser, boolean mapped) {
    return new RequestReader(unframing, parser, mapped, missingFields, agents);
  }

  /** Avro schemas are registered under the subject {@code <topic>-value}. */
  public <T extends SpecificRecord> RecordWriter<T> writer(Class<T> type) {
    return writesAvro
        ? userCoders
            .<T>writer()
            .orElseGet(() -> new FramingWriter<>(GeneratedRecords.schema(type), registrations))
        : new JsonWriter<>();
  }

  /** Any Avro record, by its writer's schema, or any JSON, as one line of plain JSON. */
  public byte[] toJson(String topic, Headers headers, byte[] value)
      throws MalformedRecordException {
    AvroInput input = new AvroInput();
    Optional<Schema> written = unframing.open(topic, -1, -1, headers, value, input);
    if (written.isPresent()) {
      return AvroAsJson.of(written.get(), input, AvroAsJson.Bytes.BASE64);
    }
    try {
      return PlainJson.mapper().writeValueAsBytes(PlainJson.parse(input.data()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Ends any wait for the registry. May be called from any thread. */
  @Override
  public void close() {
    retries.close();
    userCoders.close();
  }

  private Optional<Schema> unframe(String topic, Headers headers, byte[] value, AvroInput input)
      throws MalformedRecordException, RegistryOutage {
    if (!hasRegistry) {
      throw new MalformedRecordException(
          "the record is Avro, which cannot be read without a registry: set schema.registry.url");
    }
    SchemaId id = SchemaId.of(headers, value);
    input.reset(value, SchemaId.dataStart(headers, value));
    return schemas.find(topic, id);
  }
}
