package dev.botsieve.cli;

import dev.botsieve.base.settings.SettingException;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.base.terminal.Terminal;
import dev.botsieve.base.text.Printable;
import dev.botsieve.classify.address.Address;
import dev.botsieve.classify.behaviour.BehaviourSettings;
import dev.botsieve.classify.behaviour.InMemoryWatch;
import dev.botsieve.classify.behaviour.sighting.Sighting;
import dev.botsieve.classify.privacy.AddressMask;
import dev.botsieve.classify.recognition.Classifier;
import dev.botsieve.classify.recognition.Classifier.Judgment;
import dev.botsieve.classify.recognition.DnsLookahead;
import dev.botsieve.classify.robots.RobotsSettings;
import dev.botsieve.definitions.importing.NamedList;
import dev.botsieve.logs.files.LineCounts;
import dev.botsieve.logs.files.NamedLogs;
import dev.botsieve.logs.files.ReadAhead;
import dev.botsieve.report.output.ReadSummary;
import dev.botsieve.report.output.Report;
import dev.botsieve.report.pages.Overview;
import dev.botsieve.report.rows.CsvReport;
import dev.botsieve.report.rows.JsonLines;
import dev.botsieve.report.rows.SuspectsFile;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.schema.Suspect;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "classify",
    description = "Classify the requests in logs, with no broker.",
    footer =
        "%nExamples:%n  botsieve classify access.log"
            + "%n  botsieve classify --full --output html access.log* > bots.html")
final class ClassifyCommand extends Subcommand {
  enum Output {
    SUMMARY,
    JSONL,
    CSV,
    HTML;

    Report open(OutputStream out, Settings settings) throws IOException {
      return switch (this) {
        case SUMMARY -> Overview.summary(out, settings);
        case JSONL -> new JsonLines(out);
        case CSV -> new CsvReport(out);
        case HTML -> Overview.page(out, settings);
      };
    }

    boolean isOverview() {
      return this == SUMMARY || this == HTML;
    }
  }

  /** All that is worked out from one request alone, and so on any thread. */
  private record Judged(
      ClassifiedEvent event, @Nullable Address client, @Nullable Sighting sighting) {}

  /**
   * One kind of work is done for so many requests, which stay in the processor's cache meanwhile.
   */
  private static final int RUN = 64;

  @Mixin LogArguments logs;
  @Mixin DefinitionOptions definitions;
  @Mixin FullOption full;

  @Option(
      names = "--output",
      paramLabel = "KIND",
      description = "summary (default), html, or a line for each request: jsonl or csv.")
  Output output = Output.SUMMARY;

  @Option(
      names = "--suspects",
      paramLabel = "FILE",
      description = "Write the clients that behave like bots to this file, as JSON lines.")
  @Nullable Path suspectsFile;

  @Option(
      names = "--verify",
      description = "Tell genuine bots from impostors. Downloads the operators' address lists.")
  boolean verify;

  @Option(
      names = "--since",
      paramLabel = "T",
      description =
          "Only requests from this time on: an ISO-8601 time or date, in UTC unless it has an offset, or a duration back from now, such as 7d.")
  @Nullable String since;

  @Option(names = "--until", paramLabel = "T", description = "Only requests before this time.")
  @Nullable String until;

