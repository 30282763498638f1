package dev.botsieve.stream.topology;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongPredicate;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.Punctuator;
import org.apache.kafka.streams.processor.api.ProcessingContext;

/**
 * A processor's work by the wall clock, which it must cancel when it closes.
 *
 * <p>A task whose commit failed is closed, restored and started again with the same processors.
 * Streams keeps its schedules, which would go on writing to the stores from what they knew before.
 */
final class Timers {
  private final Map<Object, Cancellable> running = new HashMap<>();

  void every(Duration interval, ProcessingContext context, Punctuator work) {
    repeat(
        interval,
        context,
        now -> {
          work.punctuate(now);
          return true;
        });
  }

  /** Does the work at each interval, until it gives false. */
  void repeat(Duration interval, ProcessingContext context, LongPredicate work) {
    Object name = new Object();
    Punctuator step =
        now -> {
          if (!work.test(now)) {
            Objects.requireNonNull(running.remove(name)).cancel();
          }
        };
    // After any timer, Streams halves the run of records that it takes between its own chores. The
    // common start makes all tasks' timers go off together.
    running.put(
        name, context.schedule(Instant.EPOCH, interval, PunctuationType.WALL_CLOCK_TIME, step));
  }

  void cancelAll() {
    running.values().forEach(Cancellable::cancel);
    running.clear();
  }
}
