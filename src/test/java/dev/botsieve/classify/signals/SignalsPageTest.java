package dev.botsieve.classify.signals;

import dev.botsieve.Golden;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SignalsPageTest {
  @Test
  void itsTableComesFromTheSignals() throws IOException {
    Golden.assertTable(
        Path.of("docs/reference/signals.md"),
        "| Signal | Means that |",
        Arrays.stream(Signal.values())
            .map(signal -> "| `%s` | %s |".formatted(signal.id(), signal.meaning())));
  }
}
