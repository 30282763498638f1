package dev.botsieve.classify.identity.dns;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;

/**
 * The domains of one operator, in lower case. A mask, as {@code crawl-*.moth.example}, stands for
 * the hosts directly under its domain whose names start so.
 *
 * @param id the same for the same domains, in every process
 */
public record DomainSet(Set<String> domains, UUID id) {
  public static DomainSet of(Collection<String> domains) {
    byte[] sorted = String.join(" ", new TreeSet<>(domains)).getBytes(UTF_8);
    return new DomainSet(Set.copyOf(domains), UUID.nameUUIDFromBytes(sorted));
  }

  /** Those that the host's name is, or lies under, and the masks that it fits. */
  List<String> above(String host) {
    List<String> found = new ArrayList<>();
    int label = 0;
    do {
      String rest = host.substring(label);
      if (domains.contains(rest)) {
        found.add(rest);
      }
      label = host.indexOf('.', label) + 1;
    } while (label > 0);
    int dot = host.indexOf('.');
    for (int dash = host.indexOf('-');
        dash >= 0 && dash < dot;
        dash = host.indexOf('-', dash + 1)) {
      String mask = host.substring(0, dash) + "-*" + host.substring(dot);
      if (domains.contains(mask)) {
        found.add(mask);
      }
    }
    return found;
  }
}
