package dev.botsieve.classify.behaviour.visits;

import dev.botsieve.classify.address.Address;
import dev.botsieve.classify.address.StandIns;
import dev.botsieve.classify.behaviour.sighting.Client;
import dev.botsieve.classify.behaviour.sighting.Sighting;
import dev.botsieve.classify.behaviour.sighting.Trait;
import dev.botsieve.classify.behaviour.state.StoredFormat;
import dev.botsieve.classify.signals.Signal;
import dev.botsieve.schema.Confidence;
import dev.botsieve.schema.Suspect;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;

/** The sum of a client's requests between two pauses. Its size has a fixed bound. */
public final class Visit {
  /** The {@code rule} of the suspects that visits make. */
  public static final String RULE = "visit";

  /** So many distinct paths are no slip of the hand. */
  private static final int SEVERAL = 3;

  private static final int SAMPLES = 5;
  private static final long REDIRECT_MILLIS = 3000;
  private static final int PROBES = Signal.SECRET_PROBE.bit() | Signal.SOFTWARE_PROBE.bit();
  private static final int ODDITIES =
      Signal.OLD_BROWSER.bit()
          | Signal.HOSTING_NETWORK.bit()
          | Signal.HINTS_MISMATCH.bit()
          | Signal.FETCH_MISMATCH.bit();

  /** What has become of the visit, or what its requests show together. The order is stored. */
  public enum Mark {
    /** A page referred to an asset. */
    RENDERED,
    /** A page was reached by a link, after another. */
    CLICKED,
    /** The address is a proxy's or an edge's, so the rest of the visit may have come by another. */
    SHARED_ADDRESS,
    /** It was ended for want of room, and may have gone on. */
    CUT_SHORT,
    /** A suspect has been written for it. */
    REPORTED,
    /** It has been handed on to be judged. */
    HANDED_ON;

    @SuppressWarnings("EnumOrdinal") // A fixture of stored bytes holds the order.
    private int bit() {
      return 1 << ordinal();
    }
  }

  private final Address address;
  private final int agentHash;
  private String agent = "";
  private int site;
  private long first;
  private long last;
  private long firstSecond;
  private long lastSecond;
  private int requests;
  private int errors;
  private int signals;
  private int traits;
  private int marks;
  private List<String> probed = List.of();
  private List<String> failed = List.of();
  private List<String> opened = List.of();

  private Visit(Address address, int agentHash) {
    this.address = address;
    this.agentHash = agentHash;
  }

  /** A visit that this sighting is yet to be added to. */
  static Visit before(Sighting sighting) {
    Visit visit = new Visit(sighting.address(), sighting.client().agent());
    visit.first = sighting.millis();
    visit.last = sighting.millis();
    visit.firstSecond = sighting.second();
    visit.lastSecond = sighting.second();
    return visit;
  }

  void add(Sighting sighting) {
    int shown =
        sighting.traits() & ~(followsRedirectAsALibrary(sighting) ? Trait.REFERRED.bit() : 0);
    first = Math.min(first, sighting.millis());
    last = Math.max(last, sighting.millis());
    firstSecond = Math.min(firstSecond, sighting.second());
    lastSecond = Math.max(lastSecond, sighting.second());
    requests = Math.min(requests + 1, Integer.MAX_VALUE - 1);
    agent = agent.isEmpty() ? sighting.agent() : agent;
    // Assets may come from another host, which the log may hold too.
    site = has(Trait.EXPECTS_ASSETS) ? site : sighting.site();
    if (sighting.has(Trait.REFERRED) && sighting.has(Trait.ASSET)) {
      mark(Mark.RENDERED);
    } else if (sighting.has(Trait.REFERRED) && sighting.has(Trait.PAGE) && has(Trait.PAGE)) {
      mark(Mark.CLICKED);
    }
    signals |= sighting.signals();
    traits |= shown;
    if ((sighting.signals() & PROBES) != 0) {
      probed = with(probed, sighting.path());
    }
    if (sighting.has(Trait.ERROR)) {
      errors = Math.min(errors + 1, requests);
      failed = with(failed, sighting.path());
    }
    // The paths of a visit that nothing can make a suspect are not kept.
    opened = isBare() || isOdd() ? with(opened, sighting.path()) : List.of();
  }

  /** Whether it probed, and either did so more than a curious person would or did not read. */
  public boolean isProbing() {
    return probed.size() >= SEVERAL || (!probed.isEmpty() && !hasRead());
  }

  /** Whether at least half of its requests failed, on several paths, and it did not read. */
  public boolean mostlyFailed() {
    return failed.size() >= SEVERAL && errors >= requests - errors && !hasRead();
  }

  /** Whether a browser would have asked for more, and all that the client asked for is here. */
  public boolean lacksAssets() {
    return has(Trait.BROWSER)
        && has(Trait.EXPECTS_ASSETS)
        && !has(Trait.ASSET)
        && !is(Mark.SHARED_ADDRESS)
        && !is(Mark.CUT_SHORT);
  }

