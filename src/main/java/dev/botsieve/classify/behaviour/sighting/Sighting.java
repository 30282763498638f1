package dev.botsieve.classify.behaviour.sighting;

import dev.botsieve.classify.address.Address;
import dev.botsieve.classify.request.PageRule;
import dev.botsieve.classify.request.RequestKind;
import dev.botsieve.classify.request.TargetLook;
import dev.botsieve.classify.signals.Signal;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.RequestEvent;
import dev.botsieve.schema.Verdict;
import java.io.IOException;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;
import org.jspecify.annotations.Nullable;

/**
 * As much of one request as the rules need.
 *
 * @param second that of {@code millis}, which every rule asks for
 * @param agent empty if none was logged, and for an ordinary asset, whose text need not travel
 * @param path without its query; empty for an ordinary asset
 * @param signals a set of {@link Signal}s
 * @param traits a set of {@link Trait}s
 * @param site a hash of the host, or 0 if none was logged
 */
public record Sighting(
    Client client,
    Address address,
    long millis,
    long second,
    Activity activity,
    String agent,
    String path,
    int signals,
    int traits,
    int site) {
  private static final int AGENT_LENGTH = 512;
  private static final int PATH_LENGTH = 200;
  private static final Activity[] ACTIVITIES = Activity.values();

  /**
   * Null for a known bot, for an app's call that is no login, and without address, time or path.
   */
  public static @Nullable Sighting of(ClassifiedEvent event, PageRule pages) {
    return isWatched(event) ? of(event, Client.addressOf(event), pages) : null;
  }

  /** The same, for a caller that has read the client's address. */
  public static @Nullable Sighting of(
      ClassifiedEvent event, @Nullable Address address, PageRule pages) {
    RequestEvent request = event.getRequest();
    String target = request.getPath();
    Instant time = request.getTime();
    if (!isWatched(event) || address == null || target == null || time == null) {
      return null;
    }
    TargetLook.Parts parts = TargetLook.of(target).parts();
    String path = parts.path();
    RequestKind kind = pages.kindOf(request, parts);
    Activity activity = Activity.of(request, path, kind);
    String agent = Objects.requireNonNullElse(request.getUserAgent(), "");
    int signals = Signal.set(event.getSignals());
    int traits = Trait.of(event, parts, kind, signals);
    boolean app = event.getVerdict() == Verdict.HUMAN && !Trait.BROWSER.isIn(traits);
    if (app && activity != Activity.LOGIN) {
      return null;
    }
    boolean ordinaryAsset = activity == Activity.ASSET && Trait.ASSET.isIn(traits);
    return new Sighting(
        Client.of(address, agent.hashCode()),
        address,
        time.toEpochMilli(),
        time.getEpochSecond(),
        activity,
        ordinaryAsset ? "" : kept(agent),
        ordinaryAsset ? "" : cut(path, PATH_LENGTH),
        signals,
        traits,
        site(request.getHost()));
  }

  /** As much of an agent as a suspect shows; empty for none. */
  public static String kept(@Nullable String agent) {
    return agent == null ? "" : cut(agent, AGENT_LENGTH);
  }

  static Sighting read(Decoder in, int version) throws IOException {
    Address address = new Address(in.readLong(), in.readLong());
    Client client = Client.of(address, in.readInt());
    long millis = in.readLong();
    Activity activity = ACTIVITIES[in.readEnum()];
    int traits =
        version == 1
            ? Trait.REFERRED.bitIf(in.readBoolean()) | Trait.ASSET.bitIf(activity == Activity.ASSET)
            : in.readInt();
    String agent = in.readString();
    String path = in.readString();
    int signals = version == 1 ? 0 : in.readInt();
    int site = version == 1 ? 0 : in.readInt();
    return new Sighting(
        client,
        address,
        millis,
        Math.floorDiv(millis, 1000),
        activity,
        agent,
        path,
        signals,
        traits,
        site);
  }

  @SuppressWarnings("EnumOrdinal") // A fixture of stored bytes holds the order.
  void write(Encoder out) throws IOException {
    out.writeLong(address.high());
    out.writeLong(address.low());
    out.writeInt(client.agent());
    out.writeLong(millis);
    out.writeEnum(activity.ordinal());
    out.writeInt(traits);
    out.writeString(agent);
    out.writeString(path);
    out.writeInt(signals);
    out.writeInt(site);
  }

  public Instant time() {
    return Instant.ofEpochMilli(millis);
  }

  public boolean has(Trait trait) {
    return trait.isIn(traits);
  }

  private static boolean isWatched(ClassifiedEvent event) {
    return event.getVerdict() == Verdict.HUMAN || event.getVerdict() == Verdict.UNKNOWN;
  }

  private static int site(@Nullable String host) {
    if (host == null) {
      return 0;
    }
    String name = host.toLowerCase(Locale.ROOT);
    int port = name.lastIndexOf(':');
    int start = name.startsWith("www.") ? "www.".length() : 0;
    return name.substring(start, port > name.lastIndexOf(']') ? port : name.length()).hashCode();
  }

  private static String cut(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    return text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length);
  }
}
