package dev.botsieve.report.pages;

import dev.botsieve.base.settings.Parsers;
import dev.botsieve.classify.address.Address;
import dev.botsieve.classify.address.ProxyNetwork;
import dev.botsieve.classify.address.RangeTable;
import dev.botsieve.report.output.Wording;
import dev.botsieve.schema.ClassifiedEvent;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a log covers and what it hides, whatever the verdicts: its period, and its proxies. */
final class LogProfile {
  private static final RangeTable<ProxyNetwork> PROXIES = ProxyNetwork.table(ProxyNetwork.values());
  private static final EnumSet<ProxyNetwork> LOCAL =
      EnumSet.of(ProxyNetwork.LOOPBACK, ProxyNetwork.PRIVATE);

  private final Map<ProxyNetwork, Long> proxied = new EnumMap<>(ProxyNetwork.class);
  private long requests;
  private long untimed;
  private Instant first = Instant.MAX;
  private Instant last = Instant.MIN;

  void add(ClassifiedEvent event, @Nullable Address address) {
    requests++;
    Instant time = event.getRequest().getTime();
    if (time == null) {
      untimed++;
    } else {
      first = time.isBefore(first) ? time : first;
      last = time.isAfter(last) ? time : last;
    }

    if (address != null && PROXIES.contains(address)) {
      proxied.merge(PROXIES.find(address, (network, range) -> network).get(0), 1L, Long::sum);
    }
  }

  long untimed() {
    return untimed;
  }

  String period() {
    if (requests == 0) {
      return "No request was classified";
    }
    return untimed == requests
        ? "No request has a time"
        : "From " + Wording.time(first) + " to " + Wording.time(last) + " UTC";
  }

  /** Advice for a log that records a proxy in place of the visitor. */
  List<String> hints() {
    List<String> hints = new ArrayList<>();
    String advice =
        "%s of the requests come from %s, so the visitors' own addresses are hidden and bots"
            + " cannot be verified. Have the server log X-Forwarded-For%s.";
    for (ProxyNetwork cdn : EnumSet.complementOf(LOCAL)) {
      if (2 * from(cdn) > requests) {
        String trust = ", and add --set proxies.trusted=loopback,private," + Parsers.spelling(cdn);
        hints.add(advice.formatted(Wording.percent(from(cdn), requests), cdn.title, trust));
      }
    }
    long local = LOCAL.stream().mapToLong(this::from).sum();
    if (2 * local > requests) {
      hints.add(
          advice.formatted(
              Wording.percent(local, requests), "private addresses, as from a load balancer", ""));
    }
    return hints;
  }

  private long from(ProxyNetwork network) {
    return proxied.getOrDefault(network, 0L);
  }
}
