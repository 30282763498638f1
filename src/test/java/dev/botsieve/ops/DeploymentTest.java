package dev.botsieve.ops;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.botsieve.base.settings.ConfigFile;
import dev.botsieve.base.settings.Environment;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.cli.AllSettings;
import dev.botsieve.cli.Cli;
import dev.botsieve.kafka.cluster.ClusterSettings;
import dev.botsieve.kafka.cluster.Sandbox;
import dev.botsieve.programs.Program;
import dev.botsieve.server.http.HttpApi;
import dev.botsieve.server.service.Calls;
import dev.botsieve.server.service.RunningService;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.Admin;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the deployment files ask of Botsieve. {@code ContainersTest} runs them. */
class DeploymentTest {
  @TempDir Path directory;

  @Test
  void theExampleConfigurationLoadsAsItIsAndWithEverySettingSwitchedOn() throws IOException {
    Path example = Examples.path("botsieve.yaml");
    Path all = directory.resolve("all.yaml");
    Files.writeString(all, Files.readString(example).replaceAll("(?m)^( *)#(?=\\S)", "$1"));
    List<Object> explain =
        List.of(
            "explain",
            "--user-agent",
            "GPTBot/1",
            "--set",
            "dispatch.worktime=00:00-24:00",
            "--config");

    assertThat(Cli.run(explain, example).out()).containsPattern("(?i)handler\\W+ai-training\n");
    assertThat(Cli.run(explain, all).out()).containsPattern("(?i)handler\\W+ai\n");
  }

  @Test
  void composeGivesEachInstanceTheBrokersInnerAddressAndItsOwnName() throws IOException {
    JsonNode services = Examples.yaml("docker/compose.yaml").get(0).path("services");
    for (String name : List.of("botsieve-1", "botsieve-2")) {
      Map<String, String> variables = imageVariables();
      for (var entry : services.path(name).path("environment").properties()) {
        variables.put(entry.getKey(), entry.getValue().asText().replaceAll("\\$\\{.*}", "given"));
      }
      Settings settings = Environment.apply(variables, AllSettings.defaults());

      assertThat(HttpApi.advertisedHost(settings)).isEqualTo(name);
      assertThat(services.at("/kafka/environment/KAFKA_ADVERTISED_LISTENERS").asText())
          .contains("INSIDE://" + settings.get(ClusterSettings.BOOTSTRAP_SERVERS));
    }
  }

  @Test
  void theStatefulSetsSettingsMakeAStaticMemberThatAnswersItsProbesWithNoToken() throws Exception {
    List<JsonNode> objects = Examples.yaml("kubernetes/botsieve.yaml");
    JsonNode set = objects.get(objects.size() - 1).path("spec");
    JsonNode container = set.at("/template/spec/containers/0");
    Path file = directory.resolve("botsieve.yaml");
    Files.writeString(file, objects.get(0).at("/data/botsieve.yaml").asText());
    Map<String, String> variables = podVariables(container);
    Settings settings =
        Environment.apply(variables, ConfigFile.apply(file, AllSettings.defaults()));

    assertThat(set.findValuesAsText("image")).containsOnly("botsieve:" + Built.VERSION);
    assertThat(HttpApi.advertisedHost(settings))
        .isEqualTo("botsieve-0." + set.path("serviceName").asText() + ".shop.svc");

    Sandbox sandbox = new Sandbox().createTopics();
    List<Object> call = new ArrayList<>(List.of("run", "--config", file, "--data-dir", directory));
    call.addAll(sandbox.set("http.host", "127.0.0.1").set("http.port", "0").args());
    try (Cli run = Cli.startWith(variables, call);
        Admin admin =
            Admin.create(
                Map.of(
                    "bootstrap.servers",
                    sandbox.settings().get(ClusterSettings.BOOTSTRAP_SERVERS)))) {
      RunningService.soon().untilAsserted(() -> assertThat(run.err()).contains("Running"));
      Calls http = new Calls(run.err().replaceFirst("(?s).*HTTP: (\\S+).*", "$1"));
      String group = sandbox.topics().prefix() + "botsieve";

      assertThat(container.findValues("httpGet"))
          .hasSize(3)
          .allSatisfy(
              get -> assertThat(http.get(get.path("path").asText()).status()).isEqualTo(200));
      assertThat(http.get("/metrics").status()).isEqualTo(401);
      assertThat(admin.describeConsumerGroups(List.of(group)).all().get().get(group).members())
          .extracting(member -> member.groupInstanceId().orElse("none"))
          .containsExactlyInAnyOrder("botsieve-0-1", "botsieve-0-2");
    }
  }

  @Test
  @Tag("external")
  void theImagesHealthCheckPassesOnlyWhileTheJobIsReady() throws Exception {
    Sandbox sandbox = new Sandbox().set("http.token", "s3cret").createTopics();
    try (RunningService running = RunningService.start(sandbox, directory)) {
      var port = Map.of("BOTSIEVE_HTTP_PORT", "" + URI.create(running.service().url()).getPort());
      Path script = Examples.path("docker/healthcheck");
      new Program("bash", script).with(port).endsWith(0);
      running.service().job().close();
      assertThat(new Program("bash", script).with(port).endsWith(1)).isEmpty();
    }
  }

  private static Map<String, String> imageVariables() throws IOException {
    Map<String, String> variables = new HashMap<>();
    Pattern.compile("(BOTSIEVE_\\w+)=(\\S+)")
        .matcher(Files.readString(Examples.path("docker/Dockerfile")))
        .results()
        .forEach(found -> variables.put(found.group(1), found.group(2)));
    assertThat(variables).isNotEmpty();
    return variables;
  }

  /** As the kubelet makes them: a reference is to a variable that stands earlier. */
  private static Map<String, String> podVariables(JsonNode container) throws IOException {
    Map<String, String> fields =
        Map.of("metadata.name", "botsieve-0", "metadata.namespace", "shop");
    Map<String, String> variables = imageVariables();
    for (JsonNode variable : container.path("env")) {
      String field = variable.at("/valueFrom/fieldRef/fieldPath").asText();
      String value = variable.path("value").asText(fields.getOrDefault(field, "a-secret"));
      variables.put(
          variable.path("name").asText(),
          Pattern.compile("\\$\\((\\w+)\\)")
              .matcher(value)
              .replaceAll(m -> variables.get(m.group(1))));
    }
    return variables;
  }
}
