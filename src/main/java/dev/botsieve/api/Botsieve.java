package dev.botsieve.api;

import dev.botsieve.BotsieveException;
import dev.botsieve.base.settings.Setting;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.base.text.FileFaults;
import dev.botsieve.base.text.Printable;
import dev.botsieve.classify.bots.Definition;
import dev.botsieve.classify.bots.Definition.Origin;
import dev.botsieve.classify.bots.DefinitionValidator;
import dev.botsieve.classify.bots.InvalidDefinitionException;
import dev.botsieve.classify.dispatch.DispatchSettings;
import dev.botsieve.classify.identity.dns.ReverseDns;
import dev.botsieve.classify.network.NetworkSettings;
import dev.botsieve.classify.policy.PolicySettings;
import dev.botsieve.classify.policy.review.PolicyNames;
import dev.botsieve.classify.recognition.Classifier;
import dev.botsieve.classify.recognition.RecognitionSettings;
import dev.botsieve.classify.robots.RobotsSettings;
import dev.botsieve.definitions.assembly.ClassifierFactory;
import dev.botsieve.definitions.feeds.FeedSettings;
import dev.botsieve.definitions.importing.DefinitionFiles;
import dev.botsieve.definitions.importing.ImportSettings;
import dev.botsieve.schema.BotDefinition;
import dev.botsieve.schema.ClassifiedEvent;
import dev.botsieve.schema.RequestEvent;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Gives requests the verdicts that the stream job would. Immutable and thread-safe: build one and
 * share it, and build another when the definitions change. It starts no thread and fetches nothing,
 * unless {@code network.*} or {@code robots.files} asks for a download, or {@code verify.dns} for
 * look-ups. Look-ups run in the background, so a call never waits.
 */
public final class Botsieve {
  private static final List<Setting<?>> SETTINGS =
      Stream.of(
              RecognitionSettings.SETTINGS,
              NetworkSettings.SETTINGS,
              RobotsSettings.SETTINGS,
              DispatchSettings.SETTINGS,
              PolicySettings.SETTINGS,
              ImportSettings.SETTINGS,
              List.<Setting<?>>of(FeedSettings.CACHE))
          .flatMap(List::stream)
          .toList();

  private final Settings settings;
  private final Classifier classifier;

  private Botsieve(
      Settings settings, Collection<Definition> definitions, @Nullable ReverseDns dns) {
    this.settings = settings;
    new PolicyNames(settings, definitions).requireAll();
    classifier = new ClassifierFactory(settings, Botsieve::warn).dns(dns).over(definitions);
  }

  /** Starts from the built-in catalogue and the default settings. */
  public static Builder builder() {
    return builder(Map.of());
  }

  /**
   * Starts from settings, written as in the configuration file: those of classification, networks,
   * dispatch, policy and import.
   *
   * @throws BotsieveException if a key is unknown or its value is not valid
   */
  public static Builder builder(Map<String, String> settings) {
    Settings checked = Settings.defaults(SETTINGS);
    for (Map.Entry<String, String> entry : settings.entrySet()) {
      checked = checked.with(entry.getKey(), entry.getValue());
    }
    return new Builder(checked);
  }

  /**
   * Classifies a request that is being made now. No text makes it fail.
   *
   * @param ip the peer's address; null if it is not known
   * @param userAgent empty if the client sent none; null if it is not known
   */
  public ClassifiedEvent classify(@Nullable String ip, @Nullable String userAgent) {
    return classify(
        RequestEvent.newBuilder().setTime(Instant.now()).setIp(ip).setUserAgent(userAgent).build());
  }

  /**
   * Classifies a request with its {@code forwardedFor}, as of its {@code time} or else now. The
   * result holds the request itself, unchanged.
   */
  public ClassifiedEvent classify(RequestEvent request) {
    return classifier.classify(request);
  }

  /**
   * Starts a dispatcher that works within this instance's {@code dispatch.worktime}.
   *
   * @param <C> what its callbacks get beside the verdict, such as the HTTP response
   */
  public <C extends @Nullable Object> Dispatcher.Builder<C> dispatcher() {
    return new Dispatcher.Builder<>(DispatchSettings.routes(settings));
  }

  private static void warn(String message) {
    LoggerFactory.getLogger(Botsieve.class).warn(message);
  }

  /**
   * Collects definitions, which combine with each other and with the catalogue. Each method checks
   * its input at once, and adds nothing if it fails. Warnings go to SLF4J. Not thread-safe.
   */
  public static final class Builder {
    private final Settings settings;

    /** A set, so that a list that is loaded twice does not count as two parts of itself. */
    private final Set<Definition> definitions = new LinkedHashSet<>();

    /** Shared by all that this builds, so that new definitions do not cost the answers. */
    private final @Nullable ReverseDns dns;

    private int added;

    private Builder(Settings settings) {
      this.settings = settings;
      dns = ReverseDns.of(settings);
    }

    /**
     * Reads a file that names its own bots, such as {@code bot-defs.txt}.
     *
     * @throws BotsieveException with file, line and cause, if it cannot be used
     */
    public Builder load(Path file) {
      return load(null, file);
    }

    /**
     * Reads a file, such as an operator's address feed.
     *
     * @param botId whose list it is; null if it names its own bots
     * @throws BotsieveException with file, line and cause, if it cannot be used
     */
    public Builder load(@Nullable String botId, Path file) {
      try (InputStream in = Files.newInputStream(file)) {
        return load(botId, file.toString(), in);
      } catch (IOException e) {
        throw new BotsieveException(
            "cannot read " + Printable.of(file + ": " + FileFaults.reason(e)), e);
      }
    }

    /**
     * As {@link #load(String, Path)}, from a stream, which is left open.
     *
     * @param name stands for the file's name in messages and in {@code definitionKey}
     */
    public Builder load(@Nullable String botId, String name, InputStream in) {
      definitions.addAll(DefinitionFiles.load(botId, name, in, settings, Botsieve::warn));
      return this;
    }

    /**
     * Adds a copy of one definition. The first has the key {@code added/1}, and so on.
     *
     * @throws BotsieveException with field and cause, if it is not valid
     */
    public Builder add(BotDefinition definition) {
      try {
        Definition valid =
            DefinitionValidator.validate(new Origin.Local("added/" + (added + 1)), definition);
        NetworkSettings.idleNetworks(valid, settings).ifPresent(Botsieve::warn);
        definitions.add(valid);
      } catch (InvalidDefinitionException e) {
        throw new BotsieveException(
            "bad definition of %s: %s"
                .formatted(Printable.quoted(String.valueOf(definition.getBotId())), e.getMessage()),
            e);
      }
      added++;
      return this;
    }

    /**
     * Reads the network tables, hosting lists and robots.txt files as they are now.
     *
     * @throws BotsieveException with place and cause, if one cannot be used, or if the policy names
     *     a bot or type that no definition has
     */
    public Botsieve build() {
      return new Botsieve(settings, definitions, dns);
    }
  }
}
