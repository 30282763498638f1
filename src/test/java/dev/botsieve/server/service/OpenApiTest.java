package dev.botsieve.server.service;

import static dev.botsieve.server.service.RunningService.soon;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.botsieve.Golden;
import dev.botsieve.kafka.cluster.Sandbox;
import dev.botsieve.server.service.Calls.Reply;
import io.javalin.Javalin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the description to the routes that are registered, and to what they take and answer. */
class OpenApiTest {
  private static final String NOT_API = "GET /|GET /dashboard/.*|GET /internal/.*";
  private static final String VISITOR = "?ip=192.0.2.9&userAgent=Moth/1";
  private static final SchemaRegistry SCHEMAS =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

  private static Sandbox kafka;
  private static RunningService running;
  private static Calls http;
  private static JsonNode description;

  /** By method and path, with the parameters of the path and of the operation together. */
  private static final Map<String, ObjectNode> OPERATIONS = new TreeMap<>();

  private final Set<String> succeeded = new TreeSet<>();

  @BeforeAll
  static void start(@TempDir Path data) {
    kafka = new Sandbox().set("behaviour.enabled", "true");
    kafka.set("behaviour.missing-paths.limit", "1").createTopics();
    running = RunningService.start(kafka, data);
    http = running.http();
    description = http.get("/v1/openapi.json").json();
    for (var path : description.path("paths").properties()) {
      for (var method : path.getValue().properties()) {
        if (method.getValue() instanceof ObjectNode operation) {
          path.getValue().path("parameters").forEach(operation.withArray("parameters")::add);
          OPERATIONS.put(method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey(), operation);
        }
      }
    }
    tighten(description);
  }

  @AfterAll
  static void stop() {
    running.close();
  }

  @Test
  void itHasEveryRouteAndNoOther() {
    Set<String> registered = new TreeSet<>();
    Javalin.create(
        config -> {
          config.events.handlerAdded(
              route -> registered.add(route.getHttpMethod() + " " + route.getPath()));
          running.service().routes().forEach(group -> group.addTo(config.routes));
        });
    assertThat(registered)
        .filteredOn(route -> !route.matches(NOT_API))
        .map(route -> route.replace('<', '{').replace('>', '}'))
        .containsExactlyInAnyOrderElementsOf(OPERATIONS.keySet());
  }

  @Test
  void theManualsTableOfRoutesComesFromIt() throws IOException {
    Golden.assertTable(
        Path.of("docs/reference/http.md"),
        "| Route | Summary |",
        OPERATIONS.keySet().stream()
            .sorted(Comparator.comparing(name -> name.split(" ")[1]))
            .map(
                name ->
                    "| `%s` | %s |"
                        .formatted(name, OPERATIONS.get(name).path("summary").asText())));
  }

  @Test
  void eachRouteTakesTheParametersThatAreDescribed() {
    OPERATIONS.forEach(
        (name, operation) -> {
          String[] words = name.replaceAll("[{}]", "").split(" ");
          String refusal = http.call(words[0], words[1] + "?unheard=1", "").text();
          List<String> taken =
              Pattern.compile("this route takes (?!none)([\\w, ]+)")
                  .matcher(refusal)
                  .results()
                  .flatMap(list -> Stream.of(list.group(1).split(", ")))
                  .toList();
          assertThat(operation.path("parameters").valueStream().map(OpenApiTest::resolved))
              .filteredOn(parameter -> parameter.path("in").asText().equals("query"))
              .map(parameter -> parameter.path("name").asText())
              .as(name)
              .containsExactlyInAnyOrderElementsOf(taken);
        });
  }

  @Test
  void everyOperationAnswersAsDescribed() {
    for (String path : List.of("/health/live", "/health/ready", "/metrics", "/v1/openapi.json")) {
      check(200, "GET", path, "");
    }
    definitions();
    verdicts();
    traffic();
    check(204, "POST", "/v1/users/ann/mru?item=7", "");
    assertThat(check(200, "GET", "/v1/users/ann/mru?uriPattern=/%7Bid%7D", "").itemIds())
        .containsExactly("7");
    check(204, "DELETE", "/v1/users/ann/mru", "");
    check(204, "DELETE", "/v1/mru", "");

    assertThat(succeeded).isEqualTo(OPERATIONS.keySet());
  }

  @Test
  void theDashboardServesItsOwnFilesAndNothingElse() {
    assertThat(http.get("/").header("Content-Security-Policy"))
        .startsWith("default-src 'none'")
        .doesNotContain("unsafe");
    for (String file : List.of("main.js", "uplot.js", "uplot.css", "icon.svg")) {
      assertThat(http.get("/dashboard/" + file).status()).as(file).isEqualTo(200);
    }
    for (String file :
        List.of("absent.js", "..%2Fopenapi.yaml", "..%2F..%2Freport%2Fpages%2Fpage.css")) {
      assertThat(http.get("/dashboard/" + file).status()).as(file).isEqualTo(404);
    }
  }

  private void definitions() {
    String moth = "{'botId':'moth','userAgents':['Moth'],'ranges':['192.0.2.9'],'malicious':true}";
    kafka.send(kafka.topics().definitions(), "broken", "{}");
    check(201, "PUT", "/v1/definitions/moth", moth);
    check(200, "GET", "/v1/definitions/moth", "");
    check(422, "GET", "/v1/definitions/broken", "");
    check(200, "GET", "/v1/definitions?builtin=true&limit=1000", "");
    check(http.with("If-Match", "\"99\""), 412, "DELETE", "/v1/definitions/broken", "");
    check(204, "DELETE", "/v1/definitions/broken", "");
    check(404, "DELETE", "/v1/definitions/broken", "");
    Calls form = http.with("Content-Type", "multipart/form-data; boundary=cut");
    String file =
        "--cut\r\nContent-Disposition: form-data; name='file'; filename='a.txt'\r\n\r\n%s\r\n--cut--";
    check(form, 200, "POST", "/v1/definitions/import", file.formatted("198.51.100.200"));
    check(form, 422, "POST", "/v1/definitions/import", file.formatted(""));
  }

