package dev.botsieve.classify.agent.browser;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Writes {@code releases.txt} from the {@code data.json} of MDN's browser-compat-data. In a
 * checkout:
 *
 * <pre>
 * ./botsieve --version   # builds
 * npm install --prefix target @mdn/browser-compat-data
 * java -cp "target/quick/botsieve.jar:$(cat target/quick/classpath)" \
 *   dev.botsieve.classify.agent.browser.RefreshReleases \
 *   target/node_modules/@mdn/browser-compat-data/data.json \
 *   src/main/resources/dev/botsieve/classify/agent/browser/releases.txt
 * </pre>
 *
 * <p>Then add any new last version or extended support release to {@code support.txt}, and move its
 * {@code checked} date. Until that moves, newer versions can be an old device but never an old
 * browser.
 */
final class RefreshReleases {
  private static final String HEAD =
      """
      # The day on which each major version came out; for one with minor releases, the last of those.
      # The dates are from MDN's browser-compat-data (CC0). RefreshReleases says how to refresh them.
      """;

  private RefreshReleases() {}

  public static void main(String[] args) {
    if (args.length != 2) {
      System.err.println("Give two paths: MDN's data.json, and the releases.txt to write.");
      System.exit(2);
    }
    try {
      refresh(Path.of(args[0]), Path.of(args[1]));
    } catch (IOException | IllegalArgumentException | DateTimeException e) {
      System.err.println("Cannot refresh " + args[1] + " from " + args[0] + ": " + e.getMessage());
      System.exit(1);
    }
  }

  /** Leaves the table as it was if the data is not whole. */
  static void refresh(Path source, Path table) throws IOException {
    JsonNode data = new ObjectMapper().readTree(source.toFile());
    String timestamp = data.at("/__meta/timestamp").asText();
    if (!timestamp.contains("T")) {
      throw new IllegalArgumentException("it has no __meta.timestamp");
    }
    LocalDate made = LocalDate.parse(timestamp.substring(0, timestamp.indexOf('T')));
    StringBuilder text = new StringBuilder(HEAD).append("made ").append(made).append('\n');
    for (Product product : Product.values()) {
      if (product != Product.UNKNOWN) {
        String name = product.name().toLowerCase(Locale.ROOT);
        dates(data, name, made)
            .headMap(product.lastVersion() + 1)
            .forEach(
                (major, day) -> text.append("released " + name + " " + major + " " + day + "\n"));
      }
    }
    Files.writeString(table, text);
  }

  private static SortedMap<Integer, LocalDate> dates(JsonNode data, String name, LocalDate made) {
    SortedMap<Integer, LocalDate> dates = new TreeMap<>();
    for (Map.Entry<String, JsonNode> release :
        data.path("browsers").path(name).path("releases").properties()) {
      JsonNode date = release.getValue().path("release_date");
      LocalDate day = date.isTextual() ? LocalDate.parse(date.asText()) : LocalDate.MAX;
      int major = Versions.number(release.getKey(), 0);
      if (major != Versions.NONE && !day.isAfter(made)) {
        dates.merge(major, day, (one, other) -> one.isAfter(other) ? one : other);
      }
    }
    if (dates.isEmpty()) {
      throw new IllegalArgumentException("it has no dates in browsers." + name + ".releases");
    }
    return dates;
  }
}
