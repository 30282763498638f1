package dev.botsieve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.botsieve.kafka.cluster.Sandbox;
import dev.botsieve.kafka.embedded.EmbeddedStack;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SuppressWarnings("try") // Commands and brokers are stopped early, or only kept running.
class PublishCommandTest {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  @TempDir Path directory;
  private Sandbox sandbox = new Sandbox();
  private Path log;

  @BeforeEach
  void createTheTopic() throws Exception {
    log = directory.resolve("access.log");
    try (Admin admin = admin()) {
      admin.createTopics(List.of(new NewTopic(topic(), 1, (short) 1))).all().get();
      await().until(() -> admin.listTopics().names().get().contains(topic()));
    }
  }

  @Test
  void sendsJsonKeyedByUserOrAddressWhenNoRegistryIsNamed() {
    List<String> args = sandbox.args().stream().filter(a -> !a.contains("registry")).toList();

    Cli cli = Cli.runWith(line("ann", 1) + "junk\n\n" + line("-", 2), Map.of(), "publish", args);

    assertThat(cli.exit()).isZero();
    assertThat(cli.err()).contains("published 2 requests", "(4 read, 1 rejected, 1 skipped)");
    var records = sandbox.records(topic());
    assertThat(records)
        .extracting(r -> new String(r.key(), UTF_8))
        .containsExactlyInAnyOrder("ann", "192.0.2.1");
    assertThat(records)
        .filteredOn(r -> new String(r.key(), UTF_8).equals("ann"))
        .map(r -> new String(r.value(), UTF_8))
        .singleElement()
        .asString()
        .contains("\"path\":\"/1\"");
  }

  @Test
  void sendsAvroWhenARegistryIsNamed() throws IOException {
    append(1);

    assertThat(Cli.run("publish", log, sandbox.args()).exit()).isZero();
    assertThat(sandbox.records(topic()).get(0).value()[0]).isZero();
    assertThat(published()).containsExactly("/1");
  }

  @Test
  void aBadLogFailsButTheOthersArePublished() throws IOException {
    append(1);
    Path bad = Files.writeString(directory.resolve("bad.log"), "junk");

    Cli cli = Cli.run("publish", bad, log, sandbox.args());

    assertThat(cli.exit()).isEqualTo(1);
    assertThat(cli.err()).contains("published 1 request ", "bad.log has no readable request");
    assertThat(published()).containsExactly("/1");
  }

  @Test
  void aRefusedRequestIsAFailure() throws IOException {
    append(1);

    Cli cli = Cli.run("publish", log, sandbox.set("kafka.max.request.size", "50").args());

    assertThat(cli.exit()).isEqualTo(1);
    assertThat(cli.err()).contains("max.request.size", "acknowledged 0 of the 1");
  }

  @Test
  void sendingWithoutAcknowledgementIsAWrongCall() {
    assertThat(Cli.run("publish", sandbox.set("kafka.acks", "0").args()).exit()).isEqualTo(2);
  }

  @Test
  void aMissingTopicIsNamedWithTheRemedy() {
    Cli cli = Cli.run("publish", new Sandbox().args());

    assertThat(cli.exit()).isEqualTo(1);
    assertThat(cli.err()).contains("no topic", "botsieve topics create");
  }

  @Test
  void aBrokerThatDoesNotAnswerIsNamed() throws IOException {
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String address = "127.0.0.1:" + silent.getLocalPort();

      Cli cli = Cli.run("publish", "--bootstrap-servers", address, "--set=connect.timeout=PT1S");

      assertThat(cli.exit()).isEqualTo(1);
      assertThat(cli.err()).contains("cannot connect to Kafka at " + address);
    }
  }

  @Test
  void followsThroughARotationAndARestartWithNoGapOrRepeat() throws IOException {
    Path rejected = directory.resolve("rejected.txt");
    append(1);
    Files.writeString(log, "junk\n", APPEND);
    try (Cli cli = follow("--rejected", rejected)) {
      awaitPublished(1);
      append(2);
      Files.move(log, directory.resolve("access.log.2"));
      append(3);
      awaitPublished(3);
      cli.close();
      assertThat(cli.exit()).isZero();
      assertThat(cli.err()).contains("access.log:2: ", "published 3 requests");
    }
    append(4);
    Files.move(log, directory.resolve("access.log.1"));
    append(5);
    try (Cli unused = follow("--rejected", rejected)) {
      awaitPublished(5);
    }
    assertThat(published()).containsExactly("/1", "/2", "/3", "/4", "/5");
    assertThat(rejected).hasContent("junk");
  }

  @Test
  void aPositionIsNotSavedPastARefusedRequest() throws IOException {
    append(1);
    assertThat(follow("--set=kafka.max.request.size=50").exit()).isEqualTo(1);

    try (Cli unused = follow()) {
      awaitPublished(1);
    }
  }

  @Test
  void aStopWhileTheBrokerIsAwayFailsAndLosesNothing() throws Exception {
    Path data = directory.resolve("kafka");
    int port;
    append(1);
    try (EmbeddedStack stack = EmbeddedStack.start(data, 0, 0)) {
      port = Integer.parseInt(stack.bootstrapServers().replaceAll(".*:", ""));
      sandbox = new Sandbox(stack.bootstrapServers(), stack.registryUrl());
      sandbox.set("output.format", "json").set("connect.timeout", "PT2S");
      createTheTopic();
      try (Cli cli = follow()) {
        awaitPublished(1);
        stack.close();
        append(2);
        await().atMost(PATIENCE).until(() -> cli.err().contains("cannot connect to Kafka"));
        cli.close();
        assertThat(cli.exit()).isEqualTo(1);
        assertThat(cli.err()).contains("still trying", "of the 2 requests sent");
      }
    }
    sandbox.set("connect.timeout", "PT30S");
    try (EmbeddedStack unused = EmbeddedStack.start(data, port, 0);
        Cli unusedToo = follow()) {
      await().atMost(PATIENCE).until(() -> published().contains("/2"));
    }
  }

  @Test
  void aTopicThatIsDeletedMeanwhileIsNamed() throws Exception {
    append(1);
    sandbox.set("kafka.delivery.timeout.ms", "3000").set("kafka.request.timeout.ms", "2000");
    try (Cli cli = follow("--set=kafka.max.block.ms=3000");
        Admin admin = admin()) {
      awaitPublished(1);
      admin.deleteTopics(List.of(topic())).all().get();
      await().until(() -> !admin.listTopics().names().get().contains(topic()));
      append(2);

      assertThat(cli.exit()).isEqualTo(1);
      assertThat(cli.err()).contains("Kafka has no topic " + topic());
    }
  }

  private Cli follow(Object... more) {
    Path state = directory.resolve("state");
    return Cli.start(
        "publish", "--follow", log, "--state-dir", state, sandbox.args(), List.of(more));
  }

  private Admin admin() {
    return Admin.create(new HashMap<>(sandbox.cluster().properties()));
  }

  private String topic() {
    return sandbox.topics().requests();
  }

  private List<String> published() {
    return sandbox.values(topic()).stream().map(value -> value.get("path").asText()).toList();
  }

  private void awaitPublished(int count) {
    await().atMost(PATIENCE).until(() -> published().size() >= count);
  }

  private void append(int number) throws IOException {
    Files.writeString(log, line("-", number), CREATE, APPEND);
  }

  private static String line(String user, int number) {
    return "192.0.2.1 - %s [05/Mar/2024:10:00:00 +0000] \"GET /%s HTTP/1.1\" 200 5\n"
        .formatted(user, number);
  }
}
