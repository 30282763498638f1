package dev.botsieve.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import dev.botsieve.faults.Reference.Bot;
import dev.botsieve.kafka.cluster.Sandbox;
import dev.botsieve.kafka.cluster.Topics;
import dev.botsieve.kafka.embedded.RegistryCalls;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.GroupState;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.awaitility.core.ConditionFactory;

/** One test's topics, definitions, traffic and instances. */
final class Rig implements AutoCloseable {
  static final String LONG_ITEM = "x".repeat(4_000);

  private static final Duration TICK = Duration.ofMillis(100);
  private static final int BURST = 8_000;
  private static final int FLOW = 80;
  private static final int TRICKLE = 30;

  final Sandbox sandbox;
  final RegistryCalls registry;
  final Admin admin;
  final Traffic traffic;

  private final Path directory;
  private final Producer<byte[], byte[]> producer;
  private final List<Node> nodes = new ArrayList<>();

  /** On the shared stack. */
  Rig(Path directory) {
    this(directory, 4);
  }

  Rig(Path directory, int partitions) {
    this(directory, sandbox(partitions), Stack.get().registryUrl());
  }

  Rig(Path directory, Sandbox sandbox, String registryUrl) {
    this.directory = directory;
    this.sandbox = sandbox.set("mru.publish", "true").createTopics();
    registry = new RegistryCalls(registryUrl);
    admin = Admin.create(new HashMap<>(sandbox.cluster().properties()));
    producer =
        sandbox
            .cluster()
            .producer(
                Map.of(
                    "compression.type",
                    "none",
                    "batch.size",
                    1 << 17,
                    "buffer.memory",
                    128 << 20,
                    "max.block.ms",
                    600_000,
                    "delivery.timeout.ms",
                    600_000));
    // The outputs keep the broker's default, which refuses a timestamp in 2100.
    configure(topics().requests(), "message.timestamp.after.max.ms", Long.MAX_VALUE);
    traffic = new Traffic(producer, topics(), Avro.requests(registry, "Request"));
    define(Traffic.SEEKER);
    define(Traffic.GRABBER);
  }

  /** A wait that is long enough for a busy machine. */
  static ConditionFactory eventually(String what) {
    return await(what)
        .atMost(Duration.ofMinutes(3))
        .pollInSameThread()
        .dontCatchUncaughtExceptions()
        .pollDelay(Duration.ZERO)
        .pollInterval(TICK);
  }

