package dev.botsieve.definitions.sources;

import dev.botsieve.BotsieveException;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sources that together make one immutable snapshot. Not thread-safe. */
public interface SourceSet<S> {
  List<? extends RefreshedSource<?>> all();

  /** How long a URL's answer serves. */
  Duration interval();

  S snapshot();

  /** What to tell the user of going on without a source, or null if that is a failure. */
  @Nullable String adviceWithout(RefreshedSource<?> source, boolean inJob);

  default List<? extends RefreshedSource<?>> due() {
    return all().stream().filter(source -> source.isDue(interval())).toList();
  }

  /**
   * Reads them once, for a command or a program. A URL is asked only if its cached copy is old, and
   * that serves if it fails.
   *
   * @param downloading is told before each download
   * @throws BotsieveException if one that is needed is not to be had
   */
  default S readOnce(Consumer<String> warnings, Consumer<RefreshedSource<?>> downloading) {
    for (RefreshedSource<?> source : due()) {
      if (source.isRemote()) {
        downloading.accept(source);
      }
      try {
        // One try, since someone is waiting and may well be offline.
        source.refresh(1);
      } catch (BotsieveException e) {
        String advice =
            source.content() == null ? adviceWithout(source, false) : "using the last good copy";
        if (advice == null) {
          throw e;
        }
        warnings.accept(e.getMessage() + "; " + advice);
      }
    }
    return snapshot();
  }
}
