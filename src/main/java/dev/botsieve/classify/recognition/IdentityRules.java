package dev.botsieve.classify.recognition;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.classify.address.Proxies;
import dev.botsieve.classify.identity.dns.DnsQuestion;
import dev.botsieve.classify.identity.dns.ReverseDns;
import dev.botsieve.schema.Identity;
import org.jspecify.annotations.Nullable;

/** Whether a named bot is who it seems: by signature, then address lists, then reverse DNS. */
final class IdentityRules {
  private final Proxies proxies;
  private final long maxAge;
  private final @Nullable DnsRule byName;

  IdentityRules(Settings settings, @Nullable ReverseDns dns) {
    proxies = settings.get(RecognitionSettings.TRUSTED_PROXIES);
    maxAge = settings.get(RecognitionSettings.MAX_AGE).toMillis();
    byName = dns == null ? null : new DnsRule(dns);
  }

  @Nullable ReverseDns dns() {
    return byName == null ? null : byName.dns();
  }

  /** Null if no bot is named. */
  @Nullable IdentityFinding identify(@Nullable Match winner, Evidence evidence) {
    if (winner == null) {
      return null;
    }
    if (winner instanceof Match.BySignature) {
      return evidence.isMalicious() ? IdentityFinding.SIGNED_MALICIOUS : IdentityFinding.SIGNED;
    }
    IdentityFinding finding = identifyByAddress(winner, evidence);
    if (byName != null) {
      finding = byName.refine(finding, winner.rule().bot(), evidence);
    }
    return finding.identity == Identity.IMPOSTOR && evidence.signature().isUnchecked()
        ? IdentityFinding.SIGNATURE_UNCHECKED
        : finding;
  }

  /** What {@link #identify} would ask of DNS, if anything. */
  @Nullable DnsQuestion dnsQuestion(Evidence evidence) {
    Match winner = evidence.winner();
    return byName == null || winner == null || winner instanceof Match.BySignature
        ? null
        : byName.question(identifyByAddress(winner, evidence), winner.rule().bot(), evidence);
  }

  private IdentityFinding identifyByAddress(Match winner, Evidence evidence) {
    CombinedBot bot = winner.rule().bot();
    if (!evidence.agentClaims(bot)) {
      return IdentityFinding.NO_CLAIM;
    }
    if (evidence.address() == null) {
      return IdentityFinding.NO_ADDRESS;
    }
    IdentityFinding vouched = evidence.vouching(bot);
    if (vouched != null) {
      return evidence.isMalicious() ? IdentityFinding.MALICIOUS : vouched;
    }
    if (proxies.hidesSender(evidence.address())) {
      return IdentityFinding.HIDDEN;
    }
    if (evidence.addressIsOperators(bot)) {
      return IdentityFinding.SAME_OPERATOR;
    }
    if (!evidence.networks().coversFamilyOf(evidence.address())
        && evidence.index().hasNetworksFor(bot, evidence.time())) {
      return IdentityFinding.NO_TABLE;
    }
    return evidence.index().knowsEveryAddressOf(bot, evidence.time(), maxAge)
        ? IdentityFinding.OUTSIDE
        : IdentityFinding.INCONCLUSIVE;
  }
}
