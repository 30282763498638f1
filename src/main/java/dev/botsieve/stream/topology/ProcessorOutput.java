package dev.botsieve.stream.topology;

import dev.botsieve.mru.Update;
import org.jspecify.annotations.Nullable;

/** What the processors hand on. */
sealed interface ProcessorOutput {
  /** A finished value for one of the output topics; null for a tombstone. */
  @SuppressWarnings("ArrayRecordComponent") // The bytes are sent, never compared.
  record Publication(String topic, byte @Nullable [] value) implements ProcessorOutput {}

  /** An update for the user who is the record's key. */
  record Use(Update update) implements ProcessorOutput {}

  /** The sightings of the task, of which some may be ready to send. */
  record Watched(SightingBatches batches) implements ProcessorOutput {}

  /** A {@link CommitNotice}. */
  record Committing() implements ProcessorOutput {}

  /** A finished visit, or a partition's progress. */
  @SuppressWarnings("ArrayRecordComponent") // The bytes are sent, never compared.
  record ForJudge(byte[] value) implements ProcessorOutput {}
}
