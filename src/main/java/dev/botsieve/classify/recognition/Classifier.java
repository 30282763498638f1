package dev.botsieve.classify.recognition;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.classify.address.Address;
import dev.botsieve.classify.address.Proxies;
import dev.botsieve.classify.address.StandIns;
import dev.botsieve.classify.agent.AgentReader;
import dev.botsieve.classify.agent.AgentReading;
import dev.botsieve.classify.bots.Definition;
import dev.botsieve.classify.bots.Definition.Origin;
import dev.botsieve.classify.dispatch.DispatchSettings;
import dev.botsieve.classify.dispatch.Routes;
import dev.botsieve.classify.identity.dns.DnsQuestion;
import dev.botsieve.classify.identity.dns.ReverseDns;
import dev.botsieve.classify.identity.signatures.SignatureChecker;
import dev.botsieve.classify.identity.signatures.SignatureResult;
import dev.botsieve.classify.network.Network;
import dev.botsieve.classify.network.Networks;
import dev.botsieve.classify.policy.Policy;
import dev.botsieve.classify.recognition.AgentIndex.Scan;
import dev.botsieve.classify.recognition.RecognitionSettings.EmptyAgent;
import dev.botsieve.classify.recognition.RecognitionSettings.SearchMode;
import dev.botsieve.classify.request.CutAgent;
import dev.botsieve.classify.robots.RobotsFiles;
import dev.botsieve.classify.robots.RobotsFinding;
import dev.botsieve.classify.signals.RequestSignals;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.schema.Verdict;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives a request its verdict, identity, handler and action. The job, the commands, HTTP and the
 * Java API all use this one. Thread-safe.
 */
public final class Classifier {
  /** A verdict, and its client's address as a number. */
  public record Judgment(ClassifiedEvent event, @Nullable Address client) {}

  private final Supplier<DefinitionIndex> index;
  private final Supplier<Networks> networks;
  private final Supplier<RobotsFiles> robots;
  private final Settings settings;
  private final SearchMode mode;
  private final EmptyAgent emptyAgent;
  private final Proxies proxies;
  private final IdentityRules identities;
  private final Routes<String> routes;
  private final Policy policy;
  private final boolean remembers;
  private final SignatureChecker signatures = new SignatureChecker(System::nanoTime);

  /** Each request is judged by the one snapshot that each supplier gives for it. */
  public Classifier(
      Settings settings, Supplier<DefinitionIndex> index, Supplier<Networks> networks) {
    this(settings, index, networks, () -> RobotsFiles.NONE, null, true);
  }

  /** One that knows no networks. */
  public Classifier(Settings settings, Supplier<DefinitionIndex> index) {
    this(settings, index, () -> Networks.NONE);
  }

  private Classifier(
      Settings settings,
      Supplier<DefinitionIndex> index,
      Supplier<Networks> networks,
      Supplier<RobotsFiles> robots,
      @Nullable ReverseDns dns,
      boolean remembers) {
    this.settings = settings;
    this.robots = robots;
    this.index = index;
    this.networks = networks;
    this.remembers = remembers;
    mode = settings.get(RecognitionSettings.SEARCH_MODE);
    emptyAgent = settings.get(RecognitionSettings.EMPTY_AGENT);
    proxies = settings.get(RecognitionSettings.TRUSTED_PROXIES);
    identities = new IdentityRules(settings, dns);
    routes = DispatchSettings.routes(settings);
    policy = new Policy(settings);
  }

  /** A classifier over fixed definitions, laid over the catalogue unless that is switched off. */
  public static Classifier of(
      Settings settings, Collection<Definition> definitions, Networks networks) {
    DefinitionIndex index = new DefinitionIndex(RecognitionSettings.builtin(settings), definitions);
    return new Classifier(settings, () -> index, () -> networks);
  }

  /** The same with no networks. */
  public static Classifier of(Settings settings, Collection<Definition> definitions) {
    return of(settings, definitions, Networks.NONE);
  }

  /** One that reads every agent afresh, for measuring and checking. */
  public static Classifier uncached(Settings settings, DefinitionIndex index, Networks networks) {
    return new Classifier(
        settings, () -> index, () -> networks, () -> RobotsFiles.NONE, null, false);
  }

