package dev.botsieve.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.kafka.cluster.Topics;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.schema.Verdict;
import dev.botsieve.wire.serde.WireFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nl.basjes.parse.useragent.UserAgent;
import nl.basjes.parse.useragent.UserAgentAnalyzer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;

/**
 * What a team would otherwise build: Yauaa with a cache, a topic for bots, and each user's last
 * four items in a cached RocksDB store. It borrows Botsieve's Avro coders and Kafka settings.
 */
public final class YauaaJob extends ContextualProcessor<byte[], byte[], byte[], byte[]> {
  private static final String STORE = "recent";
  private static final String TOPIC = "topic";

  private final UserAgentAnalyzer yauaa;
  private final Topics topics;
  private final Coders coders;

  private YauaaJob(UserAgentAnalyzer yauaa, Topics topics, WireFormat wire) {
    this.yauaa = yauaa;
    this.topics = topics;
    coders = new Coders(topics, wire);
  }

  public static void main(String[] args) {
    Settings settings = Stage.settings(List.of(args));
    Topics topics = new Topics(settings);
    WireFormat wire = WireFormat.open(settings);
    UserAgentAnalyzer yauaa = analyzer(10_000);
    var bytes = Serdes.ByteArray();
    StreamsBuilder builder = new StreamsBuilder();
    builder.addStateStore(
        Stores.keyValueStoreBuilder(
                Stores.persistentKeyValueStore(STORE), Serdes.String(), Serdes.String())
            .withCachingEnabled());
    builder.stream(topics.requests(), Consumed.with(bytes, bytes))
        .process(() -> new YauaaJob(yauaa, topics, wire), STORE)
        .to(
            (key, value, context) ->
                context.headers().lastHeader(TOPIC) == null
                    ? topics.classified()
                    : topics.verdicts("other"),
            Produced.with(bytes, bytes));
    CopyJob.start(builder, settings);
  }

  /** Asked only for what a verdict needs, which makes it faster. */
  static UserAgentAnalyzer analyzer(int cacheSize) {
    return UserAgentAnalyzer.newBuilder()
        .withFields(UserAgent.DEVICE_CLASS, UserAgent.AGENT_NAME, UserAgent.AGENT_VERSION_MAJOR)
        .withCache(cacheSize)
        .hideMatcherLoadStats()
        .immediateInitialization()
        .build();
  }

  @Override
  public void process(Record<byte[], byte[]> record) {
    RequestEvent request = coders.read(record);
    UserAgent agent = yauaa.parse(request.getUserAgent());
    String device = agent.getValue(UserAgent.DEVICE_CLASS);
    boolean bot = device.startsWith("Robot") || device.equals("Hacker");
    ClassifiedEvent event = new ClassifiedEvent();
    event.setRequest(request);
    event.setClientIp(request.getIp());
    event.setVerdict(bot ? Verdict.BOT : Verdict.HUMAN);
    event.setBrowser(agent.getValue(UserAgent.AGENT_NAME));
    event.setBrowserVersion(agent.getValue(UserAgent.AGENT_VERSION_MAJOR));
    var verdict = record.withValue(coders.write(record, event));
    context().forward(verdict);
    if (bot) {
      var copy = verdict.withKey(event.getBrowser().getBytes(UTF_8));
      copy.headers().add(TOPIC, null);
      context().forward(copy);
    } else if (request.getUserId() != null) {
      remember(request.getUserId(), request.getItemId());
    }
  }

  private void remember(String user, String item) {
    KeyValueStore<String, String> store = context().getStateStore(STORE);
    String before = store.get(user);
    Stream<String> older = before == null ? Stream.empty() : before.lines();
    store.put(
        user,
        Stream.concat(Stream.of(item), older)
            .distinct()
            .limit(4)
            .collect(Collectors.joining("\n")));
  }
}
