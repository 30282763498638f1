package dev.botsieve.logs.reader;

import dev.botsieve.logs.fields.Field;
import dev.botsieve.logs.fields.MappingAdvice;
import dev.botsieve.logs.fields.RequestFields;
import dev.botsieve.logs.values.TextShapes;
import dev.botsieve.logs.values.ValueForms;
import dev.botsieve.schema.RequestEvent;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Notices when a log is being misread: when most of its requests lack a field, or have odd ones.
 */
final class ReadingCheck {
  /** A duration that was taken for a time lies long before the web. */
  private static final Instant EARLIEST = Instant.parse("1990-01-01T00:00:00Z");

  /** Text is searched for garble in the first so many requests, and then in one of so many. */
  private static final int GARBLE_SAMPLE = 64;

  private static final int GARBLED_RUN = 4;

  /** Something that is wrong with some requests, and the last of them. */
  private static final class Fault {
    final Field field;
    final String words;
    long count;
    @Nullable RequestFields example;
    boolean told;

    Fault(Field field, String words) {
      this.field = field;
      this.words = words;
    }

    void noteIf(boolean present, RequestFields fields) {
      if (present) {
        count++;
        example = fields;
      }
    }
  }

  private final Fault noAddress = new Fault(Field.IP, "no address");
  private final Fault noTime = new Fault(Field.TIME, "no time");
  private final Fault noPath = new Fault(Field.PATH, "no path");
  private final Fault noAgent = new Fault(Field.USER_AGENT, "no agent");
  private final Fault urlAgent = new Fault(Field.USER_AGENT, "a URL for an agent");
  private final Fault agentReferrer = new Fault(Field.USER_AGENT, "an agent for a referrer");
  private final boolean encodingNamed;
  private boolean needsTime = true;
  private long requests;
  private long reportedAt;
  private boolean garbled;
  private boolean toldOfGarble;

  ReadingCheck(boolean encodingNamed) {
    this.encodingNamed = encodingNamed;
  }

  /** Says that a request without a time gets one from elsewhere. */
  void excuseTime() {
    needsTime = false;
  }

  /** Reports, if so many requests have been seen since the last time. */
  void reportEvery(int interval, Consumer<String> warn) {
    if (requests - reportedAt >= interval) {
      report(warn);
    }
  }

  void observe(RequestFields fields, RequestEvent event) {
    String agent = event.getUserAgent();
    String referrer = event.getReferrer();
    Instant time = event.getTime();
    noAddress.noteIf(event.getForwardedFor() == null && !fields.hasAddress(), fields);
    // A time that is there but unread has a warning of its own.
    noTime.noteIf(
        time == null ? needsTime && fields.unread(Field.TIME) == null : time.isBefore(EARLIEST),
        fields);
    noPath.noteIf(event.getPath() == null && event.getItemId() == null, fields);
    noAgent.noteIf(agent == null || TextShapes.isAbsent(agent), fields);
    urlAgent.noteIf(agent != null && agent.startsWith("http") && ValueForms.isUrl(agent), fields);
    agentReferrer.noteIf(referrer != null && referrer.startsWith("Mozilla/"), fields);
    if (++requests <= GARBLE_SAMPLE || requests % GARBLE_SAMPLE == 0) {
      garbled |= isGarbled(event.getPath()) || isGarbled(referrer) || isGarbled(agent);
    }
  }

  /** Stands in for {@link #observe} for a plain combined line, unless that would note a fault. */
  boolean countIfFaultless(RequestEvent event) {
    String referrer = event.getReferrer();
    boolean faultless =
        !Objects.requireNonNull(event.getTime()).isBefore(EARLIEST)
            && (referrer == null || !referrer.startsWith("Mozilla/"));
    requests += faultless ? 1 : 0;
    return faultless;
  }

  /** Notes a line whose bytes are not UTF-8. */
  void guessedEncoding() {
    garbled = true;
  }

  /** Gives each warning that is due, and that has not been given. They are safe to print. */
  void report(Consumer<String> warn) {
    reportedAt = requests;
    List<Fault> due =
        Stream.of(noAddress, noTime, noPath, noAgent, urlAgent, agentReferrer)
            .filter(fault -> !fault.told && fault.count > requests / 2)
            .toList();
    if (!due.isEmpty()) {
      due.forEach(fault -> fault.told = true);
      String faults = due.stream().map(fault -> fault.words).collect(Collectors.joining(" and "));
      warn.accept("most requests have " + faults + "; " + advice(due));
    }
    if (garbled && !encodingNamed && requests > 0 && !toldOfGarble) {
      toldOfGarble = true;
      warn.accept(
          "some text is not UTF-8, and was read as Windows-1252; if it is in another encoding, name that with --encoding or log.encoding, such as windows-1251 or GBK");
    }
  }

  private String advice(List<Fault> due) {
    List<String> settings =
        due.stream()
            .flatMap(
                fault ->
                    MappingAdvice.settings(
                        Objects.requireNonNull(fault.example), List.of(fault.field))
                        .stream())
            .distinct()
            .toList();
    if (!settings.isEmpty()) {
      return MappingAdvice.inWords(settings);
    }
    return due.contains(urlAgent) || due.contains(agentReferrer)
        ? "its fields are in another order, so give --format its LogFormat or log_format string"
        : "if the log has more, say where with --format or --set log.fields.<field>=NAME";
  }

  /** Cyrillic or Chinese that a server has escaped reads as a run of accented letters and signs. */
  private static boolean isGarbled(@Nullable String text) {
    int run = 0;
    for (int i = 0; text != null && i < text.length() && run < GARBLED_RUN; i++) {
      run = text.charAt(i) > 0xa0 && text.charAt(i) <= 0xff ? run + 1 : 0;
    }
    return run == GARBLED_RUN;
  }
}
