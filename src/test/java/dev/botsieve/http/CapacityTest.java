package dev.botsieve.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.botsieve.job.UnavailableException;
import io.javalin.http.Handler;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class CapacityTest {
  @Test
  void oneCallTooManyIsRefusedUntilAnotherEnds() {
    Capacity capacity = new Capacity(2, "uploads");
    capacity.enter();
    capacity.enter();

    assertThatThrownBy(capacity::enter)
        .isInstanceOf(UnavailableException.class)
        .hasMessage("more than 2 uploads are under way");
    capacity.leave();
    capacity.enter();
  }

  @Test
  void aFailedCallGivesItsPlaceBack() {
    Handler failing =
        new Capacity(1, "uploads")
            .limit(
                request -> {
                  throw new IOException("cut off");
                });

    assertThatThrownBy(() -> failing.handle(null)).hasMessage("cut off");
    assertThatThrownBy(() -> failing.handle(null)).hasMessage("cut off");
  }

  @Test
  void aPatientCallWaitsForAPlace() {
    Capacity capacity = new Capacity(1, "batches", Duration.ofMinutes(1));
    capacity.enter();
    FutureTask<String> call = new FutureTask<>(capacity::enter, "entered");
    Thread caller = new Thread(call);
    caller.start();
    await().until(() -> caller.getState() == Thread.State.TIMED_WAITING);

    capacity.leave();

    assertThat(call).succeedsWithin(Duration.ofSeconds(30)).isEqualTo("entered");
  }
}
