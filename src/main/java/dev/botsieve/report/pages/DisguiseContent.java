package dev.botsieve.report.pages;

import dev.botsieve.report.counts.Figures;
import dev.botsieve.report.counts.Figures.NetworkCount;
import dev.botsieve.report.counts.TrafficPart;
import dev.botsieve.report.output.Wording;
import dev.botsieve.report.pages.ReportTable.Amount;
import dev.botsieve.report.pages.ReportTable.Cell;
import dev.botsieve.report.pages.ReportTable.Label;
import dev.botsieve.report.pages.ReportTable.NoAmount;
import dev.botsieve.report.pages.ReportTable.Prose;
import dev.botsieve.report.pages.ReportTable.Quote;
import dev.botsieve.report.pages.ReportTable.Remark;
import dev.botsieve.report.pages.ReportTable.Share;
import dev.botsieve.report.suspects.ExplainedSignal;
import dev.botsieve.report.suspects.SuspectedClients;
import dev.botsieve.schema.Verdict;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * What the summary and the page say of bots in disguise.
 *
 * @param watched whether the behaviour rules ran
 * @param length the most rows in a list
 */
record DisguiseContent(
    Figures figures, SuspectedClients clients, LogProfile log, boolean watched, int length) {
  ReportTable split() {
    List<List<Cell>> rows = new ArrayList<>();
    figures
        .split()
        .forEach(
            (part, requests) ->
                rows.add(
                    List.of(
                        new Label(part.title()),
                        new Amount(requests),
                        new Share(requests, figures.requests()),
                        new Label(part.meaning()))));
    List<String> findings = findings();
    return new ReportTable(
        "Who made the requests",
        List.of("", "Requests", "Share", ""),
        rows,
        findings.isEmpty() ? List.of() : List.of(String.join(" ", findings)));
  }

  ReportTable signals() {
    List<List<Cell>> rows =
        figures.signals().stream()
            .limit(length)
            .map(
                signal ->
                    List.<Cell>of(
                        new Label(signal.name()),
                        new Amount(signal.suspects()),
                        signal.requests() == 0 ? new NoAmount() : new Amount(signal.requests()),
                        new Prose(signal.meaning())))
            .toList();
    return new ReportTable(
        "Top signals",
        List.of("Signal", "Suspects", "Requests", ""),
        rows,
        rows.isEmpty()
            ? List.of()
            : List.of("A signal is an oddity and no proof: people have some too."));
  }

  ReportTable networks() {
    List<String> notes = new ArrayList<>();
    if (figures.hosting() > 0) {
      notes.add(
          Wording.percent(figures.hosting(), figures.requests())
              + " of all requests came from hosting networks, which rent out servers.");
    }
    if (figures.networks().isEmpty()) {
      notes.add("classify --full names them from a free table, and finds more bots.");
    }
    if (figures.networksError() > 0) {
      notes.add(
          "Approximate: a count may be up to "
              + Wording.number(figures.networksError())
              + " too low.");
    }
    return new ReportTable(
        "Top networks",
        List.of("Requests", "By bots", "Number", "Kind", "Network"),
        figures.networks().stream().limit(length).map(DisguiseContent::row).toList(),
        notes);
  }

  /** With {@code agents}, each row also has the time and the agent. */
  ReportTable suspects(boolean agents) {
    List<SuspectedClients.Entry> listed = clients.strongest();
    List<String> notes = new ArrayList<>();
    if (clients.total() > listed.size()) {
      notes.add(
          "And "
              + Wording.count(clients.total() - listed.size(), "more client")
              + ". --suspects FILE writes all "
              + Wording.count(figures.suspects(), "suspect")
              + ".");
    }
    if (listed.stream().anyMatch(SuspectedClients.Entry::sharedAddress)) {
      notes.add("A shared address is a CDN's, a proxy's or private: do not block it.");
    }
    if (log.untimed() > 0) {
      notes.add(Wording.count(log.untimed(), "request") + " with no time could not be watched.");
    }
    List<String> headings = List.of("Client", "Confidence", "Requests", "UTC", "Path");
    return new ReportTable(
        "Suspects" + Wording.someOf(listed.size(), clients.total()),
        headings.stream().filter(heading -> agents || !heading.equals("UTC")).toList(),
        listed.stream().map(entry -> row(entry, agents)).toList(),
        notes);
  }

  /** What the verdicts alone do not tell. */
  private List<String> findings() {
    List<String> sentences = new ArrayList<>();
    if (clients.total() > 0) {
      sentences.add(unmasked());
    }
    if (figures.forged() > 0) {
      sentences.add(
          Wording.count(figures.forged(), "request")
              + " had a forged agent, which no browser sends.");
    }
    if (clients.unmatched() > 0) {
      sentences.add(
          "There are more likely bots than counted: %s came after their requests were forgotten."
              .formatted(Wording.count(clients.unmatched(), "suspect")));
    }
    if (!watched) {
      sentences.add("Behaviour was not watched, so bots may be among the people.");
    }
    return sentences;
  }

  private String unmasked() {
    Long among = clients.watched();
    return "Of %s that passed for people%s, %s%s behaved like %s, in %s."
        .formatted(
            among == null ? "the clients" : Wording.count(among, "client"),
            figures.verdicts().getOrDefault(Verdict.UNKNOWN, 0L) > 0
                ? " or had no agent logged"
                : "",
            among == null ? "about " : "",
            Wording.number(clients.total()),
            clients.total() == 1 ? "a bot" : "bots",
            Wording.count(
                figures.split().getOrDefault(TrafficPart.LIKELY_BOTS, 0L) - figures.forged(),
                "request"));
  }

  private static List<Cell> row(NetworkCount network) {
    return List.of(
        new Amount(network.requests()),
        new Share(network.bots(), network.requests()),
        new Label("AS" + network.asn()),
        new Label(network.hosting() ? "hosting" : ""),
        new Prose(network.name()));
  }

  private static List<Cell> row(SuspectedClients.Entry entry, boolean agents) {
    List<Cell> row = new ArrayList<>();
    row.add(new Label(entry.clientRange() + (entry.sharedAddress() ? " (shared)" : "")));
    row.add(new Label(entry.confidence().name().toLowerCase(Locale.ROOT)));
    row.add(new Amount(entry.requests()));
    if (agents) {
      row.add(new Label(Wording.time(Instant.parse(entry.time()))));
    }
    row.add(new Quote(entry.samplePaths().isEmpty() ? "" : entry.samplePaths().get(0)));
    if (!entry.evidence().isEmpty()) {
      String clauses =
          entry.evidence().stream().map(ExplainedSignal::meaning).collect(Collectors.joining("; "));
      row.add(
          new Remark(Character.toUpperCase(clauses.charAt(0)) + clauses.substring(1) + ".", false));
    }
    String agent = entry.userAgent();
    if (agents && agent != null) {
      row.add(new Remark(agent, true));
    }
    return row;
  }
}