  private void verdicts() {
    check(200, "GET", "/v1/classify" + VISITOR, "");
    check(200, "POST", "/v1/classify", "[{'ip':'192.0.2.1','status':200,'attributes':{'a':'b'}}]");
    JsonNode explained = check(200, "GET", "/v1/explain" + VISITOR + "&time=2026-01-31", "").json();
    assertThat(explained.at("/event/request/time").asText()).startsWith("2026-01-31");
    assertThat(explained.at("/matches/0/outcome").asText()).isEqualTo("wins");
    check(400, "GET", "/v1/explain" + VISITOR + "&time=soon", "");
    check(400, "GET", "/v1/explain", "");
    String probe = "/v1/explain?ip=192.0.2.1&path=/.env&status=404&headers=Purpose:+a%0APurpose:b";
    explained = check(200, "GET", probe, "").json();
    assertThat(explained.at("/signals/0/meaning").asText()).contains("secrets");
    assertThat(explained.at("/event/request/headers/purpose").asText()).isEqualTo("a, b");
    check(400, "GET", probe + "%0Anonsense", "");
    check(http.with("X-Forwarded-For", "192.0.2.1"), 204, "GET", "/v1/gate", "");
    check(http.with("X-Forwarded-For", "192.0.2.9"), 403, "GET", "/v1/gate", "");
  }

  private void traffic() {
    kafka.send(
        kafka.topics().requests(),
        null,
        "{'ip':'192.0.2.9','userAgent':'Moth/1','path':'/','bytes':9}");
    kafka.send(kafka.topics().requests(), null, "{'ip':'192.0.2.1','path':'/x','status':404}");
    soon().until(() -> http.get("/v1/stats").json().path("requests").asInt() == 2);
    soon().until(() -> http.get("/v1/stats/suspects").json().path("items").size() == 1);

    JsonNode stats = check(200, "GET", "/v1/stats?window=1h", "").json();
    assertThat(stats.at("/bots/0/botId").asText()).isEqualTo("moth");
    assertThat(check(200, "GET", "/v1/stats/requests?show=malicious", "").json().path("items"))
        .hasSize(1);
    assertThat(stats.at("/split/LIKELY_BOTS").asInt()).isEqualTo(1);
    JsonNode suspects = check(200, "GET", "/v1/stats/suspects", "").json();
    assertThat(suspects.at("/clients/strongest/0/evidence").findValuesAsText("name"))
        .contains("missing-paths");
    assertThat(check(400, "GET", "/v1/stats?window=2h", "").text())
        .contains("15m, 1h, 24h, 7d, 30d, all");
    soon()
        .until(() -> http.get("/v1/stats?window=30d").json().at("/split/LIKELY_BOTS").asInt() == 1);
    stats = check(200, "GET", "/v1/stats?window=30d", "").json();
    assertThat(stats.at("/bytes/total").asInt()).isEqualTo(9);
  }

  private Reply check(int status, String method, String target, String body) {
    return check(http, status, method, target, body);
  }

  /** Makes the call, and holds its status, headers and body to the operation that it belongs to. */
  private Reply check(Calls calls, int status, String method, String target, String body) {
    Reply reply = calls.call(method, target, body);
    String call = method + " " + target.split("\\?")[0];
    assertThat(reply.status()).as("%s: %s", call, reply.text()).isEqualTo(status);
    String name =
        OPERATIONS.keySet().stream()
            .filter(each -> call.matches(each.replaceAll("\\{\\w+}", "[^/]+")))
            .findFirst()
            .orElseThrow();
    JsonNode responses = OPERATIONS.get(name).path("responses");
    JsonNode response = resolved(responses.required(status == 400 ? "default" : "" + status));
    response
        .path("headers")
        .propertyStream()
        .filter(header -> resolved(header.getValue()).path("required").asBoolean())
        .forEach(
            header -> assertThat(reply.header(header.getKey())).as(header.getKey()).isNotNull());
    if (response.has("content")) {
      String type = reply.header("Content-Type").split(";")[0];
      ObjectNode schema = response.path("content").required(type).path("schema").deepCopy();
      schema.set("components", description.path("components"));
      JsonNode value = type.endsWith("json") ? reply.json() : TextNode.valueOf(reply.text());
      assertThat(SCHEMAS.getSchema(schema).validate(value)).as(call).isEmpty();
    } else {
      assertThat(reply.text()).as(call).isEmpty();
    }
    if (status < 300) {
      succeeded.add(name);
    }
    return reply;
  }

  /** Makes an undescribed field a fault, and a missing one too unless the schema says otherwise. */
  private static void tighten(JsonNode node) {
    node.forEach(OpenApiTest::tighten);
    if (node instanceof ObjectNode schema && node.has("properties")) {
      schema.put("additionalProperties", false);
      if (!schema.has("required")) {
        node.path("properties").fieldNames().forEachRemaining(schema.putArray("required")::add);
      }
    }
  }

  private static JsonNode resolved(JsonNode node) {
    return node.has("$ref") ? description.requiredAt(node.get("$ref").asText().substring(1)) : node;
  }
}
