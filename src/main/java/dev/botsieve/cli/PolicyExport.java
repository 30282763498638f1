package dev.botsieve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.base.terminal.Terminal;
import dev.botsieve.classify.bots.Definition;
import dev.botsieve.classify.policy.export.PolicyFormat;
import dev.botsieve.classify.recognition.BotOutline;
import dev.botsieve.definitions.topic.DefinitionTopic;
import dev.botsieve.kafka.cluster.ClusterSettings;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description = {
      "Print the policy as a robots.txt group, or for nginx or HAProxy.",
      "If a cluster is configured, the definitions on its topic count too."
    },
    footer =
        "%nExample:%n  botsieve policy export --format robots --set policy.types.ai-training=deny")
final class PolicyExport extends Subcommand {
  @Option(
      names = "--format",
      required = true,
      paramLabel = "FORMAT",
      description = "robots, nginx or haproxy.")
  PolicyFormat format = PolicyFormat.ROBOTS;

  @Option(names = "--verify", description = "Download the operators' address lists, to verify by.")
  boolean verify;

  @Mixin DefinitionOptions definitions;
  @Mixin ClusterOptions clusterOptions;

  @Override
  void run(Settings settings, Terminal terminal) throws IOException {
    // An export without the topic's definitions would replace a whole one, so a fault ends it.
    List<Definition> stored =
        ClusterSettings.isConfigured(settings)
            ? new DefinitionTopic(settings).checked().read().definitions()
            : List.of();
    List<BotOutline> bots =
        definitions
            .classifier(OnlineSources.asSet(settings, terminal, verify), stored)
            .index()
            .outlines(settings);
    terminal.out().write(format.text(settings, bots, terminal::warn).getBytes(UTF_8));
  }
}
