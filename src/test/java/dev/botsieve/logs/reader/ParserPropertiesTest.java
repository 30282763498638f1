package dev.botsieve.logs.reader;

import static dev.botsieve.logs.reader.LogSamples.entries;
import static dev.botsieve.logs.reader.LogSamples.parse;
import static dev.botsieve.logs.reader.LogSamples.requests;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.logs.framing.JsonDocument;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.wire.json.PlainJson;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;

class ParserPropertiesTest {
  /** What a client can send, rich in the characters that the formats give a meaning. */
  @Provide
  Arbitrary<String> text() {
    return Arbitraries.of(
            "\"",
            "\\",
            " ",
            "] \"",
            " [",
            "\" \"",
            "\\x22",
            "%20",
            "+",
            ",",
            "{",
            "}",
            "|",
            "-",
            "\t",
            "\n",
            "é",
            "😀",
            "Probe/1",
            "10.0.0.9",
            ": ",
            "#")
        .list()
        .ofMaxSize(8)
        .map(parts -> "a" + String.join("", parts) + "z");
  }

  @Provide
  Arbitrary<String> damaged() {
    var records = Arbitraries.of(LogSamples.records()).map(LogSamples.Sample::text);
    var places = Arbitraries.integers().between(0, 400);
    return Combinators.combine(records, places, places, text())
        .as(
            (record, from, to, text) ->
                record.substring(0, from % record.length())
                    + text.replace("\n", "")
                    + record.substring(to % record.length()));
  }

  @Property(seed = "1", tries = 300)
  void noTextOfAClientsShiftsAFieldOfACombinedLine(
      @ForAll("text") String user,
      @ForAll("text") String referrer,
      @ForAll("text") String agent,
      @ForAll boolean apache)
      throws Exception {
    String line =
        "192.0.2.1 - %s [05/Mar/2024:10:00:00 +0000] \"GET /%s HTTP/1.1\" 200 5 \"%s\" \"%s\""
            .formatted(
                escaped(user, apache),
                escaped(agent, apache),
                escaped(referrer, apache),
                escaped(agent, apache));

    RequestEvent event = parse(line);

    assertThat(event)
        .as(line)
        .extracting("ip", "forwardedFor", "host", "path", "status", "referrer", "userAgent")
        .containsExactly("192.0.2.1", null, null, "/" + agent, 200, referrer, agent);
  }

  @Property(seed = "2", tries = 200)
  void anAgentSurvivesEachFormatsEscaping(@ForAll("text") String agent) throws Exception {
    String nginx = escaped(agent, false);
    String balancer = "2024-03-05T10:00:00Z b 192.0.2.1:5 - 0 0 0 200 200 0 5 \"GET / HTTP/1.1\" ";
    String encoded = URLEncoder.encode(agent + " .", UTF_8).replace("+", "%20");

    assertThat(parse("{\"http_user_agent\":\"" + nginx + "\"}").getUserAgent()).isEqualTo(agent);
    assertThat(parse(balancer + '"' + nginx + "\" - -").getUserAgent()).isEqualTo(agent);
    assertThat(parse('"' + nginx + "\" ::1", "log.format", "\"$http_user_agent\" $remote_addr"))
        .extracting("userAgent", "ip")
        .containsExactly(agent, "::1");
    assertThat(requests(entries("ua,ip\n\"" + agent.replace("\"", "\"\"") + "\",::1")))
        .containsExactly(Map.of("userAgent", agent, "ip", "::1"));
    assertThat(
            requests(entries("#Fields: x-edge-location c-ip cs(User-Agent)\nF\t::1\t" + encoded)))
        .containsExactly(Map.of("userAgent", agent + " .", "ip", "::1"));
  }

  @Property(seed = "3", tries = 200)
  void whatIsPublishedAsJsonIsReadBackUnchanged(
      @ForAll("text") String text, @ForAll int millis, @ForAll boolean withAttribute)
      throws Exception {
    RequestEvent event =
        RequestEvent.newBuilder()
            .setTime(Instant.ofEpochMilli(millis))
            .setIp(text)
            .setUserAgent(text)
            .setUserId("-")
            .setPath(text)
            .setAttributes(withAttribute ? Map.of(text, text) : Map.of())
            .build();

    assertThat(new RecordParser(LogOptions.defaults()).parse(PlainJson.write(event)))
        .isEqualTo(event);
  }

  @Property(seed = "4", tries = 200)
  void everyLineHasItsEntryHoweverDamaged(
      @ForAll @Size(max = 20) List<@From("damaged") String> lines) throws Exception {
    String log = LogSamples.COMBINED + "\n" + String.join("\n", lines) + "\n" + LogSamples.COMBINED;

    List<LogEntry> entries = entries(log);

    List<Long> numbers = entries.stream().map(LogEntry::line).toList();
    List<String> texts = log.lines().toList();
    assertThat(numbers).isSorted();
    assertThat(numbers.stream().distinct())
        .isEqualTo(LongStream.rangeClosed(1, texts.size()).boxed().toList());
    assertThat(numbers)
        .as("only JSON can be a batch, with an entry for each element")
        .filteredOn(number -> !JsonDocument.isJson(texts.get((int) (number - 1)).strip()))
        .doesNotHaveDuplicates();
    assertThat(entries).last().isInstanceOf(LogEntry.Request.class);
  }

  private static String escaped(String text, boolean apache) {
    StringBuilder escaped = new StringBuilder();
    for (byte b : text.getBytes(UTF_8)) {
      boolean special = b == '"' || b == '\\';
      if (special && apache) {
        escaped.append('\\').append((char) b);
      } else if (special || b < ' ') {
        escaped.append("\\x%02X".formatted(b));
      } else {
        escaped.append((char) b);
      }
    }
    return escaped.toString();
  }
}
