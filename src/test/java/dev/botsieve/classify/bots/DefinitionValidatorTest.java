package dev.botsieve.classify.bots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.botsieve.schema.BotDefinition;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefinitionValidatorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'botId': ' '}                                       | botId: it is blank
          {'botId': 'a\\nb'}                                   | control character
          {'botId': 'a', 'userAgents': ['ok', '']}             | userAgents[1]: it is blank
          {'botId': 'a', 'userAgentPatterns': ['(?=x)']}       | userAgentPatterns[0]: '(?=x)' is not an RE2
          {'botId': 'a', 'ranges': ['192.0.2.300']}            | ranges[0]: '192.0.2.300' is not an address
          {'botId': 'a', 'robotsTokens': ['A', '*']}           | robotsTokens[1]: '*' is not a bare name
          {'botId': 'a', 'robotsTokens': ['A\\nAllow: x']}     | control character
          {'botId': 'a', 'dnsDomains': ['com']}                | dnsDomains[0]: 'com' is not a domain
          {'botId': 'a', 'dnsDomains': ['https://a.example']}  | is not a domain
          {'botId': 'a', 'dnsDomains': ['a-*.example']}        | is not a domain
          {'botId': 'a', 'dnsDomains': ['a..example']}         | is not a domain
          {'botId': 'a', 'dnsDomains': ['192.0.2.1']}          | is not a domain
          {'botId': 'a', 'rangesParts': 2}                     | rangesList
          {'botId': 'a', 'expiresAt': '1969-12-31T00:00:00Z'}  | expiresAt
          """)
  void namesTheFieldAndTheCause(String json, String message) {
    assertRefused(Definitions.record(json), message);
  }

  @Test
  void aDomainMayBeWrittenAsOperatorsDo() {
    BotDefinition record =
        Definitions.record(
            "{'botId': 'a', 'dnsDomains': ['*.A.example', '.b.example.', 'mø.example']}");

    assertThat(Definitions.valid("k", record).dnsDomains())
        .containsExactly("a.example", "b.example", "xn--m-5ga.example");
  }

  @Test
  void limitsAreExact() {
    BotDefinition record = Definitions.record("{'botId': 'a'}");
    record.setExceptions(Collections.nCopies(100, "x".repeat(1024)));
    assertThat(Definitions.valid("k", record).agents().exceptions()).hasSize(100);
    record.setExceptions(Collections.nCopies(101, "x"));
    assertRefused(record, "exceptions has 101 entries");
    record.setExceptions(Collections.nCopies(1, "x".repeat(1025)));
    assertRefused(record, "longer than 1024");
  }

  private static void assertRefused(BotDefinition record, String message) {
    assertThatThrownBy(() -> DefinitionValidator.validate(new Definition.Origin.Local("k"), record))
        .isInstanceOf(InvalidDefinitionException.class)
        .hasMessageContaining(message);
  }
}
