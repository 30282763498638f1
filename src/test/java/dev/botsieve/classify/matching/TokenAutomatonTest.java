package dev.botsieve.classify.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class TokenAutomatonTest {
  private record Found(int token, int start, int end) {}

  @Property(seed = "1", tries = 2000)
  void findsWhatANaiveScanFindsHoweverManyStatesAreInTheTable(
      @ForAll @Size(max = 12)
          List<@StringLength(min = 1, max = 4) @Chars({'a', 'A', 'b', '?', 'я', 'é'}) String>
              tokens,
      @ForAll @StringLength(max = 60) @Chars({'a', 'A', 'b', 'B', '?', 'x', 'Я', 'É'}) String text,
      @ForAll @IntRange(max = 30) int tabledStates) {
    List<Found> expected = new ArrayList<>();
    for (int token = 0; token < tokens.size(); token++) {
      int length = tokens.get(token).length();
      for (int start = 0; start < text.length(); start++) {
        if (text.regionMatches(true, start, tokens.get(token), 0, length)) {
          expected.add(new Found(token, start, start + length));
        }
      }
    }
    assertThat(scan(new TokenAutomaton(tokens, tabledStates), text))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void reportsByEndAndThenLongestFirst() {
    assertThat(scan(new TokenAutomaton(List.of("bot", "robot", "ro")), "ROBOT"))
        .containsExactly(new Found(2, 0, 2), new Found(1, 0, 5), new Found(0, 2, 5));
  }

  @Test
  void aCharacterOfTwoUnitsShiftsNoPlaceAndIsNoQuestionMark() {
    assertThat(scan(new TokenAutomaton(List.of("bot", "?", "🤖")), "🤖 Bot?"))
        .containsExactly(new Found(2, 0, 2), new Found(0, 3, 6), new Found(1, 6, 7));
  }

  @Test
  void refusesAnEmptyToken() {
    assertThatIllegalArgumentException().isThrownBy(() -> new TokenAutomaton(List.of("a", "")));
  }

  private static List<Found> scan(TokenAutomaton automaton, String text) {
    List<Found> found = new ArrayList<>();
    automaton.scan(text, (token, start, end) -> found.add(new Found(token, start, end)));
    return found;
  }
}
