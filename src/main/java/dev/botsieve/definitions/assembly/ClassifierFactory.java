package dev.botsieve.definitions.assembly;

import dev.botsieve.BotsieveException;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.classify.bots.Definition;
import dev.botsieve.classify.identity.dns.ReverseDns;
import dev.botsieve.classify.network.Networks;
import dev.botsieve.classify.policy.review.PolicyWarnings;
import dev.botsieve.classify.recognition.Classifier;
import dev.botsieve.classify.recognition.DefinitionIndex;
import dev.botsieve.classify.recognition.RecognitionSettings;
import dev.botsieve.classify.robots.RobotsFiles;
import dev.botsieve.classify.robots.RobotsPlace;
import dev.botsieve.definitions.networks.NetworkSources;
import dev.botsieve.definitions.robots.RobotsSources;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes the classifier of the job, the commands and the Java API. A part that the caller does not
 * give is read once, from where the settings say.
 */
public final class ClassifierFactory {
  private final Settings settings;
  private final Consumer<String> warnings;
  private List<RobotsPlace> robotsPlaces = List.of();
  private @Nullable Supplier<Networks> networks;
  private @Nullable Supplier<RobotsFiles> robots;
  private @Nullable ReverseDns dns;

  public ClassifierFactory(Settings settings, Consumer<String> warnings) {
    this.settings = settings;
    this.warnings = warnings;
  }

  public ClassifierFactory networks(Supplier<Networks> networks) {
    this.networks = networks;
    return this;
  }

  public ClassifierFactory robots(Supplier<RobotsFiles> robots) {
    this.robots = robots;
    return this;
  }

  /** These replace the settings' places for the same hosts. */
  public ClassifierFactory robotsFrom(List<RobotsPlace> places) {
    robotsPlaces = places;
    return this;
  }

  /** One whose answers outlive this classifier; null if {@code verify.dns} is off. */
  public ClassifierFactory dns(@Nullable ReverseDns dns) {
    this.dns = dns;
    return this;
  }

  /**
   * One over definitions that change. Their owner reviews the policy once they are in.
   *
   * @throws BotsieveException if a table, list or robots.txt that the user named is not to be had
   */
  public Classifier following(Supplier<DefinitionIndex> index) {
    settings.get(RecognitionSettings.TRUSTED_PROXIES).warnings().forEach(warnings);
    Supplier<RobotsFiles> files =
        robots == null ? fixed(RobotsSources.load(settings, robotsPlaces, warnings)) : robots;
    Supplier<Networks> tables =
        networks == null ? fixed(NetworkSources.load(settings, warnings)) : networks;
    return new Classifier(settings, index, tables)
        .withRobots(files)
        .withDns(dns == null ? ReverseDns.of(settings) : dns);
  }

  /** The same over these and the catalogue. It warns of policy rules that they leave idle. */
  public Classifier over(Collection<Definition> definitions) {
    DefinitionIndex index = new DefinitionIndex(RecognitionSettings.builtin(settings), definitions);
    Classifier classifier = following(fixed(index));
    PolicyWarnings.of(settings, !robotsPlaces.isEmpty(), () -> index.outlines(settings))
        .forEach(warnings);
    return classifier;
  }

  private static <T> Supplier<T> fixed(T value) {
    return () -> value;
  }
}
