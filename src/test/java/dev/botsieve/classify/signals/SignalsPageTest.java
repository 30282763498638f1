package dev.botsieve.classify.signals;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SignalsPageTest {
  @Test
  void namesEverySignal() throws IOException {
    assertThat(Files.readString(Path.of("docs/reference/signals.md")))
        .contains(Arrays.stream(Signal.values()).map(signal -> "`" + signal.id() + "`").toList());
  }
}
