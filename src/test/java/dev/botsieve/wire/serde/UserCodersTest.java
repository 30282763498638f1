package dev.botsieve.wire.serde;

import static dev.botsieve.wire.serde.Samples.headers;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.botsieve.BotsieveException;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.schema.Verdict;
import dev.botsieve.wire.json.MalformedRecordException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.util.Map;
import java.util.TreeMap;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericContainer;
import org.apache.avro.generic.GenericRecordBuilder;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.util.ClassSecurityValidator;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class UserCodersTest {
  /** Writes the configuration that it was given. */
  public static final class Echo implements Serializer<Object> {
    private String config;

    @Override
    public void configure(Map<String, ?> given, boolean isKey) {
      config = new TreeMap<>(given).toString();
    }

    @Override
    public byte[] serialize(String topic, Object record) {
      return config.getBytes(UTF_8);
    }
  }

  /** Writes generated records as Confluent's does, with a writer that looks their class up. */
  public static final class ByAvro implements Serializer<Object> {
    @Override
    public void configure(Map<String, ?> given, boolean isKey) {
      if (given.containsKey("fail")) {
        throw new IllegalArgumentException("bad URL " + given.get("schema.registry.url"));
      }
    }

    @Override
    public byte[] serialize(String topic, Object record) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try {
        if (topic.equals("no token")) {
          throw new IOException("the token endpoint answered 503");
        }
        new SpecificDatumWriter<>(((GenericContainer) record).getSchema())
            .write(record, EncoderFactory.get().directBinaryEncoder(bytes, null));
      } catch (IOException e) {
        throw new SerializationException(e);
      }
      return bytes.toByteArray();
    }
  }

  /** Has the getters of Confluent's RestClientException. */
  public static final class HttpFault extends Exception {
    private final int code;

    HttpFault(int code) {
      this.code = code;
    }

    public int getStatus() {
      return code < 1000 ? code : code / 100;
    }

    public int getErrorCode() {
      return code;
    }
  }

  /** Does what the topic's name says. */
  public static final class Scripted implements Deserializer<Object> {
    private static final Schema SCHEMA =
        new Schema.Parser().parse(Samples.record("{'name':'time','type':'long'}"));

    private boolean closed;

    @Override
    public void close() {
      closed = true;
    }

    @Override
    public Object deserialize(String topic, byte[] value) {
      if (closed) {
        throw new IllegalStateException("no client");
      }
      try {
        return switch (topic) {
          case "generic" -> new GenericRecordBuilder(SCHEMA).set("time", 1000L).build();
          case "generated" -> Samples.verdict();
          case "text" -> "not a record";
          case "down" -> throw new SerializationException(new ConnectException("refused"));
          default -> throw new SerializationException(new HttpFault(Integer.parseInt(topic)));
        };
      } catch (MalformedRecordException e) {
        throw new AssertionError(e);
      }
    }
  }

  private final WireFormat format =
      Samples.open(
          "schema.registry.url", "https://registry.example",
          "basic.auth.user.info", "a:b",
          "avro.serializer", Echo.class.getName(),
          "avro.deserializer", Scripted.class.getName(),
          "avro.config.auto.register.schemas", "false");

  private RequestEvent read(String topic) throws MalformedRecordException {
    return format.reader(RequestEvent.class).read(topic, headers(), new byte[5]);
  }

  @Test
  void configuresTheSerializerWithOurSettingsUnderThePassedOnes() throws Exception {
    format.prepare(Map.of("a", RequestEvent.getClassSchema()));

    assertThat(format.writer(RequestEvent.class).write("a", headers(), Samples.request()))
        .asString(UTF_8)
        .contains("schema.registry.url=https://registry.example", "auto.register.schemas=false")
        .contains("basic.auth.credentials.source=USER_INFO", "basic.auth.user.info=a:b");
  }

  @Test
  void makesAvroTrustOurRecordsAndNothingElse() throws Exception {
    var writer =
        Samples.open("avro.serializer", ByAvro.class.getName()).writer(ClassifiedEvent.class);

    assertThat(writer.write("a", headers(), Samples.verdict()))
        .isEqualTo(
            new AvroOutput(ClassifiedEvent.getClassSchema())
                .encode(new byte[0], Samples.verdict()));
    assertThat(ClassSecurityValidator.getGlobal().isTrusted(Verdict.class)).isTrue();
    assertThat(ClassSecurityValidator.getGlobal().isTrusted(RequestEvent.Builder.class)).isFalse();
    assertThat(ClassSecurityValidator.getGlobal().isTrusted(WireFormat.class)).isFalse();
    assertThatThrownBy(() -> writer.write("no token", headers(), Samples.verdict()))
        .hasCauseInstanceOf(RegistryOutage.class);
  }

  @Test
  void doesNotRepeatAPasswordThatTheClassQuotes() {
    assertThatThrownBy(
            () ->
                Samples.open(
                    "avro.serializer", ByAvro.class.getName(),
                    "avro.config.fail", "true",
                    "schema.registry.url", "https://app:hush@hush@registry.example"))
        .hasMessageEndingWith("bad URL https://registry.example");
  }

  @Test
  void resolvesWhateverRecordTheDeserializerReturns() throws Exception {
    assertThat(read("generic").getTime()).isEqualTo("1970-01-01T00:00:01Z");
    assertThat(format.reader(ClassifiedEvent.class).read("generated", headers(), new byte[5]))
        .isEqualTo(Samples.verdict());
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "40403"})
  void rejectsBadData(String topic) {
    assertThatThrownBy(() -> read(topic)).isInstanceOf(MalformedRecordException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"down", "404", "50001"})
  void doesNotBlameTheRecordForAnOutage(String topic) {
    assertThatThrownBy(() -> read(topic))
        .isInstanceOf(BotsieveException.class)
        .hasMessageStartingWith("avro.deserializer got no answer");
  }

  @Test
  void doesNotBlameTheRecordForAFailureOfAClosedDeserializer() {
    format.close();

    assertThatThrownBy(() -> read("generic"))
        .isInstanceOf(BotsieveException.class)
        .hasMessage("avro.deserializer is closed: no client");
  }

  @Test
  void namesAClassThatItCannotUse() {
    assertThatThrownBy(() -> Samples.open("avro.serializer", "example.Absent"))
        .hasMessageContainingAll("avro.serializer", "example.Absent", "class path");
    assertThatThrownBy(() -> Samples.open("avro.deserializer", Echo.class.getName()))
        .hasMessageContaining("not a Kafka Deserializer");
  }
}
