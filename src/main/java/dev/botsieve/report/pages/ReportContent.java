package dev.botsieve.report.pages;

import dev.botsieve.report.counts.Figures;
import dev.botsieve.report.counts.Figures.Bot;
import dev.botsieve.report.counts.Ranking;
import dev.botsieve.report.counts.TrafficCounts;
import dev.botsieve.report.output.ReadSummary;
import dev.botsieve.report.output.Wording;
import dev.botsieve.report.pages.ReportTable.Amount;
import dev.botsieve.report.pages.ReportTable.Cell;
import dev.botsieve.report.pages.ReportTable.Label;
import dev.botsieve.report.pages.ReportTable.Quote;
import dev.botsieve.report.pages.ReportTable.Share;
import dev.botsieve.report.suspects.SuspectedClients;
import dev.botsieve.schema.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * What the summary and the page say, so that they cannot differ.
 *
 * @param length the most rows in a list
 */
record ReportContent(
    Figures figures,
    SuspectedClients suspects,
    LogProfile log,
    PolicyDryRun policy,
    ReadSummary run,
    int length) {
  private static final List<Verdict> VERDICTS =
      List.of(Verdict.HUMAN, Verdict.BOT, Verdict.UNDEFINED_BOT, Verdict.UNKNOWN);

  private static String meaning(Verdict verdict) {
    return switch (verdict) {
      case HUMAN -> "no sign of a bot in the request itself";
      case BOT -> "a bot with a name";
      case UNDEFINED_BOT -> "generic signs of a bot, or a forged agent";
      case UNKNOWN -> "no agent to judge by";
    };
  }

  ReportTable verdicts() {
    List<List<Cell>> rows = new ArrayList<>();
    for (Verdict verdict : VERDICTS) {
      long requests = figures.verdicts().getOrDefault(verdict, 0L);
      rows.add(
          List.of(
              new Label(verdict.name()),
              new Amount(requests),
              share(requests),
              new Label(meaning(verdict))));
    }
    return new ReportTable(
        "Verdicts", List.of("Verdict", "Requests", "Share", ""), rows, List.of());
  }

  ReportTable types() {
    CostContent costs = costs();
    List<List<Cell>> rows =
        figures.types().stream()
            .map(
                type ->
                    costs.withBytes(
                        List.of(
                            new Label(type.botType()),
                            new Amount(type.requests()),
                            share(type.requests())),
                        type.bytes()))
            .toList();
    return new ReportTable(
        "Bots by type",
        costs.withBytes("Type", "Requests", "Share"),
        rows,
        figures.requests() == 0 ? List.of() : List.of(costs.bytesNote()));
  }

  /** A bot's paths take up to {@code pathsLength} characters. */
  ReportTable bots(int pathsLength) {
    List<Bot> shown = costs().busiestAndHeaviest();
    List<List<Cell>> rows = shown.stream().map(bot -> row(bot, pathsLength)).toList();
    List<String> headings =
        costs().withBytes("Bot", "Type", "Requests", "Share", "Verified", "Impostor");
    headings.add("Top paths");
    long verified = figures.verified();
    long impostors = figures.impostors();
    String note =
        verified + impostors == 0
            ? "None was verified or exposed. That takes the operators' address lists or reverse DNS: classify --full uses both."
            : "Of all bots' requests: %s verified, %s from impostors."
                .formatted(Wording.number(verified), Wording.number(impostors));
    return new ReportTable(
        "Top bots" + Wording.someOf(shown.size(), figures.distinctBots()),
        headings,
        rows,
        rows.isEmpty() ? List.of() : List.of(note));
  }

  ReportTable undefinedAgents() {
    return top("Top undefined agents", "Agent", figures.undefinedAgents());
  }

  ReportTable botPaths() {
    return top("Top paths that bots asked for", "Path", figures.botPaths());
  }

  /** Empty if no request was judged by a robots.txt. */
  Optional<ReportTable> robots(int pathsLength) {
    return Optional.ofNullable(figures.robots())
        .map(robots -> new RobotsContent(robots, length).table(pathsLength));
  }

  CostContent costs() {
    return new CostContent(figures, length);
  }

  DisguiseContent disguise() {
    return new DisguiseContent(figures, suspects, log, run.watched(), length);
  }

  private ReportTable top(String title, String heading, Ranking<String> list) {
    List<List<Cell>> rows =
        list.items().stream()
            .limit(length)
            .map(item -> List.<Cell>of(new Amount(item.count()), new Quote(item.value())))
            .toList();
    String approximate =
        "Approximate: over %s distinct values were seen, so a count may be up to %s too low."
            .formatted(Wording.number(TrafficCounts.DISTINCT), Wording.number(list.error()));
    List<String> notes = list.error() == 0 ? List.of() : List.of(approximate);
    return new ReportTable(title, List.of("Requests", heading), rows, notes);
  }

  private List<Cell> row(Bot bot, int pathsLength) {
    List<Cell> row =
        costs()
            .withBytes(
                List.of(
                    new Label(bot.botId()),
                    new Label(Objects.requireNonNullElse(bot.botType(), "-")),
                    new Amount(bot.requests()),
                    share(bot.requests()),
                    new Amount(bot.verified()),
                    new Amount(bot.impostors())),
                bot.bytes());
    row.add(
        new ReportTable.ShortQuote(CostContent.paths(bot.paths(), bot.pathsError(), pathsLength)));
    return row;
  }

  private Share share(long requests) {
    return new Share(requests, figures.requests());
  }
}
