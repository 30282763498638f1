package dev.botsieve.wire.serde;

import static dev.botsieve.server.service.RunningService.soon;
import static dev.botsieve.wire.serde.Samples.framed;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.botsieve.cli.Cli;
import dev.botsieve.kafka.cluster.Sandbox;
import dev.botsieve.kafka.cluster.Topics;
import dev.botsieve.kafka.embedded.RegistryCalls;
import dev.botsieve.kafka.embedded.SharedStack;
import dev.botsieve.server.service.RunningService;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The commands on a real broker, each with only the rights that docs/reference/permissions.md
 * lists.
 */
class RegistryRightsTest {
  private final RegistryCalls calls = new RegistryCalls(SharedStack.get().registryUrl());
  private final SubjectRights rights = new SubjectRights(calls);
  private final Sandbox sandbox = new Sandbox().createTopics();
  private final Topics topics = sandbox.topics();

  private void grantOnly(List<String> read, List<String> write) {
    rights.read.clear();
    rights.write.clear();
    read.forEach(topic -> rights.read.add(topic + "-value"));
    write.forEach(topic -> rights.write.add(topic + "-value"));
  }

  private void send(String topic, byte[] value) {
    sandbox.send(List.of(new ProducerRecord<>(topic, 0, "own/key".getBytes(UTF_8), value)));
  }

  private String run(Object... args) {
    Cli cli = Cli.run(List.of(args), sandbox.args());
    assertThat(cli.exit()).as(cli.err()).isZero();
    return cli.out();
  }

  @Test
  void theListedRightsSufficeJunkIsRejectedAndALostRightStallsVisibly(@TempDir Path data)
      throws Exception {
    try (FrontServer front = new FrontServer(HttpServer.create(), calls)) {
      front.intercept = rights;
      sandbox.set("schema.registry.url", front.url());
      String ban =
          Samples.record(
              "{'name':'botId','type':'string'},{'name':'ranges','type':{'type':'array','items':'string'}}");
      send(
          topics.definitions(),
          framed(
              calls.register(topics.definitions() + "-value", ban),
              Samples.encode(ban, "{'botId':'lurker','ranges':['192.0.2.1']}")));

      grantOnly(List.of(topics.definitions()), List.of());
      assertThat(run("definitions", "list")).contains("lurker");
      grantOnly(List.of(), List.of(topics.requests()));
      run("publish", Files.writeString(data.resolve("log"), "{\"ip\":\"192.0.2.1\"}\n"));

      grantOnly(
          List.of(topics.requests(), topics.definitions(), topics.mruCommands()),
          List.of(topics.classified()));
      topics.verdicts().forEach(topic -> rights.write.add(topic + "-value"));
      rights.write.addAll(List.of(topics.suspects() + "-value", topics.mruLists() + "-value"));
      rights.read.addAll(List.of(topics.classified() + "-value", topics.suspects() + "-value"));
      String ungranted = sandbox.createInput("web", 1);
      sandbox.set("input.topics", topics.requests() + "," + ungranted);
      try (RunningService running = RunningService.start(sandbox, data)) {
        soon().until(() -> sandbox.records(topics.classified()).size() == 1);
        assertThat(rights.refused).singleElement().asString().contains(ungranted + "-value");
        rejectsJunk();
        stallsUntilTheRightIsBack(running);

        soon().until(() -> running.http().get("/v1/stats/requests").text().contains("lurker"));
      }

      grantOnly(List.of(topics.requests(), topics.definitions()), List.of(topics.replayed()));
      assertThat(Cli.run("replay", "--since", "1h", sandbox.args()).err())
          .contains("replayed 2 requests", "; 1 rejected");
      grantOnly(List.of(topics.definitions()), List.of());
      assertThat(run("explain", "--ip", "192.0.2.1")).contains("lurker");

      grantOnly(List.of(topics.classified()), List.of());
      assertThat(run("tail", "classified-events", "--exit-at-end").lines())
          .hasSize(2)
          .anyMatch(line -> line.contains("lurker"));
    }
  }

  private void rejectsJunk() {
    byte[] junk = framed(777_777, new byte[] {1, 2});
    send(topics.requests(), junk);
    send(topics.mruCommands(), junk);
    soon().until(() -> sandbox.records(topics.rejectedRequests()).size() == 1);
    soon().until(() -> sandbox.records(topics.rejectedMruCommands()).size() == 1);
  }

  private void stallsUntilTheRightIsBack(RunningService running) {
    String subject = topics.requests() + "-value";
    calls.send("PUT", "/config/" + subject, "{\"compatibility\":\"NONE\"}");
    int id = calls.register(subject, Samples.record("{'name':'remote_addr','type':'string'}"));
    long offset =
        sandbox.records(topics.requests()).stream().filter(r -> r.partition() == 0).count();
    rights.read.remove(subject);
    send(topics.requests(), framed(id, new byte[] {2, 'a'}));

    soon().until(() -> running.http().get("/health/ready").status() == 503);
    assertThat(running.http().get("/health/ready").text())
        .contains(
            "schema id %d, to read offset %d of partition 0 of %s"
                .formatted(id, offset, topics.requests()))
        .doesNotContain("127.0.0.1");
    assertThat(running.http().get("/health/live").status()).isEqualTo(200);

    rights.read.add(subject);
    soon().until(() -> sandbox.records(topics.classified()).size() == 2);
    assertThat(running.http().get("/health/ready").status()).isEqualTo(200);
    assertThat(sandbox.records(topics.rejectedRequests())).hasSize(1);
  }
}
