package dev.botsieve.wire.serde;

import static dev.botsieve.wire.serde.Samples.encode;
import static dev.botsieve.wire.serde.Samples.record;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.botsieve.schema.BotDefinition;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.Identity;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.schema.Verdict;
import dev.botsieve.wire.json.MalformedRecordException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResolutionTest {
  private static <T extends SpecificRecord> T read(String schema, byte[] data, Class<T> type)
      throws MalformedRecordException {
    return read(new Schema.Parser().parse(schema), data, type);
  }

  private static <T extends SpecificRecord> T read(Schema schema, byte[] data, Class<T> type)
      throws MalformedRecordException {
    AvroSource source =
        (topic, headers, value, input) -> {
          input.reset(value, 5);
          return Optional.of(schema);
        };
    return new ResolvingReader<>(type, new Unframing(source, new Retries()))
        .read("a", Samples.headers(), Samples.framed(1, data));
  }

  private static <T extends SpecificRecord> T read(String fields, String json, Class<T> type)
      throws Exception {
    return read(record(fields), encode(record(fields), json), type);
  }

  @Test
  void readsAUsersOwnSchemaWithOtherNamesTypesOrderAndFields() throws Exception {
    RequestEvent event =
        read(
            """
            {'name':'cart','type':{'type':'map','values':{'type':'array','items':'double'}}},
            {'name':'userId','type':'long'}, {'name':'ip','type':'bytes'},
            {'name':'method','type':{'type':'enum','name':'M','symbols':['GET','PUT']}},
            {'name':'status','type':'long'}, {'name':'bytes','type':['int','null']},
            {'name':'attributes','type':['null',{'type':'map','values':'string'}]}""",
            """
            {'cart':{'a':[1.5]},'userId':42,'ip':'192.0.2.1','method':'PUT','status':404,
             'bytes':{'int':7},'attributes':null}""",
            RequestEvent.class);

    RequestEvent expected = new RequestEvent();
    expected.setUserId("42");
    expected.setIp("192.0.2.1");
    expected.setMethod("PUT");
    expected.setStatus(404);
    expected.setBytes(7L);
    expected.setAttributes(Map.of());
    expected.setHeaders(Map.of());
    assertThat(event).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'long'                                                 | 1769817600001
          {'type':'long','logicalType':'timestamp-micros'}       | 1769817600001999
          {'type':'long','logicalType':'timestamp-nanos'}        | 1769817600001999999
          {'type':'long','logicalType':'local-timestamp-millis'} | 1769817600001
          'string'                                               | '2026-01-31T01:00:00.001+01:00'
          """)
  void convertsATimeFromItsUnit(String type, String value) throws Exception {
    assertThat(
            read(
                    "{'name':'time','type':" + type + "}",
                    "{'time':" + value + "}",
                    RequestEvent.class)
                .getTime())
        .isEqualTo("2026-01-31T00:00:00.001Z");
  }

  @Test
  void readsANewerSymbolAsTheDefault() throws Exception {
    ClassifiedEvent event =
        read(
            """
            {'name':'request','type':{'type':'record','name':'R','fields':[{'name':'ip','type':'string'}]}},
            {'name':'verdict','type':{'type':'enum','name':'V','symbols':['BOT','CYBORG']}},
            {'name':'identity','type':'string'}""",
            "{'request':{'ip':'a'},'verdict':'CYBORG','identity':'VERIFIED'}",
            ClassifiedEvent.class);

    assertThat(event.getVerdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(event.getIdentity()).isEqualTo(Identity.VERIFIED);
  }

  @Test
  void fillsInWhatAnOlderSchemaLacksUnlessItIsRequired() throws Exception {
    assertThat(
            read("{'name':'botId','type':'string'}", "{'botId':'a'}", BotDefinition.class)
                .getRangesIdentify())
        .isTrue();
    assertThatThrownBy(
            () -> read("{'name':'url','type':'string'}", "{'url':'a'}", BotDefinition.class))
        .hasMessage("field 'botId' is required");
  }

  @Test
  void ignoresTheClassesThatAWritersSchemaNames() throws Exception {
    String type = "{'type':'string','java-class':'java.math.BigDecimal'}";
    String schema = record("{'name':'ip','type':%s},{'name':'x','type':%1$s}".formatted(type));

    assertThat(read(schema, HexFormat.of().parseHex("02610262"), RequestEvent.class).getIp())
        .isEqualTo("a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ip         | 'string'                            | 8080808008             | claims 1073741824 bytes where 0 are left
          ip         | 'string'                            | 01                     | claims -1 bytes
          ip         | 'string'                            | ``                     | ends too soon
          ip         | 'string'                            | 000000                 | 2 bytes after its last field
          ip         | ['null','string']                   | 04                     | picks choice 2
          ip         | 'boolean'                           | 00                     | field 'ip': expected string, but the writer's schema has boolean
          status     | 'long'                              | 8080808020             | where a 32-bit number belongs
          bytes      | 'long'                              | ffffffffffffffffffff01 | more than 64 bits
          time       | 'long'                              | feffffffffffffffff01   | outside the years 1 to 9999
          attributes | {'type':'map','values':'string'}    | 8080808008             | claims more values
          attributes | {'type':'map','values':'string'}    | ffffffffffffffffff0100 | claims more values
          other      | {'type':'array','items':'null'}     | 808080800800           | claims more values
          other      | {'type':'fixed','name':'F','size':2000000000} | 00           | claims 2000000000 bytes
          other      | 'Hit'                               | 00                     | nested more than 64 deep
          """)
  void refusesBadData(String field, String type, String hex, String cause) {
    String schema =
        record("{'name':'host','type':'null'},{'name':'%s','type':%s}".formatted(field, type));

    assertThatThrownBy(() -> read(schema, HexFormat.of().parseHex(hex), RequestEvent.class))
        .isInstanceOf(MalformedRecordException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void refusesASchemaThatMakesBillionsOfValuesFromNoBytes() {
    String type = "{'type':'record','name':'R0','fields':[]}";
    for (int i = 1; i <= 40; i++) {
      type =
          "{'type':'record','name':'R%d','fields':[{'name':'a','type':%s},{'name':'b','type':'R%d'}]}"
              .formatted(i, type, i - 1);
    }
    String schema = record("{'name':'ip','type':'null'},{'name':'x','type':" + type + "}");

    assertThatThrownBy(() -> read(schema, new byte[0], RequestEvent.class))
        .hasMessageContaining("claims more values");
  }

  @Test
  void refusesWhatIsNotARecordOfThisKind() {
    assertThatThrownBy(
            () -> read(record("{'name':'x','type':'int'}"), new byte[1], RequestEvent.class))
        .hasMessage("the writer's schema 'Hit' has none of the fields of RequestEvent");
    assertThatThrownBy(() -> read("\"int\"", new byte[1], RequestEvent.class))
        .hasMessage("expected record, but the writer's schema has int");
    assertThatThrownBy(() -> read("\"null\"", new byte[0], RequestEvent.class))
        .hasMessage("the Avro record is a null");
  }

  @Test
  void readsABlockThatStatesItsSize() throws Exception {
    String schema = record("{'name':'attributes','type':{'type':'map','values':'string'}}");

    assertThat(
            read(schema, HexFormat.of().parseHex("01080261026200"), RequestEvent.class)
                .getAttributes())
        .isEqualTo(Map.of("a", "b"));
  }

  @Test
  void refusesEveryTruncation() throws Exception {
    Schema schema = ClassifiedEvent.getClassSchema();
    byte[] whole = new AvroOutput(schema).encode(new byte[0], Samples.verdict());
    for (int length = 0; length < whole.length; length++) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(schema, part, ClassifiedEvent.class))
          .isInstanceOf(MalformedRecordException.class);
    }
  }

  @Property(seed = "1", tries = 2000)
  void aDamagedRecordIsRefusedOrCanBeWrittenAgain(
      @ForAll @IntRange(max = 999) int place, @ForAll byte damage) throws Exception {
    Schema schema = ClassifiedEvent.getClassSchema();
    AvroOutput output = new AvroOutput(schema);
    byte[] data = output.encode(new byte[0], Samples.verdict());
    data[place % data.length] = damage;
    ClassifiedEvent event;
    try {
      event = read(schema, data, ClassifiedEvent.class);
    } catch (MalformedRecordException e) {
      assertThat(e).hasMessageMatching("(the Avro record|field) .*");
      return;
    }
    assertThat(read(schema, output.encode(new byte[0], event), ClassifiedEvent.class))
        .isEqualTo(event);
  }
}
