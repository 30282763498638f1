package dev.botsieve.benchmark;

import dev.botsieve.cli.Main;
import dev.botsieve.kafka.cluster.Topics;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * One of several jobs that take turns on a stage. Each has output topics of its own, and its
 * process is frozen between its turns, so that a slow spell of the machine falls on all alike.
 */
final class Contender implements AutoCloseable {
  /** A frozen job must not be taken for dead. */
  private static final List<String> PATIENCE =
      List.of(
          "kafka.session.timeout.ms=1800000",
          "kafka.max.poll.interval.ms=1800000",
          "kafka.delivery.timeout.ms=1800000",
          "kafka.transaction.timeout.ms=900000");

  /** What a turn came to. */
  record Turn(double eventsPerSecond, double cpuNanosPerEvent) {}

  final String title;
  final Running running;

  private final Stage stage;
  private final Topics topics;
  private final Class<?> main;
  private final List<String> own;
  private final Expected expected;
  private long done;

  /** Starts the job on the input topic, which holds what {@code expected} was told. */
  Contender(
      Stage stage, String title, Class<?> main, List<String> own, String input, Expected expected)
      throws IOException {
    this.stage = stage;
    this.title = title;
    this.main = main;
    this.own = own;
    this.expected = expected;
    List<String> all = new ArrayList<>(PATIENCE);
    all.add("topics.prefix=" + title.replaceAll("\\W+", "-") + ".");
    all.add("topics.names.request-events=" + input);
    all.addAll(own);
    topics = stage.createTopics(all);
    running = stage.start(main, all);
  }

  /** Lets the job run until it has done so many events in all, and freezes it. */
  Turn runUntil(long mark) {
    long cpu = running.cpuNanos();
    running.thaw();
    long start = System.nanoTime();
    running.await(50, () -> stage.written(topics.classified()) >= mark);
    running.await(100, () -> behindRepartition() >= mark);
    long behind = behindRepartition();
    running.freeze();
    long nanos = System.nanoTime() - start;
    long before = done;
    done = Math.min(stage.written(topics.classified()), behind);
    double events = (double) (done - before);
    return new Turn(events * 1e9 / nanos, (running.cpuNanos() - cpu) / events);
  }

  /** Lets the job finish, and fails unless its output is whole and right. */
  void finish() {
    var unused = runUntil(expected.events);
    running.thaw();
    if (main == Main.class) {
      expected.checkBotsieve(stage, topics, running);
    } else if (main == CopyJob.class) {
      expected.checkCopy(stage, topics);
    } else if (main == FanOutJob.class) {
      expected.checkFanOut(stage, topics);
    } else {
      expected.checkComplete(stage, topics);
    }
  }

  @Override
  public void close() {
    running.close();
    List<String> outputs = new ArrayList<>(topics.verdicts());
    outputs.add(topics.classified());
    stage.empty(outputs);
  }

  /** For how many events the work behind a repartition is done; all if there is none. */
  private long behindRepartition() {
    double share = 1;
    if (own.contains(JobBenchmark.BEHAVIOUR)) {
      share = running.metric("botsieve_behaviour_requests_total") / expected.sightings;
    } else if (main == Main.class
        && expected.registrations > 0
        && !own.contains(JobBenchmark.KEYED)) {
      share = running.metric("botsieve_mru_updates_total") / expected.registrations;
    }
    return (long) (share * expected.events);
  }
}
