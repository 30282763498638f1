package dev.botsieve.ops;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.kafka.cluster.ClusterSettings;
import dev.botsieve.kafka.cluster.Sandbox;
import dev.botsieve.programs.Child;
import dev.botsieve.programs.Ports;
import dev.botsieve.programs.Program;
import dev.botsieve.server.service.RunningService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rsyslog example in a real rsyslog, feeding the job. */
@Tag("external")
class RsyslogTest {
  private final Sandbox sandbox = new Sandbox().createTopics();

  @TempDir Path directory;

  @Test
  void eachLineBecomesOneVerdictOverARotationAndARestart() throws IOException {
    String longPath = "/" + "x".repeat(20_000);
    try (RunningService job = RunningService.start(sandbox, directory.resolve("data"))) {
      log("/before");
      try (Child rsyslog = start()) {
        log(longPath);
        rsyslog.await("the verdicts", () -> verdicts().size() >= 2);
        Files.move(directory.resolve("access.log"), directory.resolve("access.log.1"));
        log("/rotated");
        rsyslog.await("the verdicts", () -> verdicts().size() >= 3);
      }
      log("/while-stopped");
      try (Child rsyslog = start()) {
        rsyslog.await("the verdicts", () -> verdicts().contains("gptbot /while-stopped"));
        assertThat(rsyslog.log()).doesNotContain("error");
      }

      RunningService.soon()
          .until(() -> verdicts().size() == sandbox.records(sandbox.topics().requests()).size());
      assertThat(verdicts())
          .containsExactlyInAnyOrder(
              "gptbot /before", "gptbot " + longPath, "gptbot /rotated", "gptbot /while-stopped");
      assertThat(job.http().metric("botsieve_events_rejected_total")).isZero();
    }
  }

  /** rsyslog gives up the line that it is trying as it stops, so one may be missing. */
  @Test
  void linesOutlastAStopWhileKafkaIsAway() throws IOException {
    int lines = 3_000;
    for (int i = 0; i < lines; i++) {
      log("/" + i);
    }
    try (Child rsyslog = start("127.0.0.1:" + Ports.free())) {
      String atTheEnd = "pos:\t" + Files.size(directory.resolve("access.log")) + "\n";
      String positions = "cat /proc/%d/fdinfo/* || true".formatted(rsyslog.handle().pid());
      rsyslog.await(
          "the end of the log",
          () -> Program.run(directory, "sh", "-c", positions).contains(atTheEnd));
    }

    try (RunningService job = RunningService.start(sandbox, directory.resolve("data"));
        Child rsyslog = start()) {
      log("/" + "x".repeat(300_000));
      log("/after");
      rsyslog.await("the last line", () -> verdicts().contains("gptbot /after"));
      RunningService.soon()
          .untilAsserted(
              () -> {
                assertThat(Set.copyOf(verdicts()).size() - 1).isBetween(lines - 1, lines);
                assertThat(job.http().metric("botsieve_events_rejected_total")).isOne();
              });
    }
  }

  private Child start() throws IOException {
    return start(sandbox.settings().get(ClusterSettings.BOOTSTRAP_SERVERS));
  }

  /**
   * As on Debian, the main file names the work directory and loads a module before ours is read.
   */
  private Child start(String broker) throws IOException {
    String ours =
        Examples.adapted(
            "shippers/rsyslog.conf",
            Map.of(
                "localhost:9092",
                broker,
                "request-events",
                sandbox.topics().requests(),
                "/var/spool/rsyslog",
                directory,
                "/var/log/nginx",
                directory));
    Path file =
        Files.writeString(
            directory.resolve("rsyslog.conf"),
            "module(load=\"immark\")\n$WorkDirectory " + directory + "\n" + ours);
    return new Program("/usr/sbin/rsyslogd", "-n", "-iNONE", "-f", file).in(directory).start();
  }

  private void log(String path) throws IOException {
    String line =
        "203.0.113.9 - - [05/Mar/2024:10:00:00 +0000] \"GET %s HTTP/1.1\" 200 5 \"-\" \"GPTBot/1\"\n";
    Files.writeString(directory.resolve("access.log"), line.formatted(path), CREATE, APPEND);
  }

  private List<String> verdicts() {
    return sandbox.values(sandbox.topics().classified()).stream()
        .map(event -> event.path("botId").asText() + " " + event.at("/request/path").asText())
        .toList();
  }
}
