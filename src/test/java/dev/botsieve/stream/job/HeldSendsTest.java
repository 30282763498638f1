package dev.botsieve.stream.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeldSendsTest {
  private static final Duration WAIT = Duration.ofMillis(100);

  private final List<Integer> sent = new ArrayList<>();
  private long nanos;
  private final HeldSends held = new HeldSends(() -> nanos);

  @Test
  void aThreadThatKeepsUpHoldsNothingBack() {
    send(1, 10);
    held.polled(HeldSends.BACKLOG - 1);
    send(2, 10);

    assertThat(sent).containsExactly(1, 2);
    assertThat(held.patience(WAIT)).isEqualTo(WAIT);
  }

  @Test
  void theEndOfABacklogReleasesAllWithNoSleepBeforeIt() {
    held.polled(HeldSends.BACKLOG);
    send(1, 10);
    held.polled(HeldSends.BACKLOG);
    send(2, 10);
    assertThat(sent).isEmpty();
    assertThat(held.patience(WAIT)).isZero();

    held.polled(0);
    send(3, 10);

    assertThat(sent).containsExactly(1, 2, 3);
  }

  @Test
  void inAnEndlessBacklogTheOldestSendSetsTheTime() {
    held.polled(HeldSends.BACKLOG);
    for (int round = 0; round < 2; round++) {
      sent.clear();
      send(1, 10);
      nanos += HeldSends.LONGEST.toNanos() - 1;
      send(2, 10);
      held.polled(HeldSends.BACKLOG);
      assertThat(sent).isEmpty();

      nanos++;
      held.polled(HeldSends.BACKLOG);
      assertThat(sent).containsExactly(1, 2);
    }
  }

  @Test
  void whatIsHeldIsBounded() {
    held.polled(HeldSends.BACKLOG);
    for (int i = 1; i <= 3; i++) {
      send(i, HeldSends.MOST_BYTES / 2);
    }

    assertThat(sent).containsExactly(1, 2);
  }

  private void send(int number, int size) {
    held.add(size, () -> sent.add(number));
  }
}
