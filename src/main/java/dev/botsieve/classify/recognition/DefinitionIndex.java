package dev.botsieve.classify.recognition;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.classify.address.Address;
import dev.botsieve.classify.address.StandIns;
import dev.botsieve.classify.bots.Definition;
import dev.botsieve.classify.network.Network;
import dev.botsieve.classify.recognition.AgentIndex.Scan;
import dev.botsieve.classify.recognition.Match.Rule;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An immutable snapshot of the definitions, arranged for searching. */
public final class DefinitionIndex {
  private final Map<String, CombinedBot> bots = new HashMap<>();
  private final AgentIndex agents;
  private final AddressIndex addresses;
  private final KeyIndex keys;
  private final long[] expiries;
  private final BotDomains domains;
  private final RecentAgents recent = new RecentAgents();

  public DefinitionIndex(Collection<Definition> builtin, Collection<Definition> own) {
    this(builtin, own, null);
  }

  /** Quicker to make if the previous snapshot has most of the same {@link Definition} objects. */
  public DefinitionIndex(
      Collection<Definition> builtin,
      Collection<Definition> own,
      @Nullable DefinitionIndex previous) {
    List<Definition> definitions = Stream.concat(builtin.stream(), own.stream()).toList();
    definitions.stream()
        .collect(Collectors.groupingBy(Definition::botId))
        .forEach((id, ofBot) -> bots.put(id, new CombinedBot(id, ofBot)));
    List<Rule> rules =
        definitions.stream()
            .map(each -> new Rule(each, Objects.requireNonNull(bots.get(each.botId()))))
            .toList();
    expiries = definitions.stream().mapToLong(Definition::expiresAt).sorted().distinct().toArray();
    domains = new BotDomains(bots);
    agents = new AgentIndex(rules);
    keys = new KeyIndex(rules);
    addresses = new AddressIndex(rules, previous == null ? null : previous.addresses);
  }

  Scan scan(String agent, long time) {
    return agents.scan(agent, time);
  }

  /** As {@link #scan}, from memory if the agent was seen lately. */
  Scan recall(String agent, long time) {
    int era = eraOf(time);
    Scan scan = recent.find(agent, era);
    if (scan == null) {
      scan = agents.scan(agent, time);
      recent.add(agent, era, scan);
    }
    return scan;
  }

  /** An address that carries another matches what either does. */
  List<Match> byAddress(Address address, Network network, long time) {
    List<Match> own = addresses.find(address, network, time);
    Address carried = StandIns.carried(address);
    return carried == null
        ? own
        : Stream.concat(own.stream(), addresses.find(carried, Network.UNKNOWN, time).stream())
            .toList();
  }

  KeyIndex keys() {
    return keys;
  }

  BotDomains domains() {
    return domains;
  }

  boolean sharesRangesWith(DefinitionIndex other) {
    return addresses.sharesWith(other.addresses);
  }

  /** Whether all the lists that vouch for a bot, its own and others', are whole and fresh. */
  boolean knowsEveryAddressOf(CombinedBot bot, long time, long maxAge) {
    List<String> vouchers = bot.verifiedBy(time);
    for (String id : vouchers) {
      CombinedBot voucher = bots.get(id);
      if (voucher == null
          || voucher.isDisabled(time)
          || !voucher.lists().areConclusive(time, maxAge)) {
        return false;
      }
    }
    return bot.lists().exist() ? bot.lists().areConclusive(time, maxAge) : !vouchers.isEmpty();
  }

  /** Whether a network may vouch for a bot, by its own definitions or those of another. */
  boolean hasNetworksFor(CombinedBot bot, long time) {
    for (String id : bot.verifiedBy(time)) {
      CombinedBot voucher = bots.get(id);
      if (voucher != null && voucher.namesNetworks(time)) {
        return true;
      }
    }
    return bot.namesNetworks(time);
  }

  /** Every bot as it stands now, by id. */
  public List<BotOutline> outlines(Settings settings) {
    long now = System.currentTimeMillis();
    long maxAge = settings.get(RecognitionSettings.MAX_AGE).toMillis();
    return bots.values().stream()
        .sorted(Comparator.comparing(CombinedBot::id))
        .map(bot -> outline(bot, now, maxAge))
        .toList();
  }

  private BotOutline outline(CombinedBot bot, long time, long maxAge) {
    return new BotOutline(
        bot.id(),
        bot.operator(time),
        bot.inForce(time)
            .map(
                each ->
                    new BotOutline.Entry(
                        each,
                        bot.type(each, time),
                        bot.priority(each, time),
                        bot.isMalicious(each, time)))
            .toList(),
        bot.exceptions(time),
        bot.robotsTokens(time),
        bot.verifiedBy(time),
        Stream.concat(Stream.of(bot), bot.verifiedBy(time).stream().map(bots::get))
            .filter(Objects::nonNull)
            .flatMap(owner -> owner.inForce(time).filter(owner.lists()::verifyBy))
            .filter(each -> !each.ranges().all().isEmpty() || !each.ranges().networks().isEmpty())
            .toList(),
        knowsEveryAddressOf(bot, time, maxAge) && !hasNetworksFor(bot, time),
        !domains().verifying(bot, time).isEmpty());
  }

  /** How many expiries have passed. Time bears on a scan only through them. */
  private int eraOf(long time) {
    int found = Arrays.binarySearch(expiries, time);
    return found < 0 ? ~found : found + 1;
  }
}