  /** The same, judging named bots by robots.txt too. */
  public Classifier withRobots(Supplier<RobotsFiles> files) {
    return new Classifier(settings, index, networks, files, dns(), remembers);
  }

  /** The same, checking claims by reverse DNS too. It never waits: {@link DnsLookahead} does. */
  public Classifier withDns(@Nullable ReverseDns dns) {
    return new Classifier(settings, index, networks, robots, dns, remembers);
  }

  public @Nullable ReverseDns dns() {
    return identities.dns();
  }

  /** The request is nested in the result, unchanged. One with no time is judged as of now. */
  public ClassifiedEvent classify(RequestEvent request) {
    return classifyWithAddress(request).event();
  }

  /** The same, for a caller that would otherwise read the client's address again. */
  public Judgment classifyWithAddress(RequestEvent request) {
    return judgment(request, SignatureSearch.ALWAYS);
  }

  /** For live traffic, in which a flood of forged signatures may leave some unchecked. */
  public Judgment classifyWithinBudget(RequestEvent request) {
    return judgment(request, SignatureSearch.WITHIN_BUDGET);
  }

  public long uncheckedSignatures() {
    return signatures.unchecked();
  }

  /** The snapshot that the next request would meet. */
  public DefinitionIndex index() {
    return index.get();
  }

  public Explanation explain(RequestEvent request) {
    Evidence evidence = gather(request, SignatureSearch.ALWAYS);
    Match winner = evidence.winner();
    IdentityFinding finding = identities.identify(winner, evidence);
    RobotsFinding byRobots = evidence.byRobots(robots.get(), request);
    return new Explanation(
        judge(request, evidence, winner, finding),
        Explanation.candidates(evidence),
        finding == null ? null : finding.explanation,
        evidence.signature().explanation(),
        byRobots == null ? null : byRobots.explanation());
  }

  /** What classifying the request would ask of DNS, if anything. */
  @Nullable DnsQuestion dnsQuestion(RequestEvent request) {
    return dns() == null ? null : identities.dnsQuestion(gather(request, SignatureSearch.ALWAYS));
  }

  private Evidence gather(RequestEvent request, SignatureSearch search) {
    DefinitionIndex snapshot = index.get();
    Instant instant = request.getTime() == null ? Instant.now() : request.getTime();
    long time = instant.toEpochMilli();
    String agent = request.getUserAgent();
    Address logged = proxies.client(request.getIp(), request.getForwardedFor());
    Address address = logged == null ? null : StandIns.translated(logged);
    Networks tables = networks.get();
    Network network = address == null ? Network.UNKNOWN : tables.find(address);
    Scan scan = null;
    if (agent != null) {
      scan = remembers ? snapshot.recall(agent, time) : snapshot.scan(agent, time);
    }
    List<Match> byAddress = logged == null ? List.of() : snapshot.byAddress(logged, network, time);
    SignatureResult signature =
        search.run(signatures, snapshot.keys(), request, instant, address, byAddress);
    return new Evidence(
        snapshot,
        tables,
        mode,
        instant,
        time,
        address,
        network,
        scan == null ? List.of() : scan.matches(),
        byAddress,
        signature,
        snapshot.keys().matches(signature, time),
        scan == null || agent == null
            ? null
            : CutAgent.isIn(request) ? AgentReader.readCut(agent) : scan.reading());
  }

  private Judgment judgment(RequestEvent request, SignatureSearch search) {
    Evidence evidence = gather(request, search);
    Match winner = evidence.winner();
    IdentityFinding finding = identities.identify(winner, evidence);
    return new Judgment(judge(request, evidence, winner, finding), evidence.address());
  }

