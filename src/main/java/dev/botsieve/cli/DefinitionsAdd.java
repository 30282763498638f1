package dev.botsieve.cli;

import dev.botsieve.base.settings.Parsers;
import dev.botsieve.base.settings.SettingException;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.base.terminal.Terminal;
import dev.botsieve.base.text.Printable;
import dev.botsieve.definitions.importing.Addition;
import dev.botsieve.schema.BotDefinition;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "add",
    description = {
      "Add agents or addresses to a bot, under manual/BOT, and print the key.",
      "With neither, override the whole bot, under manual/BOT/override.",
      "Entries with another type, flag or expiry get a key of their own, such as manual/BOT/2."
    },
    footer = {
      "%nExamples:",
      "  botsieve definitions add scraper --range 203.0.113.0/24 --malicious --for P7D",
      "  botsieve definitions add curl --disabled"
    })
final class DefinitionsAdd extends Subcommand {

  @Parameters(paramLabel = "BOT", description = "The bot's id, new or known.")
  String bot = "";

  @Option(
      names = "--user-agent",
      paramLabel = "TEXT",
      description = "Part of its agent. Repeatable.")
  List<String> agents = new ArrayList<>();

  @Option(names = "--pattern", paramLabel = "RE2", description = "A pattern for it. Repeatable.")
  List<String> patterns = new ArrayList<>();

  @Option(
      names = "--range",
      paramLabel = "RANGE",
      description = "An address, CIDR block, from-to range or network (AS64500). Repeatable.")
  List<String> ranges = new ArrayList<>();

  @Option(
      names = "--dns-domain",
      paramLabel = "DOMAIN",
      description = "A reverse name under it verifies the bot, given verify.dns. Repeatable.")
  List<String> domains = new ArrayList<>();

  @Option(names = "--dns-complete", description = "A claim without such a name is an impostor's.")
  boolean dnsComplete;

  @Option(names = "--type", paramLabel = "TYPE", description = "Its type.")
  @Nullable String type;

  @Option(names = "--priority", paramLabel = "N", description = "The highest wins (default: 0).")
  @Nullable Integer priority;

  @Option(names = "--malicious", description = "Mark it as malicious.")
  boolean malicious;

  @Option(names = "--disabled", description = "Switch the whole bot off.")
  boolean disabled;

  @Option(names = "--for", paramLabel = "DURATION", description = "Let it expire, as in PT12H.")
  @Nullable String lifetime;

  @ShortFor(value = "import.force", to = "true")
  @Option(names = "--force", description = "Accept it although it would flag ordinary browsers.")
  boolean force;

  @Mixin ChangeOptions change;

  @Override
  void run(Settings settings, Terminal terminal) {
    BotDefinition entry =
        BotDefinition.newBuilder()
            .setBotId(bot)
            .setBotType(type)
            .setMalicious(malicious)
            .setUserAgents(agents)
            .setUserAgentPatterns(patterns)
            .setRanges(ranges)
            .setDnsDomains(domains)
            .setDnsComplete(dnsComplete)
            .setPriority(priority)
            .setDisabled(disabled)
            .setExpiresAt(expiry())
            .build();
    boolean override = Addition.matchesNothing(entry);
    if (dnsComplete && domains.isEmpty()) {
      throw new SettingException("--dns-complete needs --dns-domain");
    }
    if (override && domains.isEmpty() && !Addition.overridesSomething(entry)) {
      throw new SettingException("give --user-agent, --pattern or --range, or what to override");
    }
    if (!override && disabled) {
      throw new SettingException(
          "--disabled switches off the whole bot, and takes no agent or range");
    }
    Addition addition = new Addition(entry, settings, terminal::warn);
    change.apply(settings, terminal, addition::changes);
    addition.keys().forEach(key -> terminal.print("Key: " + Printable.of(key)));
  }

  private @Nullable Instant expiry() {
    try {
      return lifetime == null ? null : Instant.now().plus(Parsers.duration(lifetime));
    } catch (IllegalArgumentException e) {
      throw new SettingException("--for: " + e.getMessage());
    }
  }
}
