package dev.botsieve.benchmark;

import static dev.botsieve.benchmark.Benchmarks.check;

import dev.botsieve.classify.behaviour.sighting.Sighting;
import dev.botsieve.classify.request.PageRule;
import dev.botsieve.cli.AllSettings;
import dev.botsieve.kafka.cluster.TopicReader;
import dev.botsieve.kafka.cluster.Topics;
import dev.botsieve.mru.InvalidUpdateException;
import dev.botsieve.mru.Update;
import dev.botsieve.mru.Updates;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.wire.json.MalformedRecordException;
import dev.botsieve.wire.serde.RecordReader;
import dev.botsieve.wire.serde.WireFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** What a job must put out for its input. Records are compared by count and by a sum of hashes. */
final class Expected {
  private static final int SAMPLED_USERS = 200;
  private static final PageRule PAGES = new PageRule(AllSettings.defaults());

  private final Map<String, List<String>> lists = new HashMap<>();
  private int dispatched;
  private long valueSum;
  private long indexSum;
  private long verdictSum;
  private long dispatchedSum;
  int events;
  int registrations;
  int sightings;

  void add(RequestEvent request, byte[] value) throws InvalidUpdateException {
    ClassifiedEvent event = Workload.CLASSIFIER.classify(request);
    events++;
    sightings += Sighting.of(event, PAGES) == null ? 0 : 1;
    valueSum += Arrays.hashCode(value);
    indexSum += Workload.indexOf(request);
    verdictSum += hash(event);
    if (event.getHandler() != null) {
      dispatched++;
      dispatchedSum += hash(event);
    }
    Updates.Keyed keyed = Updates.of(event, 0, PAGES);
    if (keyed != null) {
      registrations++;
      if (lists.size() < SAMPLED_USERS || lists.containsKey(request.getUserId())) {
        String item = ((Update.Register) keyed.update()).item();
        List<String> list = lists.computeIfAbsent(request.getUserId(), unused -> new ArrayList<>());
        list.remove(item);
        list.add(0, item);
      }
    }
  }

  void checkCopy(Stage stage, Topics topics) {
    checkSum(
        stage,
        List.of(topics.classified()),
        events,
        valueSum,
        record -> Arrays.hashCode(record.value()));
  }

  /** Each partition counts for itself, so each may be one short of its share. */
  void checkFanOut(Stage stage, Topics topics) {
    checkCopy(stage, topics);
    long extra = topics.verdicts().stream().mapToLong(stage::held).sum();
    check(
        Math.abs(extra - events / FanOutJob.DISPATCHED_ONE_IN) <= Stage.PARTITIONS,
        "the handlers have %d records",
        extra);
  }

  /** For a job whose verdicts are its own: only that each request has one is checked. */
  void checkComplete(Stage stage, Topics topics) {
    checkVerdicts(
        stage,
        List.of(topics.classified()),
        events,
        indexSum,
        event -> Workload.indexOf(event.getRequest()));
  }

  void checkBotsieve(Stage stage, Topics topics, Running job) {
    checkVerdicts(stage, List.of(topics.classified()), events, verdictSum, Expected::hash);
    checkVerdicts(stage, topics.verdicts(), dispatched, dispatchedSum, Expected::hash);
    lists.forEach(
        (user, items) -> {
          List<String> found = job.json("/v1/users/" + user + "/mru").findValuesAsText("itemId");
          check(found.equals(items.stream().limit(4).toList()), "%s has %s", user, found);
        });
  }

  private static void checkVerdicts(
      Stage stage, List<String> topics, int count, long sum, ToLongFunction<ClassifiedEvent> hash) {
    try (WireFormat wire = WireFormat.open(stage.settings)) {
      RecordReader<ClassifiedEvent> reader = wire.reader(ClassifiedEvent.class);
      checkSum(
          stage,
          topics,
          count,
          sum,
          record -> {
            try {
              return hash.applyAsLong(
                  reader.read(record.topic(), record.headers(), record.value()));
            } catch (MalformedRecordException e) {
              throw new IllegalStateException(e);
            }
          });
    }
  }

  private static void checkSum(
      Stage stage,
      List<String> topics,
      int count,
      long sum,
      ToLongFunction<ConsumerRecord<byte[], byte[]>> hash) {
    long deadline = System.nanoTime() + 120_000_000_000L;
    int read = 0;
    long found = 0;
    try (TopicReader reader = new TopicReader(stage.cluster, topics)) {
      while (read < count && System.nanoTime() < deadline) {
        for (var record : reader.poll()) {
          read++;
          found += hash.applyAsLong(record);
        }
      }
    }
    check(read == count && found == sum, "%s differ: %d records for %d", topics, read, count);
  }

  private static long hash(ClassifiedEvent event) {
    RequestEvent request = event.getRequest();
    return Objects.hash(
            request.getUserAgent(),
            request.getPath(),
            event.getClientIp(),
            event.getVerdict().name(),
            event.getBotId(),
            event.getHandler(),
            event.getBrowser(),
            event.getBrowserVersion())
        * (2L * Workload.indexOf(request) + 1);
  }
}
