package dev.botsieve.logs.reader;

import dev.botsieve.base.input.Encoding;
import dev.botsieve.base.input.Line;
import dev.botsieve.base.input.TextLines;
import dev.botsieve.logs.fields.RequestFields;
import dev.botsieve.logs.fields.UnreadableException;
import dev.botsieve.logs.framing.JsonDocument;
import dev.botsieve.logs.framing.SplitLines;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads a whole log in constant memory. It gives one entry for each line, or for each element of a
 * JSON array or batch, in order. Not thread-safe.
 */
public final class LogReader implements Closeable {
  /**
   * A place between entries, from which reading can go on.
   *
   * @param offset in bytes
   * @param lines how many precede it
   * @param header the lines that name the columns there
   */
  public record Mark(long offset, long lines, List<String> header) {
    public static final Mark START = new Mark(0, 0, List.of());
  }

  /** After so many requests a misreading is told without waiting for the end. */
  private static final int CHECK_OF_LIVE_LOG = 100;

  private static final int CHECK_OF_LONG_LOG = 10_000;
  private static final Logger LOG = LoggerFactory.getLogger(LogReader.class);

  private final TextLines lines;
  private final LogOptions options;
  private final RecordParser parser;
  private final HeaderTracker headers;
  private final LineEntries lineEntries;
  private final SplitLines splitLines;
  private final JsonDocument document;
  private final Queue<LogEntry> ready = new ArrayDeque<>();
  private final boolean reports;
  private Consumer<String> warnings = LOG::warn;
  private Mark mark;
  private @Nullable IOException failure;

  private LogReader(
      TextLines lines, LogOptions options, RecordParser parser, Mark mark, boolean reports) {
    if (options.charset != null) {
      lines.decodeAs(options.charset);
    }
    this.reports = reports;
    this.lines = lines;
    this.options = options;
    this.parser = parser;
    this.headers = new HeaderTracker(options);
    this.lineEntries = new LineEntries(parser, headers, ready::add);
    this.splitLines =
        new SplitLines(lineEntries::accept, lineEntries::skip, line -> fieldsOf(line).hasAddress());
    this.document = new JsonDocument(new JsonBatch(parser, ready::add));
    this.mark = mark;
    mark.header().forEach(headers::accept);
  }

  private static LogReader ofFile(TextLines lines, LogOptions options, Mark mark) {
    return new LogReader(lines, options, new RecordParser(options), mark, true);
  }

  /** One record is too little to judge by, so it is left to the parser's owner to warn. */
  static LogReader ofRecord(TextLines lines, LogOptions options, RecordParser parser) {
    return new LogReader(lines, options, parser, Mark.START, false);
  }

  /** Reads a stream, which may be compressed. Closing the reader closes the stream. */
  public static LogReader open(InputStream in, LogOptions options) throws IOException {
    return ofFile(TextLines.open(in), options, Mark.START);
  }

  /**
   * Reads a log that is still being written, from a stream that starts at the mark. Until {@link
   * #finish}, an unfinished line is held back and a null from {@link #next} means "nothing yet".
   */
  public static LogReader growing(InputStream in, Encoding encoding, Mark at, LogOptions options) {
    return ofFile(TextLines.growing(in, encoding, at.offset(), at.lines()), options, at);
  }

  /**
   * The next entry, or null at the end.
   *
   * @throws IOException if the stream fails or is a damaged archive, after the entries before that
   */
  public @Nullable LogEntry next() throws IOException {
    boolean more = failure == null;
    while (more && ready.isEmpty()) {
      more = advance();
    }
    LogEntry entry = ready.poll();
    if (reports && entry == null && !lines.isGrowing()) {
      parser.check().report(warnings);
    } else if (reports) {
      parser
          .check()
          .reportEvery(lines.isGrowing() ? CHECK_OF_LIVE_LOG : CHECK_OF_LONG_LOG, warnings);
    }
    if (entry == null && failure != null) {
      throw failure;
    }
    if (ready.isEmpty()
        && !lineEntries.isWaiting()
        && !splitLines.isWaiting()
        && !document.isOpen()) {
      mark = new Mark(lines.offset(), lines.count(), headers.lines());
    }
    return entry;
  }

  /** Says where a warning goes that the log seems misread. By default, it is logged. */
  public void warnTo(Consumer<String> receiver) {
    warnings = receiver;
  }

  /** The latest place before which every entry has been returned. */
  public Mark mark() {
    return mark;
  }

  /** Declares that a growing log will grow no more. */
  public void finish() {
    lines.finish();
  }

  /** The formats that were tried, in words. */
  public String tried() {
    return options.format.description();
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  private boolean advance() {
    Line line = null;
    try {
      line = document.isOpen() ? lines.piece() : lines.next();
    } catch (IOException e) {
      failure = e;
    }
    if (line != null) {
      accept(line);
    } else if (lines.isGrowing()) {
      lineEntries.flushTitle();
    } else {
      flushLines();
      document.end();
    }
    return line != null;
  }

  private void accept(Line line) {
    if (!document.isOpen() && !splitLines.isWaiting() && lineEntries.acceptPlain(line)) {
      return;
    }
    if (line.isGuessed()) {
      parser.check().guessedEncoding();
    }
    if (document.isOpen()) {
      document.endBefore(line, text -> fieldsOf(text).hasClient());
    }
    if (document.isOpen() || startsDocument(line)) {
      flushLines();
      document.accept(line);
    } else if (line.tooLong() && JsonDocument.isJson(line.text())) {
      flushLines();
      document.acceptAlone(line);
    } else {
      splitLines.accept(line);
    }
  }

  private void flushLines() {
    splitLines.flush();
    lineEntries.flush();
  }

  /** Among the lines of a log, a stray bracket must not swallow those after it. */
  private boolean startsDocument(Line line) {
    return !lineEntries.hasRequests()
        && headers.table() == null
        && JsonDocument.startsAt(line.text());
  }

  /** None if the line cannot be read. */
  private RequestFields fieldsOf(String line) {
    try {
      return parser.fieldsOf(line);
    } catch (UnreadableException e) {
      return new RequestFields();
    }
  }
}