  private ClassifiedEvent judge(
      RequestEvent request,
      Evidence evidence,
      @Nullable Match winner,
      @Nullable IdentityFinding finding) {
    ClassifiedEvent event = new ClassifiedEvent();
    event.setRequest(request);
    event.setClientIp(clientIp(request, evidence.address()));
    if (winner != null) {
      name(event, winner, evidence);
    } else if (mode == SearchMode.ADDRESS_ONLY && evidence.address() == null) {
      conclude(event, Verdict.UNKNOWN, "no-address", null);
    } else {
      readAgent(event, request.getUserAgent(), evidence);
    }
    if (finding != null) {
      event.setIdentity(finding.identity);
      event.setProof(finding.proof);
    }
    Network network = evidence.network();
    event.setAsn(network.asn());
    event.setNetwork(network.name());
    event.setHosting(network.hosting());
    boolean rented =
        network.isRented() && evidence.address() != null && !proxies.isProxy(evidence.address());
    event.setSignals(RequestSignals.of(request, evidence.instant(), evidence.reading(), rented));
    RobotsFinding byRobots = evidence.byRobots(robots.get(), request);
    event.setRobots(byRobots == null ? null : byRobots.robots());
    event.setHandler(routes.handler(event, evidence.instant()));
    ClassifiedEvent unsuspected = event;
    if (winner != null && winner.isSuspicion()) {
      unsuspected = new ClassifiedEvent();
      readAgent(unsuspected, request.getUserAgent(), evidence);
    }
    policy.apply(event, evidence.isSuspect(), unsuspected.getVerdict() == Verdict.UNDEFINED_BOT);
    return event;
  }

  private static @Nullable String clientIp(RequestEvent request, @Nullable Address address) {
    if (address == null) {
      return null;
    }
    String peer = request.getIp();
    return peer != null && request.getForwardedFor() == null
        ? address.canonical(peer)
        : address.toString();
  }

  private void name(ClassifiedEvent event, Match winner, Evidence evidence) {
    CombinedBot bot = winner.rule().bot();
    Definition definition = winner.rule().definition();
    conclude(event, Verdict.BOT, winner.reason(), winner.text());
    event.setBotId(bot.id());
    event.setBotType(bot.type(definition, evidence.time()));
    event.setOperator(bot.operator(evidence.time()));
    event.setMalicious(evidence.isMalicious());
    event.setDefinitionKey(definition.key());
    if (definition.origin() instanceof Origin.Topic record) {
      event.setDefinitionRevision(record.revision());
    }
  }

  /** No definition named the client, so what remains is the look of its agent. */
  private void readAgent(ClassifiedEvent event, @Nullable String agent, Evidence evidence) {
    if (agent == null) {
      conclude(event, Verdict.UNKNOWN, "no-agent", null);
      return;
    }
    boolean signsCount = mode != SearchMode.ADDRESS_ONLY;
    if (agent.isBlank() || agent.strip().equals("-")) {
      boolean bot = signsCount && emptyAgent == EmptyAgent.BOT;
      conclude(event, bot ? Verdict.UNDEFINED_BOT : Verdict.UNKNOWN, "empty-agent", null);
      return;
    }
    AgentReading reading = evidence.reading();
    Match mention = evidence.mention();
    if (reading instanceof AgentReading.Replaced replaced) {
      conclude(event, Verdict.UNKNOWN, "replaced-agent", replaced.by());
    } else if (signsCount && reading instanceof AgentReading.Sign sign) {
      conclude(event, Verdict.UNDEFINED_BOT, sign.name(), sign.matched());
    } else if (signsCount && reading instanceof AgentReading.Cut) {
      conclude(event, Verdict.UNKNOWN, "cut-agent", null);
    } else if (signsCount && reading instanceof AgentReading.LoneWord lone) {
      conclude(event, Verdict.UNKNOWN, "lone-word", lone.word());
    } else if (signsCount && mention != null) {
      conclude(event, Verdict.UNDEFINED_BOT, "mentions-bot", mention.text());
    } else {
      event.setVerdict(Verdict.HUMAN);
      if (reading instanceof AgentReading.Person person && person.browser() != null) {
        event.setBrowser(person.browser().family());
        event.setBrowserVersion(person.browser().version());
      }
    }
  }

  private static void conclude(
      ClassifiedEvent event, Verdict verdict, String reason, @Nullable String matched) {
    event.setVerdict(verdict);
    event.setReason(reason);
    event.setMatched(matched);
  }
}
