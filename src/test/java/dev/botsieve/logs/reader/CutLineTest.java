package dev.botsieve.logs.reader;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.botsieve.cli.Cli;
import dev.botsieve.wire.json.PlainJson;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A line that ends inside the agent's quotes, as syslog and full disks leave them. */
class CutLineTest {
  private static final String COMBINED =
      "203.0.113.9 - - [01/Sep/2025:10:00:00 +0000] \"GET / HTTP/1.1\" 200 5 \"-\" \"";
  private static final List<String> BROWSERS =
      List.of(
          "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/139.0.0.0 Safari/537.36 Edg/139.0.0.0",
          "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0",
          "Mozilla/5.0 (Linux; Android 14; CUBOT KingKong 9) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/139.0.0.0 Mobile Safari/537.36",
          "Mozilla/5.0 (iPhone; CPU iPhone OS 18_6 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.6 Mobile/15E148 Safari/604.1");

  @ParameterizedTest
  @ValueSource(
      strings = {
        COMBINED,
        "Sep  1 10:00:00 web1 nginx: " + COMBINED,
        "time=2025-09-01T10:00:00Z ip=203.0.113.9 method=GET path=/ status=200 user_agent=\"",
        "203.0.113.9,/,\""
      })
  void aBrowserIsNoBotWhereverItIsCut(String start) throws IOException {
    StringBuilder log = new StringBuilder(start.contains(",/,") ? "ip,path,user_agent\n" : "");
    List<String> agents = new ArrayList<>();
    for (String browser : BROWSERS) {
      for (int length = 1; length <= browser.length(); length++) {
        agents.add(browser.substring(0, length).strip());
        log.append(start).append(browser, 0, length).append('\n');
      }
    }
    List<JsonNode> verdicts = classify(log.toString());

    assertThat(verdicts)
        .map(each -> each.at("/request/userAgent").asText().strip())
        .isEqualTo(agents);
    assertThat(verdicts)
        .allSatisfy(
            each -> {
              assertThat(each.path("verdict").asText()).as("%s", each).isIn("HUMAN", "UNKNOWN");
              assertThat(each.path("signals")).as("%s", each).isEmpty();
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Mozilla/5.0 (compatible; Googlebot/2.1; +http://www.goo | BOT           | agent
          Mozilla/5.0 (compatible; MothCrawler/1.                 | UNDEFINED_BOT | crawler-word
          Mozilla/5.0 (Windows                                    | UNKNOWN       | cut-agent
          Mozilla/5.0 (Windows"                                   | UNDEFINED_BOT | missing-engine
          """)
  void whatIsLeftOfABotsAgentStillCounts(String agent, String verdict, String reason)
      throws IOException {
    JsonNode event = classify(COMBINED + agent).get(0);

    assertThat(event.path("verdict").asText()).isEqualTo(verdict);
    assertThat(event.path("reason").asText()).isEqualTo(reason);
  }

  private static List<JsonNode> classify(String log) throws IOException {
    String out = Cli.runWith(log, Map.of(), "classify", "--output=jsonl").out();
    return PlainJson.mapper().readerFor(JsonNode.class).<JsonNode>readValues(out).readAll();
  }
}
