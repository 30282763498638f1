package dev.botsieve.benchmark;

import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs a class's JMH methods, each in one JVM of its own for every round. */
final class Jmh {
  private Jmh() {}

  /** The nanoseconds of one call, averaged over each second of measurement. */
  static Figures run(
      Class<?> type, Inputs inputs, int warmUpSeconds, Function<BenchmarkParams, String> name)
      throws RunnerException {
    var options =
        new OptionsBuilder()
            .include(type.getName())
            .param(
                "agentFiles",
                String.join("\n", inputs.agentFiles.stream().map(String::valueOf).toList()))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(inputs.rounds)
            .jvmArgs(Running.options().toArray(String[]::new))
            .warmupIterations(warmUpSeconds)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(Math.max(2, warmUpSeconds / 2))
            .measurementTime(TimeValue.seconds(1))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    Figures figures = new Figures();
    for (RunResult result : new Runner(options.build()).run()) {
      result.getBenchmarkResults().stream()
          .flatMap(fork -> fork.getIterationResults().stream())
          .forEach(
              each ->
                  figures.add(name.apply(result.getParams()), each.getPrimaryResult().getScore()));
    }
    return figures;
  }
}
