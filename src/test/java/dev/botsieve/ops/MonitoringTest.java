package dev.botsieve.ops;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.botsieve.kafka.cluster.Sandbox;
import dev.botsieve.programs.Program;
import dev.botsieve.server.service.RunningService;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Prometheus alerts and the Grafana dashboard. */
class MonitoringTest {
  /** A name with an underscore that is no function and no variable. */
  private static final Pattern METRIC = Pattern.compile("(?<![\\w$])([a-z]+_\\w+)\\b(?![(\"])");

  private static final Pattern LABEL = Pattern.compile("(\\w+)(?:=|!=|=~)\"|by \\((\\w+)");
  private static final Set<String> ADDED_BY_PROMETHEUS = Set.of("job", "instance");

  @TempDir Path directory;

  @Test
  void everyMetricAndLabelInAQueryIsOneThatAFreshInstanceServes() throws IOException {
    List<String> queries = new ArrayList<>(dashboard().findValuesAsText("expr"));
    queries.add(dashboard().at("/templating/list/1/query").asText());
    queries.addAll(Examples.yaml("prometheus/alerts.yml").get(0).findValuesAsText("expr"));
    queries.removeIf(query -> query.startsWith("up{"));
    List<String> served;
    Sandbox sandbox = new Sandbox().set("behaviour.enabled", "true").createTopics();
    try (RunningService job = RunningService.start(sandbox, directory)) {
      served = job.http().get("/metrics").text().lines().toList();
    }

    assertThat(queries).hasSizeGreaterThan(20).allSatisfy(query -> assertServed(query, served));
  }

  @Test
  @Tag("external")
  void promtoolAcceptsTheConfigurationAndEachAlertPassesItsTest() throws Exception {
    Path files = Examples.path("prometheus");

    assertThat(Program.run(files, "promtool", "check", "config", "prometheus.yml"))
        .contains("rules found");
    assertThat(Program.run(files, "promtool", "test", "rules", "alerts-test.yml"))
        .contains("SUCCESS");
    assertThat(Examples.yaml("prometheus/alerts-test.yml").get(0).findValuesAsText("alertname"))
        .hasSameElementsAs(Examples.yaml("prometheus/alerts.yml").get(0).findValuesAsText("alert"));
  }

  private static void assertServed(String query, List<String> served) {
    List<String> metrics = METRIC.matcher(query).results().map(m -> m.group(1)).toList();
    List<String> labels =
        LABEL
            .matcher(query)
            .results()
            .map(m -> m.group(m.group(1) == null ? 2 : 1))
            .filter(label -> !ADDED_BY_PROMETHEUS.contains(label))
            .map(label -> label + "=\"")
            .toList();
    assertThat(metrics).isNotEmpty();
    for (String metric : metrics) {
      assertThat(
              served.stream()
                  .filter(line -> line.matches(metric + "[ {].*"))
                  .anyMatch(line -> labels.stream().allMatch(line::contains)))
          .as("%s is served, with the labels %s", metric, labels)
          .isTrue();
    }
  }

  private static JsonNode dashboard() throws IOException {
    return Examples.json("grafana/botsieve.json");
  }
}
