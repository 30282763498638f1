package dev.botsieve.classify.identity.dns;

import static dev.botsieve.classify.identity.dns.DnsAnswer.Unknown.FAILED;
import static dev.botsieve.classify.identity.dns.DnsAnswer.Unknown.PENDING;
import static dev.botsieve.classify.identity.dns.FakeResolver.reverse;
import static dev.botsieve.server.service.RunningService.soon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.botsieve.base.settings.SettingException;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.classify.address.Address;
import dev.botsieve.classify.identity.dns.DnsAnswer.Known;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbill.DNS.Name;
import org.xbill.DNS.Rcode;
import org.xbill.DNS.Type;

class ReverseDnsTest {
  private static final List<String> OURS = List.of("moth.example");
  private static final List<Duration> PATIENT = List.of(Duration.ofMinutes(1));
  private static final List<Duration> HASTY = List.of(Duration.ofMillis(500));
  private static final String GENUINE = "192.0.2.1";

  private final FakeResolver resolver = new FakeResolver().host(GENUINE, "a.moth.example");
  private final AtomicLong now = new AtomicLong(1_800_000_000_000L);
  private ReverseDns dns = open(new DnsLimits(4, 10_000, 16, 8, PATIENT));

  @AfterEach
  void stop() {
    dns.close();
    resolver.close();
  }

  @Test
  void equalQuestionsShareOneLookUpAndItsAnswer() {
    resolver.hold(name -> true);
    assertThat(IntStream.range(0, 1000).mapToObj(i -> peek(GENUINE))).containsOnly(PENDING);
    resolver.release();

    assertThat(settle(GENUINE)).isEqualTo(new Known(OURS, now.get()));
    assertThat(resolver.asked()).containsExactly(reverse(GENUINE), "a.moth.example.");
  }

  @Test
  void aFloodOpensOnlySoManyLookUps() {
    resolver.hold(name -> true);
    var answers = IntStream.range(0, 50_000).mapToObj(i -> peek(stranger(i))).toList();

    assertThat(answers).filteredOn(PENDING::equals).hasSize(16);
    soon().until(() -> resolver.asked().size() == 4);
    resolver.release();
    soon().until(dns::counts, new ReverseDns.Counts(16, 0, 50_000 - 16)::equals);
    assertThat(resolver.asked()).hasSize(16);
  }

  @Test
  void oneIpv6SiteCannotTakeEveryPlace() {
    resolver.hold(name -> true);

    assertThat(IntStream.range(0, 100).mapToObj(i -> peek("2001:db8:1:" + i + "::1")))
        .filteredOn(PENDING::equals)
        .hasSize(2);
    assertThat(peek("2001:db8:2::1")).isEqualTo(PENDING);
  }

  /** A lower bound on time, which a slow machine cannot break. */
  @Test
  void queriesAreSpacedOut() {
    dns = open(new DnsLimits(16, 50, 16, 16, PATIENT));
    long start = System.nanoTime();
    IntStream.range(0, 16).forEach(i -> peek(stranger(i)));
    IntStream.range(0, 16).forEach(i -> settle(stranger(i)));

    assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThan(Duration.ofMillis(290));
  }

  @Test
  void falseClaimsDoNotPushAConfirmedAddressOut() {
    DnsAnswer confirmed = settle(GENUINE);
    IntStream.range(0, 20).forEach(i -> settle(stranger(i)));
    resolver.hold(name -> true);

    assertThat(peek(GENUINE)).isEqualTo(confirmed);
    assertThat(peek(stranger(0))).isEqualTo(PENDING);
  }

  @ParameterizedTest
  @ValueSource(ints = {Rcode.SERVFAIL, Rcode.REFUSED})
  void aFailureIsRememberedForAMinute(int rcode) {
    resolver.fail("a.moth.example.", rcode);
    assertThat(settle(GENUINE)).isEqualTo(FAILED);
    resolver.clear();
    resolver.host(GENUINE, "a.moth.example");

    pass(Duration.ofSeconds(59));
    assertThat(settle(GENUINE)).isEqualTo(FAILED);
    pass(Duration.ofSeconds(1));
    assertThat(settle(GENUINE)).isEqualTo(new Known(OURS, now.get()));
  }

  @Test
  void anAnswerServesWhileItIsRenewedAndOutlivesAFailureButNotAWeek() {
    DnsAnswer first = settle(GENUINE);
    resolver.fail(reverse(GENUINE), Rcode.SERVFAIL);
    pass(Duration.ofHours(1));

    assertThat(peek(GENUINE)).isEqualTo(first);
    soon().until(() -> dns.counts().failed() == 1);
    assertThat(peek(GENUINE)).isEqualTo(first);
    pass(Duration.ofDays(7).minusHours(1));
    assertThat(settle(GENUINE)).isEqualTo(FAILED);
  }

  @Test
  void aRenewalCanWithdrawAConfirmationAndADenialLapsesInADay() {
    settle(GENUINE);
    resolver.clear();
    pass(Duration.ofHours(1));
    soon().until(() -> peek(GENUINE), new Known(List.of(), now.get())::equals);

    resolver.hold(name -> true);
    pass(Duration.ofDays(1));
    assertThat(peek(GENUINE)).isEqualTo(PENDING);
  }

  @Test
  void aSilentResolverIsLeftAloneForHalfAMinute() {
    dns = open(new DnsLimits(4, 10_000, 1 << 20, 8, HASTY));
    resolver.hold(name -> true);
    AtomicLong next = new AtomicLong();

    assertThat(settle(GENUINE)).isEqualTo(FAILED);
    soon().until(() -> peek(stranger((int) next.incrementAndGet())) == FAILED);
    assertThat(dns.warning().orElseThrow()).contains("check verify.dns");
    resolver.release();
    soon()
        .until(
            () -> {
              pass(Duration.ofMinutes(1));
              return settle(GENUINE) instanceof Known;
            });
  }

