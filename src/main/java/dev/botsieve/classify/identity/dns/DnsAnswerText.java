package dev.botsieve.classify.identity.dns;

import dev.botsieve.classify.address.Address;
import dev.botsieve.classify.identity.dns.DnsAnswer.Known;
import java.util.List;
import java.util.UUID;

/**
 * An answer as it is stored, in words parted by spaces.
 *
 * @param question the address, and the id of the domains that were asked about
 * @param answer the time in epoch milliseconds, and the domains that were confirmed
 */
public record DnsAnswerText(String question, String answer) {
  public static DnsAnswerText of(DnsKey key, Known answer) {
    return new DnsAnswerText(
        key.address() + " " + key.domains(),
        (answer.time() + " " + String.join(" ", answer.domains())).strip());
  }

  /** Hands it to {@code dns}. Text that is no answer is passed over: it is only a cache. */
  public void teach(ReverseDns dns) {
    List<String> key = List.of(question.split(" ", -1));
    List<String> value = List.of(answer.split(" ", -1));
    Address address = key.size() == 2 ? Address.parse(key.get(0)) : null;
    try {
      if (address != null) {
        dns.learn(
            new DnsKey(address, UUID.fromString(key.get(1))),
            new Known(List.copyOf(value.subList(1, value.size())), Long.parseLong(value.get(0))));
      }
    } catch (IllegalArgumentException damaged) {
      // The question will be asked again.
    }
  }
}
