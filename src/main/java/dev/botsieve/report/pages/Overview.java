package dev.botsieve.report.pages;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.classify.address.Address;
import dev.botsieve.classify.behaviour.sighting.Client;
import dev.botsieve.report.counts.TrafficCounts;
import dev.botsieve.report.output.ReadSummary;
import dev.botsieve.report.output.Report;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.Suspect;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A report that counts while the log is read, and is written at the end. */
public final class Overview implements Report {
  private static final int SUMMARY_ROWS = 15;
  private static final int PAGE_ROWS = 25;

  /** A suspect takes several lines. */
  private static final int SUSPECTS = 10;

  private final TrafficCounts counts;
  private final LogProfile log = new LogProfile();
  private final PolicyDryRun policy;
  private final OutputStream out;
  private final int rows;
  private final Function<ReportContent, String> drawing;

  private Overview(
      OutputStream out, Settings settings, int rows, Function<ReportContent, String> drawing) {
    counts = TrafficCounts.ofLog(settings);
    this.out = out;
    this.rows = rows;
    policy = new PolicyDryRun(settings);
    this.drawing = drawing;
  }

  /** Plain text for a terminal. */
  public static Report summary(OutputStream out, Settings settings) {
    return new Overview(out, settings, SUMMARY_ROWS, TextSummary::of);
  }

  /** One HTML page that needs nothing else. */
  public static Report page(OutputStream out, Settings settings) {
    return new Overview(out, settings, PAGE_ROWS, HtmlPage::of);
  }

  @Override
  public void add(ClassifiedEvent event) {
    add(event, Client.addressOf(event));
  }

  @Override
  public void add(ClassifiedEvent event, @Nullable Address client) {
    counts.add(event, client, Instant.MIN);
    log.add(event, client);
    policy.add(event);
  }

  @Override
  public void add(Suspect suspect) {
    counts.add(suspect);
    policy.add(suspect);
  }

  @Override
  public void finish(ReadSummary run) throws IOException {
    ReportContent content =
        new ReportContent(
            counts.figures(), counts.suspectedClients(SUSPECTS), log, policy, run, rows);
    out.write(drawing.apply(content).getBytes(StandardCharsets.UTF_8));
    out.flush();
  }
}
