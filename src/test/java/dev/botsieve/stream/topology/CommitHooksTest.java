package dev.botsieve.stream.topology;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommitHooksTest {
  private final CommitHooks hooks = new CommitHooks("before-commit");
  private final List<String> steps = new ArrayList<>();

  private final class Requester extends ContextualProcessor<String, String, Void, Void> {
    @Override
    public void process(Record<String, String> record) {
      hooks.set(context().taskId(), () -> steps.add("hook"));
      if (record.value().equals("ask")) {
        hooks.request(context());
        hooks.request(context());
      }
      steps.add(record.value());
    }
  }

  /** The test driver commits after each record. */
  @ParameterizedTest
  @CsvSource({"1000000, ask hook pass ask hook", "0, hook hook ask pass hook hook ask"})
  void aHookRunsOnRequestAndByTheCommitAtTheLatest(
      int cache, String expected, @TempDir Path state) {
    Topology topology =
        new Topology()
            .addSource("source", new StringDeserializer(), new StringDeserializer(), "in")
            .addProcessor("requester", () -> new Requester(), "source")
            .addStateStore(hooks.store(), "requester");
    Properties properties = new Properties();
    properties.put("state.dir", state.toString());
    properties.put("statestore.cache.max.bytes", cache);

    try (var driver = new TopologyTestDriver(topology, properties)) {
      driver
          .createInputTopic("in", new StringSerializer(), new StringSerializer())
          .pipeValueList(List.of("ask", "pass", "ask"));

      assertThat(String.join(" ", steps)).isEqualTo(expected);
    }
  }
}