  static <T> T result(Future<T> future) {
    try {
      return future.get();
    } catch (ExecutionException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  Topics topics() {
    return sandbox.topics();
  }

  /** An instance that is not yet started. Each setting is {@code key=value}. */
  Node node(String... settings) {
    List<String> args = new ArrayList<>(sandbox.args());
    List.of(settings).forEach(setting -> args.add("--set=" + setting));
    nodes.add(new Node(directory, "node" + (nodes.size() + 1), args));
    return nodes.get(nodes.size() - 1);
  }

  /** Two instances that run. */
  List<Node> pair(String... settings) {
    List<Node> pair = List.of(node(settings).launch(), node(settings).launch());
    pair.forEach(Node::awaitRunning);
    return pair;
  }

  void define(Bot bot) {
    String json =
        "{'botId':'%s','botType':'%s','userAgents':['%s'],'ranges':['%s0/24'],'malicious':%s}"
            .formatted(bot.id(), bot.type(), bot.token(), bot.network(), bot.malicious());
    sendDefinition(bot.id(), json.replace('\'', '"').getBytes(UTF_8));
    traffic.reference.define(bot);
  }

  void awaitBot(Node node, String address, String botId) {
    eventually("the definition of " + botId)
        .until(
            () -> node.http().get("/v1/classify?ip=" + address).json().path("botId").asText(),
            botId::equals);
  }

  void sendDefinition(String key, byte[] value) {
    result(producer.send(Traffic.undated(topics().definitions(), key.getBytes(UTF_8), value)));
  }

  /** Gives so many users a {@link #LONG_ITEM} each. The audit leaves them out. */
  void fill(int users) {
    String value = "{\"action\":\"REGISTER\",\"itemId\":\"" + LONG_ITEM + "\"}";
    for (int user = 0; user < users; user++) {
      producer.send(
          new ProducerRecord<>(
              topics().mruCommands(),
              (Visitor.PREFIX + user).getBytes(UTF_8),
              value.getBytes(UTF_8)));
    }
  }

  /**
   * Keeps traffic flowing until the fault is over, and sends at least so many requests. A burst
   * gives an early fault a backlog to hit. The job can keep up with the flow after it: a write over
   * HTTP would otherwise wait behind all the requests, and so would the fault that follows it.
   */
  void during(int requests, Runnable fault) {
    AtomicInteger left = new AtomicInteger(requests);
    Runnable tick =
        () -> {
          boolean early = requests - left.get() < BURST;
          int now = left.get() <= 0 ? TRICKLE : early ? 8 * FLOW : FLOW;
          traffic.send(now);
          left.addAndGet(-now);
        };
    Repeater flow = new Repeater(TICK, tick);
    try (flow) {
      fault.run();
    }
    traffic.send(left.get());
  }

  /** Checks everything since the start against the reference. Returns how many were repeated. */
  int audit(Node... running) {
    producer.flush();
    return new Audit(this, List.of(running)).run();
  }

  void configure(String topic, String key, Object value) {
    var change = new AlterConfigOp(new ConfigEntry(key, "" + value), AlterConfigOp.OpType.SET);
    var resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
    result(admin.incrementalAlterConfigs(Map.of(resource, List.of(change))).all());
    eventually(key + " of " + topic)
        .until(
            () -> result(admin.describeConfigs(List.of(resource)).all()).get(resource),
            config -> config.get(key).value().equals("" + value));
  }

  Map<TopicPartition, Long> ends(List<String> topics) {
    Map<TopicPartition, OffsetSpec> wanted = new HashMap<>();
    for (var topic : result(admin.describeTopics(topics).allTopicNames()).values()) {
      for (var info : topic.partitions()) {
        wanted.put(new TopicPartition(topic.name(), info.partition()), OffsetSpec.latest());
      }
    }
    Map<TopicPartition, Long> ends = new HashMap<>();
    result(admin.listOffsets(wanted).all()).forEach((key, info) -> ends.put(key, info.offset()));
    return ends;
  }

  /** The job's consumer group. */
  String group() {
    return topics().prefix() + "botsieve";
  }

  /** Waits until the group is settled with so many stream threads. */
  void awaitMembers(int count) {
    eventually(count + " members")
        .until(
            () -> result(admin.describeConsumerGroups(List.of(group())).all()).get(group()),
            found ->
                found.members().size() == count
                    && (count == 0 || found.groupState() == GroupState.STABLE));
  }

  /** Waits until the job has committed all that a topic holds now. The instances must live. */
  void awaitCommitted(String topic, List<Node> running) {
    Map<TopicPartition, Long> ends = ends(List.of(topic));
    eventually("the job's commit of all of " + topic)
        .failFast(() -> running.forEach(node -> node.process().requireAlive()))
        .until(
            this::committed,
            done -> ends.keySet().stream().allMatch(p -> done.getOrDefault(p, 0L) >= ends.get(p)));
  }

  private Map<TopicPartition, Long> committed() {
    Map<TopicPartition, Long> offsets = new HashMap<>();
    result(admin.listConsumerGroupOffsets(group()).partitionsToOffsetAndMetadata())
        .forEach((key, offset) -> offsets.put(key, offset == null ? 0 : offset.offset()));
    return offsets;
  }

  @Override
  public void close() {
    nodes.forEach(Node::close);
    producer.close(Duration.ZERO);
    admin.close(Duration.ZERO);
  }

  private static Sandbox sandbox(int partitions) {
    Stack stack = Stack.get();
    return new Sandbox(stack.broker().address(), stack.registryUrl())
        .set("topics.partitions", "" + partitions);
  }
}