  /** Whether it has neither an asset nor a referrer, which matters only if the site logs them. */
  public boolean isBare() {
    return lacksAssets() && !has(Trait.REFERRED) && !has(Trait.TRACKED);
  }

  /** Whether a request had a signal that few people's have. */
  public boolean isOdd() {
    return (signals & (ODDITIES | PROBES)) != 0;
  }

  /** How many signals it has of those that tell of the client, and that few people's have. */
  public int oddities() {
    return Integer.bitCount(signals & ODDITIES);
  }

  public boolean has(Trait trait) {
    return trait.isIn(traits);
  }

  public boolean has(Signal signal) {
    return signal.isIn(signals);
  }

  public boolean is(Mark mark) {
    return (marks & mark.bit()) != 0;
  }

  public void mark(Mark mark) {
    marks |= mark.bit();
  }

  /** Adds evidence from beyond the visit. */
  public void note(Signal signal) {
    signals |= signal.bit();
  }

  /** Credits it with what the client showed in an earlier visit. */
  public void note(Trait trait) {
    traits |= trait.bit();
  }

  public Client client() {
    return Client.of(address, agentHash);
  }

  public int site() {
    return site;
  }

  public int requests() {
    return requests;
  }

  int signals() {
    return signals;
  }

  public long firstSecond() {
    return firstSecond;
  }

  public long lastSecond() {
    return lastSecond;
  }

  /** Strong only for what people do not do: probing on and on, or for secrets in disguise. */
  public Suspect toSuspect() {
    boolean persistent = probed.size() >= SEVERAL;
    boolean disguised = has(Signal.SECRET_PROBE) && oddities() > 0;
    // Another site's page can make a browser ask for anything, but mostly with a referrer.
    boolean strong = (persistent || disguised) && !has(Trait.ASSET) && !has(Trait.REFERRED);
    Suspect suspect = new Suspect();
    suspect.setClientIp(address.toString());
    suspect.setClientRange(client().range());
    suspect.setUserAgent(agent.isEmpty() ? null : agent);
    suspect.setRule(RULE);
    suspect.setTime(Instant.ofEpochMilli(last));
    suspect.setCount(requests);
    suspect.setWindowStart(Instant.ofEpochSecond(firstSecond()));
    suspect.setWindowEnd(Instant.ofEpochSecond(lastSecond() + 1));
    suspect.setSamplePaths(
        Stream.of(probed, failed, opened).flatMap(List::stream).distinct().limit(SAMPLES).toList());
    suspect.setSharedAddress(
        is(Mark.SHARED_ADDRESS) || has(Trait.RELAYED) || StandIns.contain(address));
    suspect.setSignals(Signal.ids(signals | (mostlyFailed() ? Signal.MOSTLY_ERRORS.bit() : 0)));
    suspect.setConfidence(strong ? Confidence.STRONG : Confidence.LIKELY);
    return suspect;
  }

  public void write(Encoder out) throws IOException {
    out.writeLong(address.high());
    out.writeLong(address.low());
    out.writeInt(agentHash);
    out.writeString(agent);
    out.writeInt(site);
    out.writeLong(first);
    out.writeLong(last - first);
    for (int value : new int[] {requests, errors, signals, traits, marks}) {
      out.writeInt(value);
    }
    StoredFormat.writeTexts(out, probed);
    StoredFormat.writeTexts(out, failed);
    StoredFormat.writeTexts(out, opened);
  }

  public static Visit read(Decoder in, int version) throws IOException {
    Visit visit = new Visit(new Address(in.readLong(), in.readLong()), in.readInt());
    visit.agent = in.readString();
    visit.site = in.readInt();
    visit.first = in.readLong();
    visit.last = visit.first + in.readLong();
    visit.firstSecond = Math.floorDiv(visit.first, 1000);
    visit.lastSecond = Math.floorDiv(visit.last, 1000);
    visit.requests = in.readInt();
    visit.errors = in.readInt();
    visit.signals = in.readInt();
    visit.traits = in.readInt();
    visit.marks = in.readInt();
    visit.probed = StoredFormat.readTexts(in);
    visit.failed = StoredFormat.readTexts(in);
    visit.opened = StoredFormat.readTexts(in);
    return visit;
  }

  /** Some libraries name the redirect as the referrer. A browser keeps the one it had: none. */
  private boolean followsRedirectAsALibrary(Sighting sighting) {
    return has(Trait.REDIRECTED)
        && !has(Trait.PAGE)
        && !sighting.has(Trait.ASSET)
        && Math.abs(sighting.millis() - last) <= REDIRECT_MILLIS;
  }

  private boolean hasRead() {
    return is(Mark.RENDERED) || is(Mark.CLICKED);
  }

  private static List<String> with(List<String> paths, String path) {
    if (path.isEmpty() || paths.size() >= SAMPLES || paths.contains(path)) {
      return paths;
    }
    String[] more = paths.toArray(new String[paths.size() + 1]);
    more[paths.size()] = path;
    return List.of(more);
  }
}
