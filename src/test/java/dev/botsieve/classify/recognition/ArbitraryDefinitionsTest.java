package dev.botsieve.classify.recognition;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.classify.address.Address;
import dev.botsieve.classify.address.AddressRange;
import dev.botsieve.classify.address.Ranges;
import dev.botsieve.classify.bots.Definition;
import dev.botsieve.classify.bots.Definitions;
import dev.botsieve.schema.BotDefinition;
import dev.botsieve.schema.ClassifiedEvent;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Builders;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

/** Few ids, letters and addresses, so that definitions collide all the time. */
class ArbitraryDefinitionsTest {
  private static final Instant NOW = Instant.parse(Visits.NOW);

  /** Of two hits of one kind and priority, the smaller is the more precise. */
  private record Hit(Definition definition, String reason, BigInteger size) {}

  @Property(seed = "51", tries = 600, edgeCases = EdgeCasesMode.NONE)
  void theIndexAgreesWithANaiveScan(
      @ForAll("definitions") List<Definition> definitions,
      @ForAll("addresses") Address address,
      @ForAll("agents") String agent,
      @ForAll("modes") String mode) {
    List<Definition> live = definitions.stream().filter(d -> d.expiresAt() > millis()).toList();
    List<Hit> hits = new ArrayList<>();
    for (Definition definition : live) {
      if (siblings(definition, live).noneMatch(Definition::disabled)) {
        hits.addAll(mode.equals("address-only") ? List.of() : byAgent(definition, live, agent));
        hits.addAll(mode.equals("agent-only") ? List.of() : byAddress(definition, address));
      }
    }
    Optional<Hit> best =
        hits.stream()
            .min(
                comparing((Hit hit) -> hit.reason.equals("address"))
                    .thenComparing(hit -> -priority(hit.definition, live))
                    .thenComparing(Hit::size)
                    .thenComparing(hit -> hit.definition.botId())
                    .thenComparing(hit -> hit.definition.key()));

    ClassifiedEvent event =
        Visits.of(List.of(), definitions).with("search.mode", mode).from(address.toString(), agent);

    assertThat(event.getDefinitionKey())
        .isEqualTo(best.map(hit -> hit.definition.key()).orElse(null));
    best.ifPresent(hit -> assertThat(event.getReason()).isEqualTo(hit.reason));
    assertThat(event.getMalicious())
        .isEqualTo(hits.stream().anyMatch(hit -> isMalicious(hit.definition, live)));
    Statistics.collect(best.map(Hit::reason).orElse("none"));
    Statistics.coverage(
        seen ->
            Stream.of("agent", "address", "none")
                .forEach(kind -> seen.check(kind).percentage(share -> share > 5)));
  }

  @Property(seed = "52", tries = 250, edgeCases = EdgeCasesMode.NONE)
  void theOrderOfDefinitionsNeverMatters(
      @ForAll("definitions") List<Definition> definitions,
      @ForAll("addresses") Address address,
      @ForAll("agents") String agent,
      @ForAll Random random) {
    List<Definition> shuffled = new ArrayList<>(definitions);
    Collections.shuffle(shuffled, random);

    Explanation one = Visits.of(List.of(), definitions).explain(address.toString(), agent);
    Explanation other = Visits.of(List.of(), shuffled).explain(address.toString(), agent);

    assertThat(other.event()).isEqualTo(one.event());
    assertThat(other.candidates()).containsExactlyInAnyOrderElementsOf(one.candidates());
  }

  @Property(seed = "53", tries = 150, edgeCases = EdgeCasesMode.NONE)
  void anIndexMadeFromTheOneBeforeAgreesWithAFreshOne(
      @ForAll("definitions") List<Definition> definitions,
      @ForAll("addresses") Address address,
      @ForAll Random random) {
    // Enough other ranges that some changes are small beside them, and some are not.
    BotDefinition ballast =
        BotDefinition.newBuilder()
            .setBotId("ballast")
            .setRanges(IntStream.range(0, 24).mapToObj(i -> "198.18." + i + ".1").toList())
            .build();
    List<Definition> builtin = List.of(Definitions.valid("ballast", ballast));
    DefinitionIndex before = new DefinitionIndex(builtin, definitions);
    for (int step = 0; step < 4; step++) {
      List<Definition> own = definitions.stream().filter(each -> random.nextInt(3) > 0).toList();
      DefinitionIndex after = new DefinitionIndex(builtin, own, before);
      Visits fresh = Visits.of(builtin, own);

      assertThat(new Visits(fresh.settings(), after, NOW).explain(address.toString(), ""))
          .isEqualTo(fresh.explain(address.toString(), ""));
      Statistics.collect(after.sharesRangesWith(before));
      before = after;
    }
    Statistics.coverage(
        seen ->
            Stream.of(true, false)
                .forEach(shared -> seen.check(shared).percentage(share -> share > 5)));
  }

