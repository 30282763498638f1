package dev.botsieve.faults;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** A part of the fault suite, which docs/reference/faults.md describes. */
@Tag("external")
@Timeout(value = 15, unit = TimeUnit.MINUTES)
abstract class FaultTest {
  static final String AT_LEAST_ONCE = "processing.guarantee=at-least-once";
  static final String EXACTLY_ONCE = "processing.guarantee=exactly-once";

  /** Kept after a failure, for the logs of the processes. */
  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  Path directory;
}
