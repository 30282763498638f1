package dev.botsieve.definitions.feeds;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.classify.identity.dns.DnsAnswerText;
import dev.botsieve.classify.identity.dns.DnsServers;
import dev.botsieve.classify.identity.dns.ReverseDns;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * One resolver's answers, kept on disk from one command to the next: a line for each, with a tab
 * between question and answer. They lapse as they would in memory.
 */
public final class DnsCache {
  private final CacheDirectory directory;
  private final Path file;
  private final ReverseDns dns;

  private DnsCache(CacheDirectory directory, DnsServers resolver, ReverseDns dns) {
    this.directory = directory;
    this.dns = dns;
    file = directory.file("dns", resolver.host() + ":" + resolver.port(), ".tsv");
  }

  /** Gives {@code dns} the answers of earlier commands. What is damaged is asked again. */
  public static DnsCache restore(Settings settings, ReverseDns dns, Consumer<String> warnings) {
    DnsCache cache =
        new DnsCache(
            CacheDirectory.ofUser(settings, warnings), settings.get(DnsServers.SETTING), dns);
    try (Stream<String> lines = Files.lines(cache.file)) {
      lines
          .map(line -> line.split("\t", -1))
          .filter(parts -> parts.length == 2)
          .forEach(parts -> new DnsAnswerText(parts[0], parts[1]).teach(dns));
    } catch (IOException | UncheckedIOException absentOrDamaged) {
      return cache;
    }
    return cache;
  }

  /** Replaces the file with the answers that have not lapsed. */
  public void save() {
    StringBuilder lines = new StringBuilder();
    dns.remembered()
        .forEach(
            (key, answer) -> {
              DnsAnswerText text = DnsAnswerText.of(key, answer);
              lines.append(text.question()).append('\t').append(text.answer()).append('\n');
            });
    if (!lines.isEmpty() || Files.exists(file)) {
      directory.save(file, lines.toString().getBytes(UTF_8));
    }
  }
}
