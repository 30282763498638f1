package dev.botsieve.ops.containers;

import static dev.botsieve.ops.containers.Image.texts;
import static dev.botsieve.server.service.RunningService.soon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.botsieve.ops.Built;
import dev.botsieve.ops.Examples;
import dev.botsieve.programs.Child;
import dev.botsieve.programs.Program;
import dev.botsieve.wire.json.PlainJson;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kafka.docker.KafkaDockerWrapper;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * The Dockerfile, the Compose file and the Kubernetes file. Each is read by its own tool, and what
 * that makes of it is run, with no container engine, on one private loopback.
 */
@Tag("external")
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class ContainersTest {
  private static final String TOKEN = "a-token-for-tests";
  private static final String STATE = "/var/lib/botsieve";
  private static final String MANIFEST = "kubernetes/botsieve.yaml";
  private static final Deque<AutoCloseable> SHARED = new ArrayDeque<>();

  private static Image image;
  private static PrivateNetwork network;
  private static JsonNode services;

  @TempDir Path directory;

  @BeforeAll
  @Timeout(value = 10, unit = TimeUnit.MINUTES)
  static void buildTheImageAndStartKafka(@TempDir Path shared) throws IOException {
    assumeTrue(System.getProperty("user.name").equals("root"), "namespaces and users need root");
    SHARED.push(network = new PrivateNetwork(shared));
    String model = compose().with(Map.of("BOTSIEVE_HTTP_TOKEN", TOKEN)).answer("");
    services = PlainJson.mapper().readTree(model).path("services");
    for (var service : services.properties()) {
      network.name(service.getKey());
    }
    network.name("schema-registry");
    Child servers = startServers(shared);
    SHARED.push(servers::kill);
    image = Image.build(shared);
    servers.await("Kafka", () -> network.listens(9092));
  }

  @AfterAll
  static void stop() throws Exception {
    while (!SHARED.isEmpty()) {
      SHARED.pop().close();
    }
  }

  @Test
  void neitherTheImageNorComposeStartsWithoutAToken() throws IOException {
    assertThat(compose().with(Map.of("BOTSIEVE_HTTP_TOKEN", "")).endsWith(1))
        .contains("choose a secret");
    try (Container bare = new Container(image, network).writableTmp()) {
      bare.volume(directory.resolve("state"), STATE).start();

      assertThat(bare.awaitExit(2)).contains("http.token");
      assertThat(bare.isHealthy()).isFalse();
    }
  }

  @Test
  void composesInstancesShareTheWorkAndAnswerForEachOther() throws IOException {
    assertThat(services.findValues("build"))
        .hasSize(3)
        .allSatisfy(
            build ->
                assertThat(
                        Path.of(build.path("context").asText(), build.path("dockerfile").asText()))
                    .isEqualTo(Examples.path("docker/Dockerfile")));
    assertThat(services.findValuesAsText("host_ip")).hasSize(4).containsOnly("127.0.0.1");

    // The two share an address here, so the second needs another port.
    try (Container topics = service("topics");
        Container first = service("botsieve-1");
        Container second = service("botsieve-2").set("BOTSIEVE_HTTP_PORT", "8082")) {
      assertThat(topics.start().awaitExit(0)).contains("created request-events");
      first.start();
      second.start().awaitHealthy();
      first.awaitHealthy();

      String log =
          """
          {"ip":"192.0.2.1","userAgent":"GPTBot/1"}
          {"ip":"192.0.2.2","userId":"ann","itemId":"kept","userAgent":"Mozilla/5.0 \
          (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0"}
          """;
      // From outside, by the published port.
      topics.exec("botsieve", "publish", "--bootstrap-servers", "localhost:9092").answer(log);
      for (String instance : List.of("botsieve-1:8080", "botsieve-2:8082")) {
        awaitAnswer(TOKEN, instance + "/v1/users/ann/mru", "\"kept\"", "\"stale\":false");
      }
      assertThat(topics.exec("botsieve", "tail", "classified-events", "--exit-at-end").endsWith(0))
          .contains("gptbot");

      first.stop();
      assertThat(first.isHealthy()).isFalse();
      awaitAnswer(TOKEN, "botsieve-2:8082/v1/users/ann/mru", "\"kept\"", "\"stale\":false");
      second.stop();
    }
  }

  @Test
  void kubernetesAdmitsThePodsAndOneRunsAsItWasAdmitted() throws IOException {
    Map<String, JsonNode> objects = admitted();
    JsonNode pod = objects.get("pod/botsieve-0");
    JsonNode spec = pod.path("spec");
    assertThat(spec.findValuesAsText("image")).containsOnly("botsieve:" + Built.VERSION);
    assertThat(spec.at("/securityContext/runAsUser") + ":" + spec.at("/securityContext/runAsGroup"))
        .isEqualTo(image.config().path("User").asText());
    assertThat(spec.findValuesAsText("readOnlyRootFilesystem")).containsExactly("true", "true");
    String host =
        String.join(
            ".",
            spec.path("hostname").asText(),
            spec.path("subdomain").asText(),
            ControlPlane.NAMESPACE,
            "svc");
    network.name(host);

    JsonNode main = spec.at("/containers/0");
    try (Container init = container(objects, spec.at("/initContainers/0"));
        Container neighboursInit = container(objects, spec.at("/initContainers/0"));
        Container job = container(objects, main)) {
      // The pods start side by side.
      neighboursInit.start();
      init.start().awaitExit(0);
      neighboursInit.awaitExit(0);
      job.start().awaitHealthy();

      assertThat(job.variable("BOTSIEVE_HTTP_ADVERTISED_HOST")).isEqualTo(host);
      String address = host + ":" + main.at("/ports/0/containerPort");
      assertThat(main.findValues("httpGet"))
          .hasSize(3)
          .allSatisfy(probe -> curl("", address + probe.path("path").asText()).endsWith(0));
      assertThat(curl("", address + "/metrics").endsWith(22)).contains("401");
      String token = job.variable("BOTSIEVE_HTTP_TOKEN");
      soon()
          .untilAsserted(
              () -> curl(token, "-XPOST", address + "/v1/users/bo/mru?item=kept").endsWith(0));
      job.stop();

      job.start().awaitHealthy();
      awaitAnswer(token, address + "/v1/users/bo/mru", "\"kept\"", "\"stale\":false");
      job.stop();
    }
  }

  /** Runs the commands in the file's first lines, and returns what a node would be given. */
  private Map<String, JsonNode> admitted() throws IOException {
    String text = Files.readString(Examples.path(MANIFEST));
    try (ControlPlane plane =
        new ControlPlane(network, Files.createDirectory(directory.resolve("plane")))) {
      plane.start();
      assertThat(dryRun(plane, text).endsWith(0)).doesNotContain("Warning");
      assertThat(dryRun(plane, text.replace("fsGroup:", "fsGroop:")).endsWith(1))
          .contains("unknown field");
      assertThat(dryRun(plane, text.replace("Escalation: false", "Escalation: true")).endsWith(1))
          .contains("restricted");

      plane
          .shell(
              text.lines()
                  .filter(line -> line.startsWith("#   "))
                  .map(line -> line.substring(1))
                  .collect(Collectors.joining("\n")))
          .endsWith(0);
      Map<String, JsonNode> objects = new HashMap<>();
      for (String name :
          List.of("pod/botsieve-0", "pod/botsieve-1", "secret/botsieve", "configmap/botsieve")) {
        objects.put(name, plane.get(name));
      }
      JsonNode pod = objects.get("pod/botsieve-0");
      for (String service : List.of("botsieve", pod.at("/spec/subdomain").asText())) {
        JsonNode spec = plane.get("service/" + service).path("spec");
        assertThat(pod.at("/metadata/labels").properties())
            .containsAll(spec.path("selector").properties());
        assertThat(spec.at("/ports/0/targetPort"))
            .isEqualTo(pod.at("/spec/containers/0/ports/0/name"));
      }
      soon().until(() -> plane.get("pdb/botsieve").at("/status/expectedPods").asInt() == 2);
      return objects;
    }
  }

  private Program dryRun(ControlPlane plane, String manifest) throws IOException {
    Files.writeString(directory.resolve("tried.yaml"), manifest);
    return plane
        .shell(
            "kubectl apply --dry-run=server --validate=strict --warnings-as-errors -f tried.yaml")
        .in(directory);
  }

  /** Does a kubelet's part for a container of the first pod. */
  private Container container(Map<String, JsonNode> objects, JsonNode spec) throws IOException {
    JsonNode pod = objects.get("pod/botsieve-0");
    String megabytes = spec.at("/resources/limits/memory").asText().replace("Mi", "");
    Container container =
        new Container(image, network)
            .arguments(texts(spec.path("args")))
            .memory(Long.parseLong(megabytes) << 20)
            .set("BOTSIEVE_TOPICS_PREFIX", "pods.");
    for (JsonNode variable : spec.path("env")) {
      JsonNode field = variable.at("/valueFrom/fieldRef/fieldPath");
      JsonNode secret = variable.at("/valueFrom/secretKeyRef");
      String value =
          Pattern.compile("\\$\\((\\w+)\\)")
              .matcher(variable.path("value").asText())
              .replaceAll(found -> container.variable(found.group(1)));
      if (field.isTextual()) {
        value = pod.at("/" + field.asText().replace('.', '/')).asText();
      } else if (secret.isObject()) {
        JsonNode data = objects.get("secret/" + secret.path("name").asText()).path("data");
        value =
            new String(Base64.getDecoder().decode(data.get(secret.path("key").asText()).asText()));
      }
      container.set(variable.path("name").asText(), value);
    }
    for (JsonNode mount : spec.path("volumeMounts")) {
      container.mount(
          volume(objects, mount.path("name").asText()), mount.path("mountPath").asText());
    }
    return container;
  }

  /** It belongs to root, and only the pod's {@code fsGroup} opens it to the image's user. */
  private Path volume(Map<String, JsonNode> objects, String name) throws IOException {
    JsonNode spec = objects.get("pod/botsieve-0").path("spec");
    Path path = Files.createDirectories(directory.resolve(name));
    String group = spec.at("/securityContext/fsGroup").asText();
    Program.run(path, "install", "-d", "-m", "2775", "-g", group, ".");
    for (JsonNode volume : spec.path("volumes")) {
      if (volume.path("name").asText().equals(name) && volume.has("configMap")) {
        JsonNode map = objects.get("configmap/" + volume.at("/configMap/name").asText());
        for (var file : map.path("data").properties()) {
          Files.writeString(path.resolve(file.getKey()), file.getValue().asText());
        }
      } else if (volume.path("name").asText().equals(name) && volume.has("persistentVolumeClaim")) {
        Program.run(path, "install", "-d", "-m", "700", "lost+found");
      }
    }
    return path;
  }

  private Container service(String name) throws IOException {
    JsonNode service = services.path(name);
    Container container =
        new Container(image, network).arguments(texts(service.path("command"))).writableTmp();
    environment(service).forEach(container::set);
    if (service.has("mem_limit")) {
      container.memory(service.path("mem_limit").asLong());
    }
    for (JsonNode volume : service.path("volumes")) {
      container.volume(
          directory.resolve(volume.path("source").asText()), volume.path("target").asText());
    }
    return container;
  }

  /** Kafka's image turns its variables into a file with this class, which also formats the disk. */
  private static Child startServers(Path shared) throws IOException {
    Map<String, String> variables = environment(services.path("kafka"));
    assertThat(variables.put("KAFKA_LOG_DIRS", "" + shared.resolve("kafka")))
        .isEqualTo(services.at("/kafka/volumes/0/target").asText());
    Path defaults = Files.createDirectory(shared.resolve("defaults"));
    for (String name : List.of("server.properties", "log4j2.yaml", "tools-log4j2.yaml")) {
      Files.createFile(defaults.resolve(name));
    }
    List<String> options = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
    network
        .enter(
            Program.java(
                options,
                KafkaDockerWrapper.class,
                List.of("setup", "--default-configs-dir", defaults),
                List.of("--mounted-configs-dir", defaults, "--final-configs-dir", shared)))
        .with(variables)
        .endsWith(0);
    URI registry =
        URI.create(environment(services.path("registry")).get("SCHEMA_REGISTRY_LISTENERS"));
    return network
        .enter(Program.java(options, ComposeServers.class, shared, registry.getPort()))
        .start(shared, "servers");
  }

  private static Map<String, String> environment(JsonNode service) {
    Map<String, String> variables = new HashMap<>();
    service.path("environment").forEachEntry((name, value) -> variables.put(name, value.asText()));
    return variables;
  }

  private static Program compose() {
    return new Program(
        "docker-compose", "-f", Examples.path("docker/compose.yaml"), "config", "--format=json");
  }

  private static Program curl(String token, String... arguments) {
    return network.program(
        List.of("curl", "--silent", "--show-error", "--fail", "--noproxy", "*"),
        token.isEmpty() ? List.of() : List.of("--oauth2-bearer", token),
        List.of(arguments));
  }

  private static void awaitAnswer(String token, String url, String... parts) {
    soon()
        .pollInSameThread()
        .untilAsserted(() -> assertThat(curl(token, url).endsWith(0)).contains(parts));
  }
}
