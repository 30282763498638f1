package dev.botsieve.cli;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.base.terminal.Terminal;
import dev.botsieve.base.text.Printable;
import dev.botsieve.definitions.topic.DefinitionHistory;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "history",
    description = {
      "Show the changes that the topic still holds, oldest first.",
      "By default, compaction leaves about a day, and each key's latest record."
    },
    footer = "%nExample:%n  botsieve definitions history manual/scraper")
final class DefinitionsHistory extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "KEY",
      description = "Only this key and those under it, or this source (default: all).")
  @Nullable String key;

  @Mixin ClusterOptions clusterOptions;

  @Override
  void run(Settings settings, Terminal terminal) {
    if (DefinitionHistory.write(settings, key, terminal::print) == 0) {
      terminal.note("no changes" + (key == null ? "" : " of " + Printable.quoted(key)));
    }
    terminal.note(
        "This is what the topic still holds. Compaction drops replaced and removed records, by"
            + " default after about a day.");
  }
}
