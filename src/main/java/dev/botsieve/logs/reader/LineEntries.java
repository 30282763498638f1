package dev.botsieve.logs.reader;

import dev.botsieve.base.input.Line;
import dev.botsieve.base.input.TextLines;
import dev.botsieve.logs.fields.Field;
import dev.botsieve.logs.fields.MappingAdvice;
import dev.botsieve.logs.fields.RequestFields;
import dev.botsieve.logs.fields.UnreadableException;
import dev.botsieve.logs.framing.JsonDocument;
import dev.botsieve.logs.reader.LogEntry.Rejected;
import dev.botsieve.logs.reader.LogEntry.Request;
import dev.botsieve.logs.reader.LogEntry.Skipped;
import dev.botsieve.logs.tables.CsvTable;
import dev.botsieve.logs.tables.HeadedFormat;
import dev.botsieve.logs.tables.HeadedFormat.Row;
import dev.botsieve.logs.tables.W3cTable;
import dev.botsieve.logs.values.TextShapes;
import dev.botsieve.schema.RequestEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Makes one entry of each line, or several of a batch. Two kinds of line wait for those after them:
 * an unreadable one at the start, which a header would show to be a title, and a CSV row that ends
 * inside quotes.
 */
final class LineEntries {
  private static final int MAX_TITLE_LINES = 20;
  private static final int MAX_ROW_LINES = 32;

  private final RecordParser parser;
  private final HeaderTracker headers;
  private final Consumer<LogEntry> entries;
  private final List<LogEntry> title = new ArrayList<>();
  private final List<Line> openRow = new ArrayList<>();
  private boolean pastTitle;
  private boolean hasRequests;

  LineEntries(RecordParser parser, HeaderTracker headers, Consumer<LogEntry> entries) {
    this.parser = parser;
    this.headers = headers;
    this.entries = entries;
  }

  boolean hasRequests() {
    return hasRequests;
  }

  boolean isWaiting() {
    return !title.isEmpty() || !openRow.isEmpty();
  }

  void accept(Line line) {
    HeadedFormat table = headers.table();
    if (line.tooLong()) {
      flush();
      emit(Rejected.tooLong(line.number(), line.bytes()));
    } else if (table == null) {
      String text = TextShapes.trimmed(line.text());
      if (JsonDocument.isJson(text)) {
        JsonBatch.ofLine(parser, line, text).forEach(this::emit);
      } else {
        emit(standalone(line));
      }
    } else if (openRow.isEmpty()) {
      startRow(table, line);
    } else {
      continueRow(table, line);
    }
  }

  /** Takes a line if there is a short cut to its request. */
  boolean acceptPlain(Line line) {
    byte[] ascii = headers.table() == null ? line.ascii() : null;
    RequestEvent event = ascii == null ? null : parser.plain(ascii);
    if (event != null) {
      emit(new Request(line.number(), event));
    }
    return event != null;
  }

  /** Counts a line that is only a piece of another. */
  void skip(long number) {
    emit(new Skipped(number));
  }

  /** Gives up waiting for a header. */
  void flushTitle() {
    title.forEach(entries);
    title.clear();
  }

  /** Gives up all waiting: each line of an open row is then read by itself, as cut short. */
  void flush() {
    flushTitle();
    for (Line line : openRow) {
      HeadedFormat table = headers.table();
      emit(table == null ? standalone(line) : entry(table, table.row(line.text()), line));
    }
    openRow.clear();
  }

  private void startRow(HeadedFormat table, Line line) {
    Row row = table.row(line.text());
    if (row.open()) {
      openRow.add(line);
    } else {
      emit(entry(table, row, line));
    }
  }

  private void continueRow(HeadedFormat table, Line line) {
    Row alone = table.row(line.text());
    boolean balanced = line.text().chars().filter(c -> c == '"').count() % 2 == 0;
    if (balanced && alone.full() && alone.hasAddress()) {
      flush();
      accept(line);
      return;
    }
    openRow.add(line);
    String text = openRow.stream().map(Line::text).collect(Collectors.joining("\n"));
    Row row = table.row(text);
    if (!row.open() && row.full() && (row.hasAddress() || row.isPlausible())) {
      LogEntry first = request(row, openRow.get(0));
      if (first instanceof Request) {
        emit(first);
        openRow.subList(1, openRow.size()).forEach(rest -> emit(new Skipped(rest.number())));
        openRow.clear();
      }
    }
    if (!row.open() || openRow.size() >= MAX_ROW_LINES || text.length() > TextLines.MAX_LENGTH) {
      flush();
    }
  }

  private LogEntry entry(HeadedFormat table, Row row, Line line) {
    boolean comment = line.text().startsWith("#") && (table instanceof W3cTable || !row.full());
    if (row.hasAddress() && !comment) {
      return request(row, line);
    }
    if (table instanceof CsvTable csv && csv.isBlank(line.text())) {
      return new Skipped(line.number());
    }
    // A row that carries a whole log line must not itself be taken for that line.
    LogEntry entry = row.fields().get(Field.MESSAGE) == null ? null : request(row, line);
    if (entry instanceof Request) {
      return entry;
    }
    entry = standalone(line);
    if (!(entry instanceof Rejected)) {
      return entry;
    }
    if (row.isPlausible()) {
      return request(row, line);
    }
    String cause =
        row.full()
            ? "its row has neither a client address nor a user agent" + advice(row)
            : "it has fewer columns than the header, and no client address";
    return new Rejected(line.number(), cause, line.bytes());
  }

  private static String advice(Row row) {
    List<String> found = MappingAdvice.settings(row.fields(), List.of(Field.IP, Field.USER_AGENT));
    return found.isEmpty() ? "" : "; " + MappingAdvice.inWords(found);
  }

  private LogEntry request(Row row, Line line) {
    try {
      RequestFields fields = row.open() ? row.fields().endingAs(line.text()) : row.fields();
      return new Request(line.number(), parser.parse(fields));
    } catch (UnreadableException e) {
      return new Rejected(line.number(), e.getMessage(), line.bytes());
    }
  }

  private LogEntry standalone(Line line) {
    String text = TextShapes.trimmed(line.text());
    if (text.isEmpty()) {
      return new Skipped(line.number());
    }
    if (text.startsWith("#")) {
      takeHeader(line);
      return new Skipped(line.number());
    }
    try {
      RequestFields fields =
          headers.table() == null ? parser.fieldsOf(text) : parser.fieldsAmongRows(text);
      return new Request(line.number(), parser.event(fields));
    } catch (UnreadableException e) {
      return takeHeader(line)
          ? new Skipped(line.number())
          : new Rejected(line.number(), e.getMessage(), line.bytes());
    }
  }

  private boolean takeHeader(Line line) {
    if (!headers.accept(line.text())) {
      return false;
    }
    title.replaceAll(entry -> new Skipped(entry.line()));
    pastTitle = true;
    return true;
  }

  private void emit(LogEntry entry) {
    hasRequests |= entry instanceof Request;
    pastTitle |=
        hasRequests
            || entry.line() > MAX_TITLE_LINES
            || (entry instanceof Rejected rejected && rejected.cut());
    if (!pastTitle && (entry instanceof Rejected || !title.isEmpty())) {
      title.add(entry);
      return;
    }
    if (!title.isEmpty()) {
      flushTitle();
    }
    entries.accept(entry);
  }
}
