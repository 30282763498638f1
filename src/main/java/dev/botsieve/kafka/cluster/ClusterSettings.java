package dev.botsieve.kafka.cluster;

import dev.botsieve.base.settings.Parsers;
import dev.botsieve.base.settings.Setting;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.base.text.Printable;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Where Kafka is, and how the topics are named and made. */
public final class ClusterSettings {
  public static final Setting<String> BOOTSTRAP_SERVERS =
      Setting.of(
          "kafka.bootstrap.servers",
          "localhost:9092",
          ClusterSettings::servers,
          "The brokers to contact first, as `host:port`, separated by commas.");
  static final Setting<String> KAFKA =
      Setting.secret(
          "kafka.<name>",
          Parsers::text,
          "Given to Kafka Streams and every Kafka client as `<name>`. With `producer.`,"
              + " `consumer.` or `admin.` before the name, it goes to those clients alone.");
  static final Setting<Duration> CONNECT_TIMEOUT =
      Setting.of(
          "connect.timeout",
          "PT10S",
          Parsers::duration,
          "How long a command waits for the broker's first answer.");
  static final Setting<String> PREFIX =
      Setting.of(
          "topics.prefix",
          "",
          ClusterSettings::prefix,
          "Put before the name of every topic, and of the job's consumer group.");
  static final Setting<String> NAMES =
      Setting.of(
          "topics.names.<topic>",
          null,
          ClusterSettings::topic,
          "The full name of one of Botsieve's topics, with no prefix added, as in"
              + " `topics.names.classified-events=web.verdicts`.");
  public static final Setting<List<String>> INPUT_TOPICS =
      Setting.of(
          "input.topics",
          null,
          text -> Parsers.list(text).stream().map(ClusterSettings::topic).distinct().toList(),
          "[Existing topics](../guides/existing-cluster.md) to read in place of `request-events`, named in"
              + " full and separated by commas.");
  public static final Setting<String> INPUT_PATTERN =
      Setting.of(
          "input.pattern",
          null,
          ClusterSettings::pattern,
          "A regular expression for the whole names of such topics, later ones too. It never"
              + " matches Botsieve's own output.");
  public static final Setting<Integer> PARTITIONS =
      Setting.of(
          "topics.partitions",
          "4",
          Parsers.integer(1, 10_000),
          "The partitions of each new topic, which bound how many threads can share the work."
              + " `bot-definitions` always has one.");
  public static final Setting<Integer> REPLICAS =
      Setting.of(
          "topics.replicas",
          null,
          Parsers.integer(1, Short.MAX_VALUE),
          "The replicas of each new topic, internal ones too. If not set, the broker decides.");

  public static final List<Setting<?>> SETTINGS =
      List.of(
          BOOTSTRAP_SERVERS,
          KAFKA,
          CONNECT_TIMEOUT,
          INPUT_TOPICS,
          INPUT_PATTERN,
          PREFIX,
          NAMES,
          PARTITIONS,
          REPLICAS);

  private static final int MAX_PATTERN_LENGTH = 10_000;

  private ClusterSettings() {}

  /** Whether the user has said anything of where the topics are. */
  public static boolean isConfigured(Settings settings) {
    return Stream.of(BOOTSTRAP_SERVERS, PREFIX, INPUT_TOPICS, INPUT_PATTERN)
            .anyMatch(settings::isSet)
        || Stream.of(KAFKA, NAMES).anyMatch(family -> !settings.family(family).isEmpty());
  }

  private static String servers(String text) {
    List<String> servers = Parsers.list(text);
    if (servers.isEmpty() || !servers.stream().allMatch(s -> s.matches("\\S+:\\d{1,5}"))) {
      throw new IllegalArgumentException("expected host:port, or several separated by commas");
    }
    return String.join(",", servers);
  }

  private static String topic(String text) {
    if (!text.matches("(?!__|\\.\\.?$)[A-Za-z0-9._-]{1,249}")) {
      throw new IllegalArgumentException(
          "a topic's name is up to 249 letters, digits, '.', '-' and '_', and only Kafka's own"
              + " start with '__'");
    }
    return text;
  }

  private static String pattern(String text) {
    if (text.length() > MAX_PATTERN_LENGTH) {
      throw new IllegalArgumentException("expected up to " + MAX_PATTERN_LENGTH + " characters");
    }
    try {
      // It must hold both alone and as a part of a longer one.
      var unused = Pattern.compile("(?:" + Pattern.compile(text) + ")");
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(
          "expected a regular expression such as web\\..*: " + Printable.of(e.getDescription()), e);
    }
    return text.strip();
  }

  private static String prefix(String text) {
    if (!text.matches("[A-Za-z0-9._-]{0,100}")) {
      throw new IllegalArgumentException("expected up to 100 letters, digits, '.', '-' and '_'");
    }
    return text;
  }
}
