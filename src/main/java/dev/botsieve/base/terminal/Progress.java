package dev.botsieve.base.terminal;

import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on the terminal, which appears once the work has proved long and is erased at its end. */
public final class Progress implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(1);
  private static final int REDRAW_MILLIS = 250;
  private static final int WIDTH = 79;
  private static final String ERASE_LINE = "\r\033[K";

  private final Terminal terminal;
  private final ProgressBarBuilder plan;
  private final long due;
  private @Nullable ProgressBar bar;
  private long done;
  private boolean drawn;
  private boolean closed;

  /** With a total of -1, only what is done is shown. */
  public Progress(Terminal terminal, String task, long total, Duration patience) {
    this.terminal = terminal;
    this.due = System.nanoTime() + patience.toNanos();
    this.plan =
        new ProgressBarBuilder()
            .setTaskName(task)
            .setInitialMax(total)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(REDRAW_MILLIS)
            .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH));
  }

  public static Progress of(Terminal terminal, String task, long total) {
    return new Progress(terminal, task, total, PATIENCE);
  }

  public static Progress ofBytes(Terminal terminal, long total) {
    Progress progress = new Progress(terminal, "reading", total, PATIENCE);
    progress.plan.setUnit(" MB", 1_000_000);
    return progress;
  }

  public static Progress ofRequests(Terminal terminal) {
    return new Progress(terminal, "requests published", -1, PATIENCE);
  }

  public void advance(long amount) {
    reach(done + amount);
  }

  public void reach(long amount) {
    done = amount;
    if (bar != null) {
      bar.stepTo(done);
    } else if (terminal.interactive() && System.nanoTime() - due >= 0) {
      bar = plan.startsFrom(done, Duration.ZERO).build();
    }
  }

  /** Warns on a line of its own. */
  public synchronized void warn(String line) {
    erase();
    terminal.warn(line);
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
    synchronized (this) {
      closed = true;
      erase();
    }
  }

  /** The cursor goes back to the margin, so that a line from elsewhere writes over the bar. */
  private synchronized void draw(String line) {
    if (!closed) {
      terminal.err().print(ERASE_LINE + line + "\r");
      terminal.err().flush();
      drawn = true;
    }
  }

  private void erase() {
    if (drawn) {
      terminal.err().print(ERASE_LINE);
      terminal.err().flush();
      drawn = false;
    }
  }
}
