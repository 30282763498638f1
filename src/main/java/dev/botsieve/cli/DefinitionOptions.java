package dev.botsieve.cli;

import dev.botsieve.base.settings.SettingException;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.base.terminal.Terminal;
import dev.botsieve.classify.bots.Definition;
import dev.botsieve.classify.network.NetworkSettings;
import dev.botsieve.classify.network.Networks;
import dev.botsieve.classify.policy.review.PolicyNames;
import dev.botsieve.classify.recognition.Classifier;
import dev.botsieve.classify.robots.RobotsPlace;
import dev.botsieve.definitions.assembly.ClassifierFactory;
import dev.botsieve.definitions.importing.DefinitionFiles;
import dev.botsieve.kafka.cluster.ClusterSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;

/** The options of the commands that classify with no broker. */
final class DefinitionOptions {
  @Option(
      names = "--definitions",
      paramLabel = "[BOT=]FILE",
      description = "More definitions. BOT names the owner of a list of addresses. Repeatable.")
  List<String> files = new ArrayList<>();

  @ShortFor(value = "definitions.builtin", to = "false")
  @Option(names = "--no-builtin", description = "Leave out the built-in catalogue.")
  boolean noBuiltin;

  @Option(
      names = "--networks",
      description = "Tell networks and hosting. Downloads a free table and list.")
  boolean networks;

  @Option(
      names = "--robots",
      paramLabel = "HOST=FILE",
      description = "Judge bots by this robots.txt, a file or a URL. Repeatable.")
  List<String> robots = new ArrayList<>();

  List<RobotsPlace> robotsPlaces() {
    try {
      return RobotsPlace.parse(robots);
    } catch (IllegalArgumentException e) {
      throw new SettingException("--robots: " + e.getMessage());
    }
  }

  /**
   * Loads all that these options and the settings name. A file's definition, or a feed's, replaces
   * a stored one with its key, as an import would.
   */
  Classifier classifier(OnlineSources online, List<Definition> stored) {
    Terminal terminal = online.terminal();
    // Not short for the setting, whose value may be a mirror.
    Settings settings =
        networks && !NetworkSettings.wantsFree(online.settings())
            ? online.settings().with(NetworkSettings.FREE.key(), "true")
            : online.settings();
    ClassifierFactory factory =
        new ClassifierFactory(settings, terminal::warn).robotsFrom(robotsPlaces());
    List<Definition> own = new ArrayList<>();
    if (!files.isEmpty()) {
      own.addAll(DefinitionFiles.load(files, settings, terminal::warn));
    }
    own.addAll(online.feeds(own));
    Set<String> keys = own.stream().map(Definition::key).collect(Collectors.toSet());
    own.addAll(stored.stream().filter(each -> !keys.contains(each.key())).toList());
    checkPolicyNames(settings, own, terminal);
    Networks tables = online.networks(settings);
    return factory.networks(() -> tables).dns(online.dns()).over(own);
  }

  /** One file may serve the job too, and name bots that only its topic has. */
  private static void checkPolicyNames(Settings settings, List<Definition> own, Terminal terminal) {
    PolicyNames names = new PolicyNames(settings, own);
    if (ClusterSettings.isConfigured(settings)) {
      names.requireNoSlip();
      names.warnings().forEach(terminal::warn);
    } else {
      names.requireAll();
    }
  }
}
