package dev.botsieve.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.classify.identity.dns.FakeResolver;
import dev.botsieve.kafka.cluster.Sandbox;
import dev.botsieve.kafka.embedded.SharedStack;
import dev.botsieve.server.service.RunningService;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Whatever a release had stays. Lines of the list are never changed or removed.
 *
 * <p>At a release, run this test with {@code -Dsurface.release}, which adds the new names to the
 * list. Then add to {@code src/main/avro-templates/record.vm} the number of fields of each record
 * that is new or has grown. Whenever a schema changes, add it as a line to {@code released.jsonl},
 * from which {@code fromByteBuffer} knows it.
 */
class ReleasedSurfaceTest {
  private static final Path LIST = Path.of("src/test/resources/dev/botsieve/schema/surface.txt");

  @Test
  void noReleasedNameIsGone(@TempDir Path data) throws Exception {
    // With every part on that has metrics or topics of its own.
    Sandbox kafka =
        new Sandbox()
            .set("behaviour.enabled", "true")
            .set("behaviour.missing-paths.limit", "1")
            .set("sync.feeds", "off")
            .set("sync.interval", "P1D")
            .set("sync.sources.own", "moth=" + Files.writeString(data.resolve("a"), "192.0.2.1"))
            .createTopics();
    SortedSet<String> present;
    try (FakeResolver resolver = new FakeResolver();
        RunningService job =
            RunningService.start(kafka.set("verify.dns", resolver.setting()), data)) {
      kafka.send(kafka.topics().requests(), null, "{'ip':'192.0.2.2','path':'/x','status':404}");
      RunningService.soon().until(() -> !kafka.records(kafka.topics().suspects()).isEmpty());
      present =
          Surface.of(
              job.service().url(), SharedStack.get().bootstrapServers(), kafka.topics().prefix());
    }
    SortedSet<String> released = new TreeSet<>(Files.readAllLines(LIST));

    assertThat(released.stream().filter(line -> !present.contains(line)))
        .as("released, and now gone")
        .isEmpty();
    if (Boolean.getBoolean("surface.release")) {
      Files.write(LIST, present);
    }
  }
}
