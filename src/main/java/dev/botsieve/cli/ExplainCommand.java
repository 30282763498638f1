package dev.botsieve.cli;

import dev.botsieve.base.settings.SettingException;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.base.terminal.Terminal;
import dev.botsieve.base.text.Printable;
import dev.botsieve.classify.recognition.Classifier;
import dev.botsieve.classify.recognition.DnsLookahead;
import dev.botsieve.classify.recognition.Explanation;
import dev.botsieve.classify.recognition.Explanation.Candidate;
import dev.botsieve.classify.recognition.RecognitionSettings;
import dev.botsieve.classify.request.HeaderLines;
import dev.botsieve.definitions.topic.ClusterDefinitions;
import dev.botsieve.report.suspects.ExplainedSignal;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.schema.Verdict;
import dev.botsieve.wire.json.MalformedRecordException;
import dev.botsieve.wire.json.RecordTimes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "explain",
    description = {
      "Show the verdict on one visitor, and its grounds.",
      "If a cluster is configured, the definitions on its topic count too."
    },
    footer = "%nExample:%n  botsieve explain --ip 203.0.113.9 --user-agent 'Googlebot/2.1'")
final class ExplainCommand extends Subcommand {
  @Option(names = "--ip", paramLabel = "ADDRESS", description = "The visitor's address.")
  @Nullable String ip;

  @Option(
      names = "--user-agent",
      paramLabel = "AGENT",
      description = "The visitor's agent; '' if it sent none.")
  @Nullable String agent;

  @Option(
      names = "--forwarded-for",
      paramLabel = "HOPS",
      description = "The X-Forwarded-For header, if --ip is a proxy's.")
  @Nullable String forwardedFor;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "When it came, such as 2026-01-31T12:00:00Z. Default: now.")
  @Nullable String time;

  @Option(names = "--method", paramLabel = "METHOD", description = "Such as GET, if it is signed.")
  @Nullable String method;

  @Option(names = "--path", paramLabel = "PATH", description = "What it asked for, such as /.env.")
  @Nullable String path;

  @Option(
      names = "--status",
      paramLabel = "CODE",
      description = "What it was answered, such as 404.")
  @Nullable Integer status;

  @Option(
      names = "--header",
      paramLabel = "LINE",
      description = "A header, such as 'Sec-Fetch-Mode: navigate'. Repeatable.")
  List<String> headers = new ArrayList<>();

  @Mixin DefinitionOptions definitions;
  @Mixin FullOption full;
  @Mixin ClusterOptions clusterOptions;

  @Override
  void run(Settings settings, Terminal terminal) {
    RequestEvent request = request();
    ClusterDefinitions stored = ClusterDefinitions.read(settings, terminal::warn);
    OnlineSources online = full.open(settings, terminal, false);
    Classifier classifier = definitions.classifier(online, stored.inForce());
    DnsLookahead.await(classifier, List.of(request));
    Explanation explanation = classifier.explain(request);
    if (explanation.event().getClientIp() == null && (ip != null || forwardedFor != null)) {
      terminal.warn("no client address could be read, so the agent alone decides");
    }
    printVerdict(explanation, terminal);
    terminal.print("");
    terminal.print(explanation.candidates().isEmpty() ? "No definition matched." : "Matches:");
    for (Candidate match : explanation.candidates()) {
      terminal.print(
          Printable.of(
              "  %s (%s) by %s '%s', priority %s"
                  .formatted(
                      match.botId(),
                      match.definitionKey(),
                      match.by(),
                      match.matched(),
                      match.priority())));
      terminal.print("    " + match.outcome());
    }
    terminal.print("");
    terminal.print("Definitions used:");
    terminal.print(
        settings.get(RecognitionSettings.BUILTIN)
            ? "  the built-in catalogue"
            : "  not the built-in catalogue");
    definitions.files.forEach(file -> terminal.print("  the file " + Printable.of(file)));
    if (full.full) {
      terminal.print("  the operators' lists");
    }
    terminal.print("  " + stored.description());
    online.finish();
  }

  private RequestEvent request() {
    if (ip == null && agent == null && forwardedFor == null) {
      throw new SettingException("give --ip, --user-agent or both");
    }
    if (status != null && (status < 100 || status > 599)) {
      throw new SettingException("--status must be a number from 100 to 599");
    }
    return RequestEvent.newBuilder()
        .setIp(ip)
        .setForwardedFor(forwardedFor)
        .setUserAgent(agent)
        .setPath(path)
        .setStatus(status)
        .setMethod(method)
        .setHost(headers().get("host"))
        .setHeaders(headers())
        .setTime(time == null ? null : instant(time))
        .build();
  }

  private Map<String, String> headers() {
    try {
      return HeaderLines.parse(headers);
    } catch (MalformedRecordException e) {
      throw new SettingException("--header: " + e.getMessage());
    }
  }

  private static Instant instant(String text) {
    try {
      return RecordTimes.parse(text, "time");
    } catch (MalformedRecordException e) {
      throw new SettingException(
          "--time: expected a date or a time such as 2026-01-31T12:00:00Z, but found "
              + Printable.quoted(text));
    }
  }

  private static void printVerdict(Explanation explanation, Terminal terminal) {
    ClassifiedEvent event = explanation.event();
    row(terminal, "Verdict", event.getVerdict().name());
    row(terminal, "Reason", join(event.getReason(), ": ", event.getMatched()));
    row(terminal, "Client", event.getClientIp());
    row(terminal, "Network", network(event));
    row(terminal, "Browser", join(event.getBrowser(), " ", event.getBrowserVersion()));
    row(terminal, "Bot", event.getBotId());
    row(terminal, "Type", event.getBotType());
    row(terminal, "Operator", event.getOperator());
    row(terminal, "Malicious", event.getMalicious() ? "yes" : null);
    row(terminal, "Identity", join(event.getIdentity(), ": ", explanation.identity()));
    row(terminal, "Proof", event.getProof());
    row(terminal, "Signature", explanation.signature());
    String robots = explanation.robots();
    row(
        terminal,
        "Robots",
        event.getRobots() == null ? robots : join(event.getRobots(), ": ", robots));
    if (event.getVerdict() == Verdict.BOT || event.getVerdict() == Verdict.UNDEFINED_BOT) {
      String none = "none, since the time is outside dispatch.worktime";
      row(terminal, "Handler", Objects.requireNonNullElse(event.getHandler(), none));
    }
    if (event.getActionRule() != null) {
      row(terminal, "Action", event.getAction() + ": " + event.getActionRule());
    }
    for (ExplainedSignal signal : ExplainedSignal.all(event.getSignals())) {
      row(terminal, "Signal", signal.name() + ": " + signal.meaning());
    }
  }

  private static @Nullable String network(ClassifiedEvent event) {
    String name =
        event.getAsn() == null ? null : join("AS" + event.getAsn(), " ", event.getNetwork());
    if (!Boolean.TRUE.equals(event.getHosting())) {
      return name;
    }
    return name == null ? "hosting" : name + " (hosting)";
  }

  private static void row(Terminal terminal, String label, @Nullable String value) {
    if (value != null) {
      terminal.print("%-10s %s".formatted(label, Printable.of(value)));
    }
  }

  private static @Nullable String join(
      @Nullable Object value, String separator, @Nullable String detail) {
    return value == null ? null : value + (detail == null ? "" : separator + detail);
  }
}
