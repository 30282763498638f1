package dev.botsieve.benchmark;

import static dev.botsieve.benchmark.Benchmarks.check;

import dev.botsieve.schema.Verdict;
import dev.botsieve.wire.json.PlainJson;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "classify",
    description = "The summary of a long log, whole process, beside GoAccess.")
final class ClassifyBenchmark implements Callable<Integer> {
  @Mixin Inputs inputs = new Inputs();

  @Option(
      names = "--lines",
      description = "Of the log that is made. One ten times as long follows.")
  int lines = 1_000_000;

  @Option(names = "--launcher", description = "The command that is timed.")
  String launcher = "./botsieve";

  private final Figures seconds = new Figures();
  private final Figures memory = new Figures();

  @Override
  public Integer call() throws Exception {
    Path log = Files.createTempFile("botsieve-benchmark", ".log");
    Path output = Files.createTempFile("botsieve-benchmark", ".json");
    try {
      Pattern counts = write(log, lines);
      // The launcher builds on its first use.
      check(
          new ProcessBuilder(launcher, "--version").inheritIO().start().waitFor() == 0, "no build");
      for (int round = 0; round < inputs.rounds; round++) {
        classify("botsieve", output, counts, log.toString());
        classify("no visits", output, counts, log.toString(), "--set=behaviour.enabled=false");
        time(
            "goaccess",
            output,
            List.of(
                "goaccess",
                log.toString(),
                "--log-format=COMBINED",
                "--no-progress",
                "-o",
                "json"));
        int read =
            PlainJson.mapper().readTree(output.toFile()).at("/general/total_requests").asInt();
        check(read == lines, "GoAccess read %d lines", read);
      }
      classify("tenfold log", output, write(log, 10 * lines), log.toString());
    } finally {
      Files.delete(log);
      Files.delete(output);
    }
    seconds.print("s", 2);
    memory.print("MB resident at most", 0);
    seconds.printRatioByRound("goaccess", "botsieve");
    seconds.printRatioByRound("goaccess", "no visits");
    seconds.printRatio("tenfold log", "botsieve");
    return 0;
  }

  /** Gives what the log's summary must hold. */
  private Pattern write(Path log, int length) throws IOException {
    Workload workload = new Workload(inputs, 0);
    int bots = 0;
    try (Writer out = Files.newBufferedWriter(log)) {
      for (int i = 0; i < length; i++) {
        out.append(workload.line(i)).append('\n');
        bots +=
            Workload.CLASSIFIER.classify(workload.request(i)).getVerdict() == Verdict.BOT ? 1 : 0;
      }
    }
    return Pattern.compile(
        String.format(Locale.ROOT, "(?s)= %,d classified.* BOT +%,d ", length, bots));
  }

  private void classify(String name, Path output, Pattern counts, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(launcher, "classify"));
    command.addAll(List.of(arguments));
    time(name, output, command);
    check(counts.matcher(Files.readString(output)).find(), "the summary's counts are wrong");
  }

  private void time(String name, Path output, List<String> command)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command).inheritIO().redirectOutput(output.toFile()).start();
    long kibibytes = 0;
    while (!process.waitFor(200, TimeUnit.MILLISECONDS)) {
      kibibytes = Math.max(kibibytes, mostResident(process));
    }
    seconds.add(name, (System.nanoTime() - start) / 1e9);
    memory.add(name, kibibytes * 1024 / 1e6);
    check(process.exitValue() == 0, "%s failed", command);
  }

  /** In KiB; 0 if the process has just ended, or the system is not Linux. */
  private static long mostResident(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc", "" + process.pid(), "status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException e) {
      return 0;
    }
  }
}
