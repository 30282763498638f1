package dev.botsieve.report.output;

import dev.botsieve.classify.address.Address;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.Suspect;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Takes classified requests in order, and writes to a stream that it leaves open. */
public interface Report {
  void add(ClassifiedEvent event) throws IOException;

  /** The same, for a caller that has read the client's address. */
  default void add(ClassifiedEvent event, @Nullable Address client) throws IOException {
    add(event);
  }

  /** It may come long after its requests, or before them. */
  default void add(Suspect suspect) {}

  /** Passes on whatever can be written before the end. */
  default void flush() throws IOException {}

  default void finish(ReadSummary run) throws IOException {
    flush();
  }
}
