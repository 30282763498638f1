package dev.botsieve.classify.recognition;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.classify.bots.Definition;
import dev.botsieve.classify.bots.Definitions;
import dev.botsieve.classify.identity.signatures.Signer;
import dev.botsieve.classify.robots.RobotsFiles;
import dev.botsieve.classify.robots.RobotsParser;
import dev.botsieve.classify.robots.RobotsPlace;
import dev.botsieve.cli.AllSettings;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.RequestEvent;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignedVerdictTest {
  private static final Signer MOTH = new Signer();
  private static final String LISTED =
      "{'botId': 'wasp', 'userAgents': ['Wasp/'], 'ranges': ['203.0.113.0/24'], 'priority': 9,"
          + " 'rangesComplete': true, 'rangesAsOf': '"
          + Visits.NOW
          + "'}";

  private final RequestEvent request = MOTH.request(Instant.parse(Visits.NOW));
  private final List<Definition> definitions =
      new ArrayList<>(List.of(Definitions.valid("keys", MOTH.definition("moth"))));
  private String mode = "address-or-agent";

  @ParameterizedTest
  @ValueSource(strings = {Signer.BROWSER, "Wasp/1", "curl/8.5.0", ""})
  void aSignatureNamesTheBotWhateverTheAgentSays(String agent) {
    request.setUserAgent(agent);
    ClassifiedEvent event = classifier(LISTED).classify(request);

    assertThat(told(event)).isEqualTo("BOT moth VERIFIED signature");
    assertThat(List.of(event.getReason(), event.getMatched(), event.getDefinitionKey()))
        .containsExactly("signature", MOTH.thumbprint(), "keys");
  }

  @ParameterizedTest
  @ValueSource(strings = {"agent-only", "address-only"})
  void itCountsInEverySearchModeAndNeedsNoAddress(String mode) {
    this.mode = mode;
    request.setIp(null);

    assertThat(told(classifier().classify(request))).isEqualTo("BOT moth VERIFIED signature");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'botId': 'ban', 'ranges': ['192.0.2.7'], 'malicious': true}",
        "{'botId': 'ban', 'userAgents': ['Firefox/133'], 'malicious': true}",
        "{'botId': 'moth', 'userAgents': ['Moth/'], 'keyDirectories': ['https://moth.example'], 'malicious': true}",
        "{'botId': 'moth', 'malicious': true}"
      })
  void aBanStillHolds(String ban) {
    ClassifiedEvent event = classifier(ban).classify(request);

    assertThat(told(event)).isEqualTo("BOT moth UNVERIFIED null");
    assertThat(event.getMalicious()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({Signer.HOST + ", 'disabled': true", "other.example, 'priority': 1"})
  void aDisabledBotsOrAFailedSignatureChangesNothing(String host, String override) {
    request.setHost(host);
    Classifier classifier = classifier("{'botId': 'moth', " + override + "}", LISTED);

    assertThat(told(classifier.classify(request))).isEqualTo("HUMAN null null null");
    request.setUserAgent("Wasp/1");
    assertThat(told(classifier.classify(request))).isEqualTo("BOT wasp IMPOSTOR ranges");
  }

  @Test
  void theAgentChoosesAmongBotsThatShareAKey() {
    definitions.add(Definitions.valid("more", MOTH.definition("wasp")));
    request.setUserAgent("Wasp/1");
    Explanation explanation =
        classifier("{'botId': 'wasp', 'userAgents': ['Wasp/']}").explain(request);

    assertThat(explanation.signature()).isEqualTo("valid");
    assertThat(explanation.candidates())
        .map(each -> each.botId() + " by " + each.by() + " " + each.outcome())
        .containsExactly(
            "wasp by signature wins",
            "moth by signature yields: both signed, and the agent claims the winner",
            "wasp by agent yields: a signature outranks all else");
  }

  @Test
  void aSignatureThatWasLeftUncheckedAccusesNobody() {
    Classifier classifier = classifier(LISTED);
    request.setUserAgent("Wasp/1");
    request.setHost("other.example");

    assertThat(
            Stream.generate(() -> told(classifier.classifyWithinBudget(request).event()))
                .limit(1_000_000)
                .dropWhile("BOT wasp IMPOSTOR ranges"::equals)
                .findFirst())
        .contains("BOT wasp UNVERIFIED null");
    assertThat(classifier.uncheckedSignatures()).isEqualTo(1);
    assertThat(told(classifier.classify(request))).isEqualTo("BOT wasp IMPOSTOR ranges");
  }

  @ParameterizedTest
  @CsvSource({
    "LampBot/2, true, signature",
    "LampBot-Wick/2, true, signature",
    "curl/8.5.0, true, signature",
    "'', false, address"
  })
  void aBotKeepsItsRobotsGroupHoweverItIsNamed(String agent, boolean signed, String reason) {
    String text = "User-agent: *\nDisallow: /\nUser-agent: LampBot\nAllow: /lamps";
    RobotsFiles files =
        new RobotsFiles(
            List.of(RobotsPlace.parse("r")),
            Map.of("r", RobotsParser.parse(text.getBytes(UTF_8), warning -> {})));
    request.setUserAgent(agent);
    if (!signed) {
      request.setHeaders(Map.of());
    }

    Explanation explanation =
        classifier("{'botId': 'moth', 'userAgents': ['LampBot'], 'ranges': ['192.0.2.7']}")
            .withRobots(() -> files)
            .explain(request);

    assertThat(explanation.event().getReason()).isEqualTo(reason);
    assertThat(explanation.robots()).isEqualTo("line 4, for LampBot, says Allow: /lamps");
  }

  private Classifier classifier(String... more) {
    definitions.addAll(Definitions.of(more));
    return Classifier.of(AllSettings.defaults().with("search.mode", mode), definitions);
  }

  private static String told(ClassifiedEvent event) {
    return "%s %s %s %s"
        .formatted(event.getVerdict(), event.getBotId(), event.getIdentity(), event.getProof());
  }
}
