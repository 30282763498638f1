package dev.botsieve.report.counts;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.classify.address.Address;
import dev.botsieve.classify.behaviour.BehaviourSettings;
import dev.botsieve.classify.behaviour.sighting.Client;
import dev.botsieve.classify.privacy.AddressMask;
import dev.botsieve.classify.request.PageRule;
import dev.botsieve.report.counts.Figures.Chart;
import dev.botsieve.report.counts.Figures.Series;
import dev.botsieve.report.suspects.SuspectRequests;
import dev.botsieve.report.suspects.SuspectedClients;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.Suspect;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Counts requests for every window at once, in bounded memory. Not thread-safe.
 *
 * <p>A sliding window has a {@link SpanCounts} for each of its steps, and sums them when asked.
 * {@link Window#ALL} has one in all, beside timelines whose steps widen as the input grows. A
 * suspect moves its requests to the likely bots, each at its own time.
 */
public final class TrafficCounts {
  /** How many agents, paths or networks are told apart in the whole input. */
  public static final int DISTINCT = 20_000;

  static final int LIVE_KINDS = 5_000;

  private static final int DISTINCT_IN_STEP = 200;
  private static final int DISTINCT_IN_LONG_STEP = 1_000;

  /** A request from a clock that is ahead by up to this is counted when its time comes. */
  private static final long AHEAD_SECONDS = 300;

  /**
   * A request's marks for the suspects: this bit if it is in the steps, and above it its referral.
   */
  private static final int IN_STEPS = 1;

  /** Whether it has the long windows, and no other. */
  private final boolean stored;

  /** Whether suspects may come, for which requests must be remembered. */
  private final boolean claiming;

  private final PageRule pages;
  private final VerdictKinds kinds;
  private final SpanCounts all;
  private final Timeline timeline = new Timeline();
  private final Map<Window, NavigableMap<Long, SpanCounts>> sliding = new EnumMap<>(Window.class);
  private final Timeline splitTimeline = new Timeline();
  private final SuspectRequests<NetworkLabel> suspects;

  /** So that the many clients of a network share one label. */
  private final Map<NetworkLabel, NetworkLabel> labels = new HashMap<>();

  @SuppressWarnings("UnnecessaryLambda") // Made once, not for each request.
  private final Consumer<SuspectRequests.Claim<NetworkLabel>> moverOfLog =
      claim -> move(claim, Instant.MIN);

  private long untimed;

  private TrafficCounts(int mostKinds, Settings settings, boolean stored) {
    this.stored = stored;
    claiming = !stored || settings.get(BehaviourSettings.ENABLED);
    pages = new PageRule(settings);
    suspects = new SuspectRequests<>(new AddressMask(settings).isOn());
    kinds = new VerdictKinds(mostKinds);
    all = new SpanCounts(kinds, DISTINCT);
  }

  /** For a log, which has no present, and no more bots than its definitions. */
  public static TrafficCounts ofLog(Settings settings) {
    return new TrafficCounts(Integer.MAX_VALUE, settings, false);
  }

  /** For a stream, with every window that is not stored. */
  public static TrafficCounts live(Settings settings) {
    TrafficCounts counts = new TrafficCounts(LIVE_KINDS, settings, false);
    for (Window window : List.of(Window.QUARTER_HOUR, Window.HOUR, Window.DAY)) {
      counts.sliding.put(window, new TreeMap<>());
    }
    return counts;
  }

  /**
   * For a stream, with the long windows alone, going on from what was stored.
   *
   * @throws RuntimeException if that is not sound
   */
  public static TrafficCounts restored(Settings settings, StoredCounts stored) {
    TrafficCounts counts = new TrafficCounts(LIVE_KINDS, settings, true);
    int[] numbers = stored.kinds().stream().mapToInt(counts.kinds::numberOf).toArray();
    for (Window window : List.of(Window.WEEK, Window.MONTH)) {
      NavigableMap<Long, SpanCounts> steps = new TreeMap<>();
      counts.sliding.put(window, steps);
      for (StoredCounts.Step step : stored.steps()) {
        if (step.window().equals(window.spelling())) {
          SpanCounts span = counts.newStep();
          span.restore(step.counts(), numbers);
          steps.put(window.step(step.start()), span);
        }
      }
    }
    return counts;
  }

  /**
   * The steps that are still in their windows. Sums are always exact.
   *
   * @param mostKinds past these, the rarest bots lose their names
   * @param mostPaths of each bot in each step
   */
  public StoredCounts stored(Instant now, int mostKinds, int mostPaths) {
    sliding.forEach((window, steps) -> steps.headMap(window.firstStep(now)).clear());
    long[] requests = new long[kinds.kinds.size()];
    sliding.values().stream()
        .flatMap(steps -> steps.values().stream())
        .forEach(step -> Arrays.setAll(requests, kind -> requests[kind] + step.of(kind)));
    List<Integer> busiestFirst =
        IntStream.range(0, requests.length)
            .filter(kind -> requests[kind] > 0)
            .boxed()
            .sorted(Comparator.comparingLong(kind -> -requests[kind]))
            .toList();
    Map<StoredCounts.Named, Integer> listed = new LinkedHashMap<>();
    int[] places = new int[requests.length];
    for (int rank = 0; rank < busiestFirst.size(); rank++) {
      int kind = busiestFirst.get(rank);
      listed.putIfAbsent(kinds.named(kind, rank < mostKinds), listed.size());
      places[kind] = Objects.requireNonNull(listed.get(kinds.named(kind, rank < mostKinds)));
    }
    Set<String> bots =
        listed.keySet().stream()
            .map(StoredCounts.Named::botId)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    List<StoredCounts.Step> kept = new ArrayList<>();
    sliding.forEach(
        (window, steps) ->
            steps.forEach(
                (step, span) ->
                    kept.add(
                        new StoredCounts.Step(
                            window.spelling(),
                            step * window.stepSeconds,
                            span.stored(places, bots, mostPaths)))));
    return new StoredCounts(List.copyOf(listed.keySet()), kept);
  }

  /** Counts a request for {@link Window#ALL} alone. */
  public void add(ClassifiedEvent event) {
    add(event, Instant.MIN);
  }

  public void add(ClassifiedEvent event, Instant now) {
    add(event, Client.addressOf(event), now);
  }

  /** The same, for a caller that has read the client's address. */
  public void add(ClassifiedEvent event, @Nullable Address client, Instant now) {
    int kind = kinds.numberOf(event);
    NetworkLabel network = shared(NetworkLabel.of(event));
    CountedRequest counted = CountedRequest.of(event, kind, network, pages, stored);
    TrafficPart part = counted.part();
    if (!stored) {
      addToAll(counted);
    }
    Instant time = event.getRequest().getTime();
    if (time == null) {
      return;
    }
    long second = time.getEpochSecond();
    boolean due = isDue(second, now);
    if (due) {
      inSteps(second, now, step -> step.add(counted));
    }
    if (claiming && (part == TrafficPart.PEOPLE || part == TrafficPart.UNKNOWN)) {
      int marks = counted.referral() << 1 | (due ? IN_STEPS : 0);
      suspects.add(event, client, second, marks, network, mover(now));
    }
  }

  /** Counts a suspect for {@link Window#ALL} alone. */
  public void add(Suspect suspect) {
    add(suspect, Instant.MIN);
  }

  /** It may come before its requests, among them or after them. */
  public void add(Suspect suspect, Instant now) {
    all.add(suspect);
    long second = suspect.getTime().getEpochSecond();
    if (isDue(second, now)) {
      inSteps(second, now, step -> step.add(suspect));
    }
    suspects.add(suspect, mover(now));
  }

  /** Of all that was added, with the {@code length} strongest. */
  public SuspectedClients suspectedClients(int length) {
    return suspects.clients(length);
  }

  /** Of all that was added. */
  public Figures figures() {
    Timeline.Chart chart = timeline.chart();
    Timeline.Chart split = splitTimeline.chart();
    return all.figures(
        new Chart(
            chart.start().toString(),
            chart.step(),
            series(chart::line),
            chart.strays() + untimed,
            TrafficPart.map(part -> split.line(part.index()))));
  }

  public Figures figures(Window window, Instant now) {
    if (window == Window.ALL) {
      return figures();
    }
    long first = window.firstStep(now);
    SpanCounts total = new SpanCounts(kinds, DISTINCT);
    long[][] lines = new long[kinds.series.size()][window.steps];
    Map<TrafficPart, long[]> split = TrafficPart.map(part -> new long[window.steps]);
    for (var step :
        Objects.requireNonNull(sliding.get(window))
            .subMap(first, first + window.steps)
            .entrySet()) {
      int i = (int) (step.getKey() - first);
      total.absorb(step.getValue());
      split.forEach((part, line) -> line[i] = step.getValue().of(part));
      for (int kind = 0; kind < kinds.kinds.size(); kind++) {
        lines[kinds.kinds.get(kind).series()][i] += step.getValue().of(kind);
      }
    }
    String start = window.start(now).toString();
    return total.figures(
        new Chart(
            start,
            window.stepSeconds,
            series(n -> boxed(lines[n])),
            0,
            TrafficPart.map(part -> boxed(Objects.requireNonNull(split.get(part))))));
  }

  private void addToAll(CountedRequest counted) {
    all.add(counted);
    Instant time = counted.event().getRequest().getTime();
    if (time == null) {
      untimed++;
    } else {
      timeline.add(time.getEpochSecond(), kinds.kinds.get(counted.kind()).series(), 1);
      splitTimeline.add(time.getEpochSecond(), counted.part().index(), 1);
    }
  }

  private SpanCounts newStep() {
    return new SpanCounts(kinds, stored ? DISTINCT_IN_LONG_STEP : DISTINCT_IN_STEP);
  }

  private Consumer<SuspectRequests.Claim<NetworkLabel>> mover(Instant now) {
    return sliding.isEmpty() ? moverOfLog : claim -> move(claim, now);
  }

  private void move(SuspectRequests.Claim<NetworkLabel> claim, Instant now) {
    TrafficPart from = TrafficPart.of(claim.verdict(), null);
    int referral = claim.marks() >> 1;
    if (!stored) {
      all.moveToLikelyBots(from, claim.network(), referral);
      splitTimeline.add(claim.second(), from.index(), -1);
      splitTimeline.add(claim.second(), TrafficPart.LIKELY_BOTS.index(), 1);
    }
    // One that came from too far ahead is in no step, even if its time has come since.
    if ((claim.marks() & IN_STEPS) != 0) {
      inSteps(claim.second(), now, step -> step.moveToLikelyBots(from, claim.network(), referral));
    }
  }

  private @Nullable NetworkLabel shared(@Nullable NetworkLabel label) {
    if (labels.size() > DISTINCT) {
      labels.clear();
    }
    return label == null ? null : labels.computeIfAbsent(label, first -> first);
  }

  private static boolean isDue(long second, Instant now) {
    return second <= now.getEpochSecond() + AHEAD_SECONDS;
  }

  /** Changes the step that holds a second, in each window that still reaches back to it. */
  private void inSteps(long second, Instant now, Consumer<SpanCounts> change) {
    sliding.forEach(
        (window, steps) -> {
          long step = window.step(second);
          long first = window.firstStep(now);
          if (step >= first) {
            if (!steps.containsKey(step)) {
              steps.headMap(first).clear();
            }
            change.accept(steps.computeIfAbsent(step, unused -> newStep()));
          }
        });
  }

  private List<Series> series(IntFunction<List<Long>> requestsOf) {
    List<Series> series = new ArrayList<>();
    for (int n = 0; n < kinds.series.size(); n++) {
      List<Long> requests = requestsOf.apply(n);
      if (requests.stream().anyMatch(count -> count > 0)) {
        VerdictKinds.Series name = kinds.series.get(n);
        series.add(new Series(name.verdict(), name.botType(), requests));
      }
    }
    return series;
  }

  private static List<Long> boxed(long[] line) {
    return LongStream.of(line).boxed().toList();
  }
}