  private static List<Hit> byAgent(Definition definition, List<Definition> live, String agent) {
    List<String> exceptions =
        siblings(definition, live).flatMap(each -> each.agents().exceptions().stream()).toList();
    List<int[]> spans = new ArrayList<>();
    definition.agents().tokens().forEach(token -> spans(token, agent).forEach(spans::add));
    for (String word : definition.agents().words()) {
      String padded = " " + agent + " ";
      spans(word, agent)
          .filter(at -> padded.charAt(at[0]) == ' ' && padded.charAt(at[1] + 1) == ' ')
          .forEach(spans::add);
    }
    spans.removeIf(span -> isExcepted(span, exceptions, agent));
    for (var pattern : definition.agents().patterns()) {
      Pattern.compile(pattern.source())
          .matcher(agent)
          .results()
          .map(match -> new int[] {match.start(), match.end()})
          .filter(span -> !isExcepted(span, exceptions, agent))
          .findFirst()
          .ifPresent(spans::add);
    }
    return spans.stream()
        .map(span -> new Hit(definition, "agent", BigInteger.valueOf(span[0] - span[1])))
        .toList();
  }

  private static boolean isExcepted(int[] span, List<String> exceptions, String agent) {
    return exceptions.stream()
        .flatMap(exception -> spans(exception, agent))
        .anyMatch(at -> at[0] < span[1] && span[0] < at[1]);
  }

  private static Stream<int[]> spans(String token, String agent) {
    return IntStream.range(0, agent.length())
        .filter(at -> agent.toLowerCase(Locale.ROOT).startsWith(token.toLowerCase(Locale.ROOT), at))
        .mapToObj(at -> new int[] {at, at + token.length()});
  }

  private static List<Hit> byAddress(Definition definition, Address address) {
    return definition.ranges().all().stream()
        .filter(range -> definition.ranges().identify() && Ranges.holds(range, address))
        .map(r -> new Hit(definition, "address", number(r.last()).subtract(number(r.first()))))
        .toList();
  }

  private static BigInteger number(Address address) {
    return new BigInteger(
        1, ByteBuffer.allocate(16).putLong(address.high()).putLong(address.low()).array());
  }

  private static int priority(Definition definition, List<Definition> live) {
    return siblings(definition, live)
        .filter(each -> each.isOverride() && each.priority() != null)
        .mapToInt(Definition::priority)
        .max()
        .orElse(definition.priority() == null ? 0 : definition.priority());
  }

  private static boolean isMalicious(Definition definition, List<Definition> live) {
    return definition.malicious()
        || siblings(definition, live).anyMatch(each -> each.isOverride() && each.malicious());
  }

  private static Stream<Definition> siblings(Definition definition, List<Definition> all) {
    return all.stream().filter(each -> each.botId().equals(definition.botId()));
  }

  private static long millis() {
    return NOW.toEpochMilli();
  }

  @Provide
  Arbitrary<List<Definition>> definitions() {
    return records()
        .list()
        .ofMaxSize(10)
        .map(
            all ->
                IntStream.range(0, all.size())
                    .mapToObj(i -> Definitions.valid("key/" + i, all.get(i)))
                    .toList());
  }

  @Provide
  Arbitrary<Address> addresses() {
    return Ranges.addresses();
  }

  @Provide
  Arbitrary<String> agents() {
    return Arbitraries.strings().withChars("abAéÉ ").ofMaxLength(8);
  }

  @Provide
  Arbitrary<String> modes() {
    return Arbitraries.of("address-or-agent", "address-only", "agent-only");
  }

  private static Arbitrary<BotDefinition> records() {
    Arbitrary<String> ids = Arbitraries.of("p", "q", "r", "s");
    Arbitrary<String> tokens =
        Arbitraries.strings().withChars("abBé").ofMinLength(1).ofMaxLength(3);
    Arbitrary<Boolean> seldom =
        Arbitraries.of(IntStream.range(0, 9).boxed().toList()).map(n -> n == 4);
    return Builders.withBuilder(BotDefinition::newBuilder)
        .use(ids)
        .in(BotDefinition.Builder::setBotId)
        .use(ids.injectNull(0.5))
        .in(BotDefinition.Builder::setBotType)
        .use(ids.injectNull(0.5))
        .in(BotDefinition.Builder::setOperator)
        .use(Arbitraries.of(-1, 0, 1).injectNull(0.5))
        .in(BotDefinition.Builder::setPriority)
        .use(few(tokens))
        .in(BotDefinition.Builder::setUserAgents)
        .use(few(tokens))
        .in(BotDefinition.Builder::setUserAgentWords)
        .use(few(Arbitraries.of("ab+", "^b", "a.b", "(?i)aa$", "[ab]{3}", "bb|A ")))
        .in(BotDefinition.Builder::setUserAgentPatterns)
        .use(few(tokens))
        .in(BotDefinition.Builder::setExceptions)
        .use(few(Ranges.ranges().map(AddressRange::toString)))
        .in(BotDefinition.Builder::setRanges)
        .use(seldom)
        .in((record, hidden) -> record.setRangesIdentify(!hidden))
        .use(seldom)
        .in((record, partial) -> record.setRangesComplete(!partial).setRangesAsOf(NOW))
        .use(few(ids))
        .in(BotDefinition.Builder::setVerifiedBy)
        .use(seldom)
        .in(BotDefinition.Builder::setMalicious)
        .use(seldom)
        .in(BotDefinition.Builder::setDisabled)
        .use(Arbitraries.of(NOW, NOW.plusMillis(1)).injectNull(0.7))
        .in(BotDefinition.Builder::setExpiresAt)
        .build(BotDefinition.Builder::build);
  }

  private static Arbitrary<List<String>> few(Arbitrary<String> elements) {
    return Arbitraries.oneOf(Arbitraries.just(List.of()), elements.list().ofMaxSize(3));
  }
}
