package dev.botsieve.cli;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.base.terminal.Terminal;
import picocli.CommandLine.Option;

/** The one switch for all that can be learnt from the internet. */
final class FullOption {
  @Option(
      names = "--full",
      description =
          "The full result. Downloads the operators' lists and a network table, and asks DNS about"
              + " the addresses that claim to be bots. All of it is cached.")
  boolean full;

  /** With {@code verify}, the operators' lists are read even without the switch. */
  OnlineSources open(Settings settings, Terminal terminal, boolean verify) {
    return full
        ? OnlineSources.all(settings, terminal)
        : OnlineSources.asSet(settings, terminal, verify);
  }
}