  @Test
  void aDoubtedResolverDeniesOnlyWhileItSeesThePublicDns() {
    dns = new ReverseDns(resolver.servers(), DnsLimits.STANDARD, now::get, true);

    assertThat(settle(GENUINE)).isEqualTo(new Known(OURS, now.get()));
    assertThat(settle(stranger(0))).isEqualTo(FAILED);
    assertThat(dns.warning().orElseThrow()).contains("does not see the public DNS");

    resolver.add(PublicView.LANDMARK.toString(), "PTR", "root.example.");
    pass(Duration.ofMinutes(1));
    assertThat(settle(stranger(1))).isEqualTo(new Known(List.of(), now.get()));
    assertThat(settle(stranger(2))).isEqualTo(new Known(List.of(), now.get()));
    assertThat(resolver.asked()).filteredOn(PublicView.LANDMARK.toString()::equals).hasSize(2);
  }

  @Test
  void aSilentZoneDoesNotStopOtherLookUps() {
    dns = open(new DnsLimits(1, 10_000, 16, 8, List.of(Duration.ofSeconds(1))));
    resolver.hold(reverse(stranger(1))::equals);

    assertThat(settle(stranger(1))).isEqualTo(FAILED);
    assertThat(settle(GENUINE)).isInstanceOf(Known.class);
    assertThat(resolver.asked()).contains(".");
  }

  @Test
  void theNextServerIsTriedWhenOneFails() throws IOException {
    try (FakeResolver broken = new FakeResolver().fail("a.moth.example.", Rcode.SERVFAIL)) {
      var servers = Stream.of(broken, resolver).map(each -> each.servers().addresses().get(0));
      DnsClient client = new DnsClient(servers.toList(), DnsLimits.STANDARD);

      assertThat(client.records(Name.fromString("a.moth.example."), Type.A)).hasSize(1);
    }
  }

  @Test
  void anAliasIsFollowedButNotInACircle() {
    resolver.add(reverse("192.0.2.2"), "CNAME", "2.zone.example.");
    resolver.add("2.zone.example.", "PTR", "b.moth.example.");
    resolver.add("b.moth.example.", "A", "192.0.2.2");
    resolver.add(reverse("192.0.2.3"), "CNAME", reverse("192.0.2.3"));

    assertThat(settle("192.0.2.2")).isEqualTo(new Known(OURS, now.get()));
    assertThat(settle("192.0.2.3")).isEqualTo(FAILED);
  }

  @Test
  void onlyAFewNamesAreFollowedAndNeverAStrangers() {
    resolver.pointer("192.0.2.2", "bait.example");
    IntStream.range(0, 30).forEach(i -> resolver.pointer("192.0.2.2", i + ".moth.example"));
    resolver.pointer("192.0.2.3", "bait.example").pointer("192.0.2.3", "a\\.moth.example");

    assertThat(settle("192.0.2.2")).isEqualTo(FAILED);
    assertThat(settle("192.0.2.3")).isEqualTo(new Known(List.of(), now.get()));
    assertThat(resolver.asked()).hasSize(2 + 8).doesNotContain("bait.example.");
  }

  @Test
  void anotherProcessesAnswerCountsUnlessItIsOlderOrFromTheFuture() {
    Known theirs = new Known(List.of(), now.get() - 5);
    dns.learn(question(GENUINE).key(), theirs);
    dns.learn(question(GENUINE).key(), new Known(OURS, now.get() - 6));
    dns.learn(question(GENUINE).key(), new Known(OURS, Long.MAX_VALUE));

    assertThat(settle(GENUINE)).isEqualTo(theirs);
    assertThat(resolver.asked()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "OFF, off, 0",
    "192.0.2.53, 192.0.2.53, 53",
    "2001:db8::53, 2001:db8::53, 53",
    "[2001:db8::53]:5353, 2001:db8::53, 5353",
    "dns.example:65535, dns.example, 65535"
  })
  void theSettingNamesAServer(String text, String host, int port) {
    assertThat(setting(text)).isEqualTo(new DnsServers(host, port));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"on", "true", "a:0", "a:65536", ":53", "[a]:53", "a:53,b:53", "udp://a:53"})
  void anyOtherValueIsRefused(String text) {
    assertThatThrownBy(() -> setting(text))
        .isInstanceOf(SettingException.class)
        .hasMessageContainingAll("verify.dns", "HOST:PORT");
  }

  private static DnsServers setting(String text) {
    return Settings.defaults(List.of(DnsServers.SETTING))
        .with("verify.dns", text)
        .get(DnsServers.SETTING);
  }

  private ReverseDns open(DnsLimits limits) {
    return new ReverseDns(resolver.servers(), limits, now::get);
  }

  private void pass(Duration time) {
    now.addAndGet(time.toMillis());
  }

  private static String stranger(int number) {
    return Address.v4(0xc612_0000L + number).toString();
  }

  private static DnsQuestion question(String address) {
    return new DnsQuestion(Address.parse(address), DomainSet.of(OURS));
  }

  private DnsAnswer peek(String address) {
    return dns.answer(question(address));
  }

  private DnsAnswer settle(String address) {
    long deadline = System.nanoTime() + Duration.ofMinutes(1).toNanos();
    dns.ask(question(address), deadline);
    assertThat(dns.awaitAnswer(question(address), deadline)).isTrue();
    return peek(address);
  }
}
