package dev.botsieve.logs.reader;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.schema.RequestEvent;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlainCombinedLineTest {
  private static final List<String> LINES =
      List.of(
          "192.0.2.1 - - [10/Oct/2024:13:55:36 +0200] \"GET /a.html?q=1 HTTP/1.1\" 200 512"
              + " \"https://example.org/\" \"Mozilla/5.0 (X11; Linux x86_64) Probe/1\"",
          "2001:db8::7 - ann [10/Oct/2024:13:55:37 +0200] \"POST / HTTP/2.0\" 302 - \"-\" \"t/1\" \"-\"",
          "192.0.2.1 - - [11/Oct/2024:13:55:36 -0700] \"HEAD /a b HTTP/1.0\" 404 0 \"\" \"a b\"");

  private static final List<String> DAMAGE =
      List.of(
          "",
          " ",
          "-",
          "\"",
          "\\",
          "\\x22",
          "\t",
          "\t{",
          "\033",
          "\177",
          "[",
          "]",
          " [",
          "] \"",
          "\" \"",
          ":",
          ",",
          ".",
          "%",
          "|",
          "<",
          "{",
          "#",
          "0",
          "9999999999999999999",
          "a",
          "T",
          "log",
          "http://",
          "Mozilla/5.0 (",
          " HTTP/1.1",
          " \"192.0.2.9\"");

  private final RecordParser parser = new RecordParser(LogOptions.defaults());

  @Test
  void theUsualLinesTakeTheShortCut() throws Exception {
    for (String line : LINES) {
      assertThat(parser.plain(line.getBytes(US_ASCII)))
          .isEqualTo(parser.event(parser.fieldsOf(line)));
    }
  }

  @Test
  void whateverTakesTheShortCutIsReadAsTheLongWayReadsIt() throws Exception {
    Random random = new Random(1);
    int taken = 0;
    for (int i = 0; i < 200_000; i++) {
      StringBuilder damaged = new StringBuilder(LINES.get(i % LINES.size()));
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        int at = random.nextInt(damaged.length() + 1);
        damaged.replace(at, at + random.nextInt(4), DAMAGE.get(random.nextInt(DAMAGE.size())));
      }
      String line = damaged.toString();
      RequestEvent quick = parser.plain(line.getBytes(US_ASCII));
      if (quick != null) {
        taken++;
        assertThat(quick).as(line).isEqualTo(parser.event(parser.fieldsOf(line)));
      }
    }
    assertThat(taken).isGreaterThan(10_000);
  }
}
