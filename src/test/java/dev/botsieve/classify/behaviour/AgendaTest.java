package dev.botsieve.classify.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.base.store.ByteKey;
import dev.botsieve.classify.behaviour.state.Agenda;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AgendaTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theFirstIsTheOneDueSoonestHoweverOftenTimesHaveChanged(boolean shelved) {
    Random random = new Random(1);
    Agenda<Long> agenda = new Agenda<>(shelved ? new MapShelf<>() : null, 10, due -> due);
    Map<ByteKey, Agenda.Entry> expected = new HashMap<>();
    for (int i = 0; i < 20_000; i++) {
      ByteKey key = new ByteKey(new byte[] {(byte) (16 * random.nextInt(16))});
      long due = random.nextInt(20);
      if (random.nextInt(3) == 0) {
        agenda.remove(key);
        expected.remove(key);
      } else {
        agenda.put(key, due, due);
        expected.put(key, new Agenda.Entry(due, key));
      }
      Agenda.Entry first = expected.values().stream().sorted().findFirst().orElse(null);
      assertThat(agenda.get(key)).isEqualTo(expected.containsKey(key) ? due : null);
      long second = random.nextInt(5);

      assertThat(agenda.dueBefore(second))
          .isEqualTo(first != null && first.due() < second ? first : null);
      assertThat(agenda.excess()).isEqualTo(expected.size() > 10 ? first : null);
    }
  }
}
