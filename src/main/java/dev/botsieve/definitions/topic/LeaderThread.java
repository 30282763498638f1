package dev.botsieve.definitions.topic;

import dev.botsieve.BotsieveException;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Does a duty again and again, while this instance leads its group. No failure ends that. */
public final class LeaderThread implements AutoCloseable {
  private static final long CLOSING_SECONDS = 10;

  /** All calls come from one thread. */
  interface Duty {
    /** Does what is due, if anything. */
    void perform();

    /** Another instance leads, or none. */
    default void standBy() {}

    void failed(String cause);
  }

  private final ScheduledExecutorService thread;
  private final Duty duty;
  private final BooleanSupplier leadsGroup;

  /** There is no thread until {@link #repeat}. */
  LeaderThread(String name, Duty duty, BooleanSupplier leadsGroup) {
    this.duty = duty;
    this.leadsGroup = leadsGroup;
    thread = Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, name));
  }

  LeaderThread repeat(Duration pause) {
    var unused =
        thread.scheduleWithFixedDelay(this::tick, 0, pause.toMillis(), TimeUnit.MILLISECONDS);
    return this;
  }

  void tick() {
    try {
      if (leadsGroup.getAsBoolean()) {
        duty.perform();
      } else {
        duty.standBy();
      }
    } catch (RuntimeException e) {
      if (!thread.isShutdown()) {
        duty.failed(e instanceof BotsieveException ? String.valueOf(e.getMessage()) : e.toString());
      }
    }
  }

  /** Interrupts the duty, and waits briefly for it to end. */
  @Override
  public void close() {
    thread.shutdownNow();
    try {
      thread.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
