package dev.botsieve.http;

import dev.botsieve.BotsieveException;
import dev.botsieve.importing.Changes;
import dev.botsieve.importing.Stored;
import dev.botsieve.job.Job;
import dev.botsieve.job.UnavailableException;
import dev.botsieve.publishing.DefinitionTopic;
import dev.botsieve.publishing.DefinitionTopic.Commit;
import dev.botsieve.settings.Settings;
import dev.botsieve.topology.LiveDefinitions;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.Map;
import java.util.function.Function;

/** One instance's definitions: read from its memory, and written through the topic. */
final class LoadedDefinitions {
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final int MAX_WRITES = 32;

  private final Job job;
  private final DefinitionTopic topic;
  private final Capacity writes = new Capacity(MAX_WRITES, "changes");

  LoadedDefinitions(Job job) {
    this.job = job;
    topic = new DefinitionTopic(settings());
  }

  Settings settings() {
    return job.parts().settings();
  }

  LiveDefinitions live() {
    if (!job.isReady()) {
      throw new UnavailableException("the job is starting or stopping");
    }
    return job.parts().definitions();
  }

  Commit write(Function<Stored, Changes> plan) {
    return withTopic(checked -> checked.update(plan));
  }

  Stored read() {
    return withTopic(DefinitionTopic::read);
  }

  /** Gives the status once classification here reflects the commit, or 202 if that takes long. */
  void answer(Context request, Commit commit, HttpStatus status) {
    request.status(isInForce(commit) ? status : HttpStatus.ACCEPTED);
  }

  private <T> T withTopic(Function<DefinitionTopic, T> call) {
    // The index follows the topic only once it has been asked for.
    var unused = live().index();
    writes.enter();
    try {
      return call.apply(topic.checked());
    } catch (BotsieveException e) {
      throw new UnavailableException(String.valueOf(e.getMessage()));
    } finally {
      writes.leave();
    }
  }

  private boolean isInForce(Commit commit) {
    try {
      for (Map.Entry<Integer, Long> end : commit.lastOffsets().entrySet()) {
        if (!job.parts().definitions().awaitInForce(end.getKey(), end.getValue(), PATIENCE)) {
          return false;
        }
      }
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
