package dev.botsieve.logs.reader;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.botsieve.base.input.Compression;
import dev.botsieve.base.input.Encoding;
import dev.botsieve.base.settings.SettingException;
import dev.botsieve.base.text.Printable;
import dev.botsieve.logs.fields.UnreadableException;
import dev.botsieve.logs.reader.LogSamples.Sample;
import dev.botsieve.logs.values.DateOrder;
import dev.botsieve.logs.values.Timestamps;
import dev.botsieve.schema.RequestEvent;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Jazzer's targets. The name keeps them out of the usual test run, where Jazzer's agent would slow
 * every other test: {@link ParserFuzzSeedsTest} stands in. Each is fuzzed in a run of its own, as
 * Jazzer requires:
 *
 * <pre>
 * for target in aLine json aTable aFile aFormat aTime; do
 *   JAZZER_FUZZ=1 mvn -Dquick test -Dtest="ParserFuzzing#$target*" \
 *     -Djazzer.instrument='dev.botsieve.**' -Djazzer.internal.basedir=target || break
 * done
 * </pre>
 */
class ParserFuzzing {
  private static final String DURATION = "20s";
  private static final LogOptions AUTO = LogOptions.defaults();

  static Stream<byte[]> lineSeeds() {
    return bytes(LogSamples.records().stream().map(Sample::text).filter(t -> !t.startsWith("{")));
  }

  static Stream<byte[]> jsonSeeds() {
    return bytes(LogSamples.records().stream().map(Sample::text).filter(t -> t.startsWith("{")));
  }

  static Stream<byte[]> tableSeeds() {
    return bytes(Stream.of(LogReaderTest.W3C, LogReaderTest.CSV));
  }

  static Stream<byte[]> fileSeeds() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(LogSamples.COMBINED.getBytes(UTF_8));
    }
    String array = LogReaderTest.ARRAY;
    return Stream.of(array.getBytes(UTF_8), array.getBytes(UTF_16), packed.toByteArray());
  }

  static Stream<byte[]> templateSeeds() {
    return bytes(
        Stream.of(
            "%h %l %u %t \"%r\" %>s %b \"%{Referer}i\" \"%{User-Agent}i\"\n" + LogSamples.COMBINED,
            "%a %{%F %T}t %U%q %{User-Agent}i %s\n::1 2024-03-05 10:00:00 /a?b Probe (x) 200",
            "log_format a '$remote_addr:$remote_port $host$uri $request';\n::1:5 h/a GET / HTTP/1"));
  }

  static Stream<byte[]> timeSeeds() {
    return bytes(
        Stream.of(
            "05/Mär/2024:11:00:00 +0100\n05/Mär/2024:11:00:07 +0100",
            "2024-03-05T10:00:00.5+01:00\n1709632800.25\n3/15/24 8:00 PM\n20240305100000"));
  }

  /** Common and combined, AWS, HAProxy, W3C without its header, and the prefixes. */
  @MethodSource("lineSeeds")
  @FuzzTest(maxDuration = DURATION)
  void aLineIsARequestOrHasACause(byte[] record) {
    check(record, AUTO);
  }

  @MethodSource("jsonSeeds")
  @FuzzTest(maxDuration = DURATION)
  void jsonIsARequestOrHasACause(byte[] record) {
    check(record, AUTO);
  }

  @MethodSource("tableSeeds")
  @FuzzTest(maxDuration = DURATION)
  void aTableIsReadInOrder(byte[] log) throws IOException {
    checkLog(log);
  }

  /** JSON documents, encodings and archives. */
  @MethodSource("fileSeeds")
  @FuzzTest(maxDuration = DURATION)
  void aFileIsReadInOrder(byte[] log) throws IOException {
    checkLog(log);
  }

  /** The first line is the format, and the rest is the record. */
  @MethodSource("templateSeeds")
  @FuzzTest(maxDuration = DURATION)
  void aFormatIsRefusedOrReads(byte[] data) {
    String[] parts = Encoding.text(data).split("\n", 2);
    try {
      check(parts[parts.length - 1].getBytes(UTF_8), LogSamples.options("log.format", parts[0]));
    } catch (SettingException e) {
      assertThat(e).hasMessageContaining("log.format");
    }
  }

  @MethodSource("timeSeeds")
  @FuzzTest(maxDuration = DURATION)
  void aTimeDoesNotDependOnTheOneBefore(byte[] data) {
    Timestamps used = new Timestamps(ZoneOffset.UTC, DateOrder.UNKNOWN);
    for (String text : Encoding.text(data).split("\n", -1)) {
      Instant alone = new Timestamps(ZoneOffset.UTC, DateOrder.UNKNOWN).parse(text);
      assertThat(used.parse(text)).isEqualTo(alone);
    }
  }

  private static void check(byte[] record, LogOptions options) {
    try {
      RequestEvent event = new RecordParser(options).parse(record);
      assertThat(LogSamples.fields(event).keySet())
          .containsAnyOf("ip", "forwardedFor", "userAgent");
    } catch (UnreadableException e) {
      assertThat(e.getMessage()).isNotBlank().isEqualTo(Printable.of(e.getMessage()));
    }
  }

  private static void checkLog(byte[] log) throws IOException {
    try {
      List<LogEntry> entries = LogSamples.entries(log, AUTO);
      assertThat(entries.stream().map(LogEntry::line).toList()).isSorted();
    } catch (IOException e) {
      if (!Compression.isArchive(log)) {
        throw e;
      }
    }
  }

  private static Stream<byte[]> bytes(Stream<String> texts) {
    return texts.map(text -> text.getBytes(UTF_8));
  }
}
