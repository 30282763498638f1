package dev.botsieve.classify.recognition;

import dev.botsieve.classify.address.Address;
import dev.botsieve.classify.address.AddressRange;
import dev.botsieve.classify.address.AddressSet;
import dev.botsieve.classify.address.NetworkNumber;
import dev.botsieve.classify.address.RangeTable;
import dev.botsieve.classify.bots.Definition;
import dev.botsieve.classify.network.Network;
import dev.botsieve.classify.recognition.Match.Rule;
import dev.botsieve.classify.recognition.Match.Standing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the ranges and networks that hold an address. Immutable. */
final class AddressIndex {
  /*
   * Sorting a million ranges again for one changed definition would take most of a second, and
   * leave 20 MB to collect. So an index shares the settled table of the one before it, passes over
   * the owners that have gone, and keeps new ones in a second table. All is sorted afresh once the
   * ranges that have come or gone exceed this part of the settled ones.
   */
  private static final int CHANGED_SHARE = 8;

  /** A table whose owners are positions in the list of rules that it was made from. */
  private record Settled(
      RangeTable<Integer> table,
      IdentityHashMap<Definition, Integer> positions,
      int owners,
      long ranges) {
    static Settled of(List<Rule> rules) {
      IdentityHashMap<Definition, Integer> positions = new IdentityHashMap<>();
      List<Integer> owners = IntStream.range(0, rules.size()).boxed().toList();
      owners.forEach(owner -> positions.put(rules.get(owner).definition(), owner));
      return new Settled(
          new RangeTable<>(owners, owner -> rangesOf(rules.get(owner))),
          positions,
          rules.size(),
          count(rules));
    }

    boolean suits(List<Rule> rules) {
      long kept = count(rules.stream().filter(this::has).toList());
      return (ranges - kept) + (count(rules) - kept) <= ranges / CHANGED_SHARE;
    }

    boolean has(Rule rule) {
      return positions.containsKey(rule.definition());
    }
  }

  private record Hit<T>(T owner, AddressRange range) {}

  private final Settled settled;
  private final @Nullable Rule[] settledRules;
  private final RangeTable<Rule> recent;
  private final boolean empty;
  private final Map<Long, List<Rule>> byNetwork = new HashMap<>();

  AddressIndex(List<Rule> all, @Nullable AddressIndex previous) {
    List<Rule> rules = all.stream().filter(rule -> !rangesOf(rule).isEmpty()).toList();
    settled =
        previous != null && previous.settled.suits(rules) ? previous.settled : Settled.of(rules);
    settledRules = new Rule[settled.owners];
    List<Rule> others = new ArrayList<>();
    for (Rule rule : rules) {
      Integer position = settled.positions.get(rule.definition());
      if (position == null) {
        others.add(rule);
      } else {
        settledRules[position] = rule;
      }
    }
    recent = new RangeTable<>(others, AddressIndex::rangesOf);
    for (Rule rule : all) {
      for (NetworkNumber network : rule.definition().ranges().networks()) {
        byNetwork.computeIfAbsent(network.value(), unused -> new ArrayList<>()).add(rule);
      }
    }
    empty = rules.isEmpty() && byNetwork.isEmpty();
  }

  /** In no fixed order. */
  List<Match> find(Address address, Network network, long time) {
    if (empty) {
      return List.of();
    }
    List<Hit<Integer>> old = settled.table.find(address, Hit::new);
    List<Hit<Rule>> young = recent.find(address, Hit::new);
    Long asn = byNetwork.isEmpty() ? null : network.asn();
    List<Rule> named = asn == null ? List.of() : byNetwork.getOrDefault(asn, List.of());
    if (old.isEmpty() && young.isEmpty() && named.isEmpty()) {
      return List.of();
    }
    List<Match> matches = new ArrayList<>(old.size() + young.size());
    for (Hit<Integer> hit : old) {
      Rule rule = settledRules[hit.owner];
      if (rule != null) {
        matches.add(match(rule, hit.range, time));
      }
    }
    for (Hit<Rule> hit : young) {
      matches.add(match(hit.owner, hit.range, time));
    }
    for (Rule rule : named) {
      matches.add(match(rule, new NetworkNumber(Objects.requireNonNull(asn)), time));
    }
    return matches;
  }

  boolean sharesWith(AddressIndex other) {
    return settled.table == other.settled.table;
  }

  private static Match match(Rule rule, AddressSet range, long time) {
    Standing standing = rule.standing(time);
    if (standing == Standing.COUNTS && !rule.definition().ranges().identify()) {
      standing = Standing.VERIFIES_ONLY;
    }
    return new Match.ByAddress(rule, rule.priority(time), standing, range);
  }

  private static List<AddressRange> rangesOf(Rule rule) {
    return rule.definition().ranges().all();
  }

  private static long count(List<Rule> rules) {
    return rules.stream().mapToLong(rule -> rangesOf(rule).size()).sum();
  }
}
