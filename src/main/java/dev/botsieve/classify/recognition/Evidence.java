package dev.botsieve.classify.recognition;

import dev.botsieve.classify.address.Address;
import dev.botsieve.classify.address.AddressRange;
import dev.botsieve.classify.agent.AgentReading;
import dev.botsieve.classify.identity.signatures.SignatureResult;
import dev.botsieve.classify.network.Network;
import dev.botsieve.classify.network.Networks;
import dev.botsieve.classify.recognition.Match.Standing;
import dev.botsieve.classify.recognition.RecognitionSettings.SearchMode;
import dev.botsieve.classify.robots.RobotsFiles;
import dev.botsieve.classify.robots.RobotsFinding;
import dev.botsieve.classify.robots.RobotsReader;
import dev.botsieve.schema.RequestEvent;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that one snapshot of the definitions says of one request. Both kinds of match are kept in
 * every mode, because the kind that may not name a bot can still confirm it.
 */
record Evidence(
    DefinitionIndex index,
    Networks networks,
    SearchMode mode,
    Instant instant,
    long time,
    @Nullable Address address,
    Network network,
    List<Match> byAgent,
    List<Match> byAddress,
    SignatureResult signature,
    List<Match> bySignature,
    @Nullable AgentReading reading) {

  /** Whether the search mode lets this kind of match name a bot. */
  boolean admits(Match match) {
    return match instanceof Match.BySignature
        || mode
            != (match instanceof Match.ByAgent ? SearchMode.ADDRESS_ONLY : SearchMode.AGENT_ONLY);
  }

  @Nullable Match winner() {
    Match named = bySignature.isEmpty() ? null : signer();
    named = named != null ? named : best(byAgent);
    return named != null ? named : best(byAddress);
  }

  boolean isMalicious() {
    return anyMalicious(byAgent) || anyMalicious(byAddress) || anyMalicious(bySignature);
  }

  /** Whether the address is a promoted suspect's, even if an agent outranks that. */
  boolean isSuspect() {
    for (int i = 0; i < byAddress.size(); i++) {
      Match match = byAddress.get(i);
      if (counts(match) && match.isSuspicion()) {
        return true;
      }
    }
    return false;
  }

  boolean agentClaims(CombinedBot bot) {
    for (Match match : byAgent) {
      if (match.standing() == Standing.COUNTS && match.rule().bot() == bot) {
        return true;
      }
    }
    return false;
  }

  /** How the address vouches for the bot, if it does. A range says more than a whole network. */
  @Nullable IdentityFinding vouching(CombinedBot bot) {
    IdentityFinding found = null;
    for (Match match : byAddress) {
      CombinedBot owner = match.rule().bot();
      if ((match.standing() == Standing.COUNTS || match.standing() == Standing.VERIFIES_ONLY)
          && (owner == bot || bot.verifiedBy(time()).contains(owner.id()))
          && owner.lists().verifyBy(match.rule().definition())) {
        if (match instanceof Match.ByAddress hit && hit.range() instanceof AddressRange) {
          return IdentityFinding.AGREES;
        }
        found = IdentityFinding.IN_NETWORK;
      }
    }
    return found;
  }

  /** Whether the address is on a list of any bot of this one's operator. A ban is no such list. */
  boolean addressIsOperators(CombinedBot bot) {
    String operator = byAddress.isEmpty() ? null : bot.operator(time());
    for (Match match : byAddress) {
      CombinedBot owner = match.rule().bot();
      if (operator != null
          && operator.equalsIgnoreCase(owner.operator(time()))
          && match.standing() != Standing.EXPIRED
          && !match.rule().definition().malicious()) {
        return true;
      }
    }
    return false;
  }

  /** A catalogue entry that the agent mentions without claiming to be it. */
  @Nullable Match mention() {
    for (int i = 0; i < byAgent.size(); i++) {
      Match match = byAgent.get(i);
      if (match.standing() == Standing.MENTIONED) {
        return match;
      }
    }
    return null;
  }

  /** An operator may sign for several bots with one key, and then the agent tells them apart. */
  private @Nullable Match signer() {
    Match claimed = best(bySignature.stream().filter(by -> agentClaims(by.rule().bot())).toList());
    return claimed != null ? claimed : best(bySignature);
  }

  private @Nullable Match best(List<Match> matches) {
    Match best = null;
    for (int i = 0; i < matches.size(); i++) {
      Match match = matches.get(i);
      if (counts(match) && (best == null || match.outranks(best))) {
        best = match;
      }
    }
    return best;
  }

  private boolean anyMalicious(List<Match> matches) {
    for (int i = 0; i < matches.size(); i++) {
      Match match = matches.get(i);
      if (counts(match) && match.rule().bot().isMalicious(match.rule().definition(), time())) {
        return true;
      }
    }
    return false;
  }

  private boolean counts(Match match) {
    return match.standing() == Standing.COUNTS && admits(match);
  }

  /** Null if no bot is named, or no host has a file. A suspect has no name, and may be a person. */
  @Nullable RobotsFinding byRobots(RobotsFiles files, RequestEvent request) {
    Match winner = files.isEmpty() ? null : winner();
    if (winner == null || winner.isSuspicion()) {
      return null;
    }
    CombinedBot bot = winner.rule().bot();
    Match claim =
        winner instanceof Match.ByAgent
            ? winner
            : best(byAgent.stream().filter(match -> match.rule().bot() == bot).toList());
    List<String> tokens = bot.robotsTokens(time());
    if (tokens.isEmpty() && claim == null) {
      // Its signature or address named it, and it reads the same group as when its agent does.
      tokens = Stream.concat(bot.agentNames(time()).stream(), Stream.of(bot.id())).toList();
    }
    return files.judge(
        request, new RobotsReader(bot.id(), tokens, claim == null ? null : claim.text()));
  }
}