  @Override
  void run(Settings settings, Terminal terminal) throws IOException {
    TimeSelection selection = new TimeSelection(since, until);
    refuseToOverwrite();
    AddressMask mask = new AddressMask(settings);
    boolean watching = isWatching(settings);
    OnlineSources online = full.open(settings, terminal, verify);
    Classifier classifier = definitions.classifier(online, List.of());
    try (SuspectsFile suspects = new SuspectsFile(suspectsFile);
        OrderedWork<List<Judged>> work = new OrderedWork<>();
        ReadAhead<LineCounts> input =
            new ReadAhead<>(each -> logs.named().read(settings, terminal, each))) {
      Report report = output.open(terminal.out(), settings);
      Consumer<Suspect> found =
          suspect -> {
            if (selection.takes(suspect)) {
              mask.apply(suspect);
              report.add(suspect);
              suspects.add(suspect);
            }
          };
      RobotsCoverage coverage = new RobotsCoverage();
      InMemoryWatch watch = watching ? new InMemoryWatch(settings, found) : null;
      DnsLookahead<RequestEvent> held = new DnsLookahead<>(classifier);
      for (boolean more = true; more; ) {
        List<RequestEvent> batch = input.take();
        more = batch != null;
        // At the end of the input, or in a pause of it, nothing is left waiting.
        boolean pause = batch == null || batch.isEmpty();
        List<RequestEvent> ready =
            batch == null
                ? online.drain(held)
                : pause ? held.drain() : held.pass(batch, each -> each);
        if (!ready.isEmpty()) {
          // With no watch, what is out of range need not be classified.
          List<RequestEvent> wanted =
              watch != null ? ready : ready.stream().filter(selection::takes).toList();
          work.add(() -> judge(wanted, classifier, watch));
        }
        for (List<Judged> done = work.next(pause); done != null; done = work.next(pause)) {
          for (Judged each : done) {
            if (watch == null || selection.takes(each.event.getRequest())) {
              coverage.observe(each.event);
              if (mask.isOn()) {
                report.add(mask.apply(each.event).event());
              } else {
                report.add(each.event, each.client);
              }
            }
            // A visit that the range cut in two could make a person look like a bot.
            if (watch != null) {
              watch.observe(each.sighting);
            }
          }
          report.flush();
          // The reader and the classifiers would stand idle while the results pile up here.
          if (!pause && !work.isFull() && input.hasBatch()) {
            break;
          }
        }
        if (watch != null) {
          watch.tick(System.currentTimeMillis());
        }
      }
      if (watch != null) {
        watch.finish();
      }
      finish(report, input.result(), selection, watch, terminal);
      if (!definitions.robots.isEmpty() || settings.isSet(RobotsSettings.FILES)) {
        coverage.warnIfIdle(terminal);
      }
      online.finish();
    }
  }

  private static List<Judged> judge(
      List<RequestEvent> requests, Classifier classifier, @Nullable InMemoryWatch watch) {
    List<Judged> judged = new ArrayList<>(requests.size());
    Judgment[] run = new Judgment[RUN];
    for (int from = 0; from < requests.size(); from += RUN) {
      int length = Math.min(RUN, requests.size() - from);
      for (int i = 0; i < length; i++) {
        run[i] = classifier.classifyWithAddress(requests.get(from + i));
      }
      for (int i = 0; i < length; i++) {
        Judgment each = run[i];
        Sighting sighting = watch == null ? null : watch.sight(each.event(), each.client());
        judged.add(new Judged(each.event(), each.client(), sighting));
      }
    }
    return judged;
  }

  /** Whether the rules are on, and something would show what they find. */
  private boolean isWatching(Settings settings) {
    boolean enabled =
        !settings.isSet(BehaviourSettings.ENABLED) || settings.get(BehaviourSettings.ENABLED);
    if (!enabled && suspectsFile != null) {
      throw new SettingException("--suspects needs behaviour.enabled, which is set to false");
    }
    return enabled && (output.isOverview() || suspectsFile != null);
  }

  private void finish(
      Report report,
      LineCounts account,
      TimeSelection selection,
      @Nullable InMemoryWatch watch,
      Terminal terminal)
      throws IOException {
    // A page is passed on, and the directories are nobody else's business.
    List<String> names =
        logs.named().sources().stream()
            .map(name -> NamedLogs.shown(name.replaceFirst(".*/", "")))
            .toList();
    ReadSummary run =
        new ReadSummary(
            names,
            account.requests() - selection.outside() - selection.untimed(),
            account.rejected(),
            account.skipped(),
            selection.outside(),
            selection.untimed(),
            watch != null);
    report.finish(run);
    if ((account.rejected() > 0
            || run.untimed() > 0
            || (run.classified() == 0 && run.outside() > 0))
        && output != Output.SUMMARY) {
      terminal.warn(run.account());
    }
    if (watch != null && watch.forgotten() > 0) {
      terminal.warn(
          "too many clients at once to remember: %s were forgotten early, so slow suspects may be missed"
              .formatted(watch.forgotten()));
    }
  }

  private void refuseToOverwrite() {
    List<Path> taken = new ArrayList<>();
    logs.names.stream()
        .filter(name -> !name.equals(NamedLogs.STANDARD_INPUT))
        .map(Path::of)
        .forEach(taken::add);
    definitions.files.forEach(spec -> taken.add(Path.of(NamedList.parse(spec).location())));
    definitions.robotsPlaces().forEach(place -> taken.add(Path.of(place.location())));
    for (Path written : new Path[] {logs.rejectedFile, suspectsFile}) {
      if (written != null) {
        for (Path other : taken) {
          if (NamedLogs.isSameFile(written, other)) {
            throw new SettingException(
                Printable.quoted(written.toString()) + " is named twice, and would be overwritten");
          }
        }
        taken.add(written);
      }
    }
  }
}
