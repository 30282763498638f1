package dev.botsieve.cli;

import dev.botsieve.base.settings.SettingException;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.base.terminal.Terminal;
import dev.botsieve.classify.address.AddressSet;
import dev.botsieve.definitions.importing.Removal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "remove",
    description = {
      "Delete records from the topic, or take addresses out of them.",
      "A wider range is split. An operator's complete list is not cut, since a gap would make impostors.",
      "A key that is not UTF-8 is named as not-utf-8/<its bytes in hexadecimal>."
    },
    footer = {
      "%nExamples:",
      "  botsieve definitions remove manual/scraper",
      "  botsieve definitions remove manual/scraper --range 203.0.113.9",
      "  botsieve definitions remove --source bot-defs"
    })
final class DefinitionsRemove extends Subcommand {
  @Parameters(paramLabel = "KEY", description = "Keys, as 'definitions list' shows them.")
  List<String> keys = new ArrayList<>();

  @Option(names = "--source", paramLabel = "NAME", description = "All records of this source.")
  @Nullable String source;

  @Option(
      names = "--range",
      paramLabel = "RANGE",
      description = "Take only these addresses out; with no KEY, out of manual/. Repeatable.")
  List<String> ranges = new ArrayList<>();

  @Mixin ChangeOptions change;

  @Override
  void run(Settings settings, Terminal terminal) {
    if (keys.isEmpty() && source == null && ranges.isEmpty()) {
      throw new SettingException("give the keys to remove, --source or --range");
    }
    change.apply(settings, terminal, new Removal(keys, source, parsedRanges())::changes);
  }

  private List<AddressSet> parsedRanges() {
    try {
      return ranges.stream().map(AddressSet::parse).toList();
    } catch (IllegalArgumentException e) {
      throw new SettingException("--range: " + e.getMessage());
    }
  }
}
