package dev.botsieve.report.counts;

import dev.botsieve.report.counts.StoredCounts.Named;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.Identity;
import dev.botsieve.schema.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the ways in which verdicts differ, so that counts can be kept in arrays. Past a limit, a
 * new bot or type loses its name and is still counted.
 */
final class VerdictKinds {
  static final int MAX_SERIES = 64;
  private static final int RECENT = 1 << 12;

  /** What the chart tells apart. */
  record Series(Verdict verdict, @Nullable String botType) {}

  /** What the tables tell apart. */
  record Kind(
      int series,
      @Nullable String botId,
      @Nullable String botType,
      @Nullable String operator,
      @Nullable Identity identity,
      boolean malicious) {}

  private record Numbered(Named kind, int number) {
    boolean isOf(ClassifiedEvent event) {
      return kind.verdict() == event.getVerdict()
          && kind.identity() == event.getIdentity()
          && kind.malicious() == event.getMalicious()
          && Objects.equals(kind.botId(), event.getBotId())
          && Objects.equals(kind.botType(), event.getBotType())
          && Objects.equals(kind.operator(), event.getOperator());
    }
  }

  private final @Nullable Numbered[] recent = new Numbered[RECENT];

  final Numbering<Series> series = new Numbering<>(MAX_SERIES);
  final Numbering<Kind> kinds;

  VerdictKinds(int mostKinds) {
    kinds = new Numbering<>(mostKinds);
  }

  int numberOf(ClassifiedEvent event) {
    // A kind keeps its number, so one that is met again need not be looked up by its parts.
    int slot = (Objects.hashCode(event.getBotId()) + event.getVerdict().hashCode()) & (RECENT - 1);
    Numbered known = recent[slot];
    if (known == null || !known.isOf(event)) {
      Named kind = kindOf(event);
      known = new Numbered(kind, numberOf(kind));
      recent[slot] = known;
    }
    return known.number;
  }

  private static Named kindOf(ClassifiedEvent event) {
    return new Named(
        event.getVerdict(),
        TextLimits.cut(event.getBotId()),
        TextLimits.cut(event.getBotType()),
        TextLimits.cut(event.getOperator()),
        event.getIdentity(),
        event.getMalicious());
  }

  int numberOf(Named kind) {
    int line =
        series.of(new Series(kind.verdict(), kind.botType()), new Series(kind.verdict(), null));
    return kinds.of(
        new Kind(
            line, kind.botId(), kind.botType(), kind.operator(), kind.identity(), kind.malicious()),
        new Kind(line, null, null, null, kind.identity(), kind.malicious()));
  }

  /** The reverse, or what is left of that kind past the limit. */
  Named named(int number, boolean whole) {
    Kind kind = kinds.get(number);
    Series line = series.get(kind.series());
    return new Named(
        line.verdict(),
        whole ? kind.botId() : null,
        whole && kind.botId() != null ? kind.botType() : line.botType(),
        whole ? kind.operator() : null,
        kind.identity(),
        kind.malicious());
  }

  /** Values in the order in which they were first seen. */
  static final class Numbering<T> {
    private final Map<T, Integer> numbers = new HashMap<>();
    private final List<T> values = new ArrayList<>();
    private final int limit;

    private Numbering(int limit) {
      this.limit = limit;
    }

    T get(int number) {
      return values.get(number);
    }

    int size() {
      return values.size();
    }

    private int of(T value, T pastTheLimit) {
      return numbers.computeIfAbsent(
          values.size() < limit || numbers.containsKey(value) ? value : pastTheLimit,
          added -> {
            values.add(added);
            return values.size() - 1;
          });
    }
  }
}
