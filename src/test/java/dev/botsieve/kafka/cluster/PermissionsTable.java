package dev.botsieve.kafka.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.kafka.cluster.SecuredBroker.Right;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;

/** The manual's table of permissions, read as the rules that an operator would make of it. */
public final class PermissionsTable {
  private final Map<String, List<Right>> byWho = new LinkedHashMap<>();
  private final Topics topics;
  private final List<String> input;

  /** {@code input} stands for "The input", and the verdicts' topic for "The topic". */
  public PermissionsTable(Topics topics, List<String> input) {
    this.topics = topics;
    this.input = input;
    String who = "";
    for (String line : rows()) {
      String[] cells = line.split(" ?\\| ?");
      who = cells[1].isBlank() ? who : cells[1];
      for (String name : cells[3].split(", ")) {
        for (ResourcePattern resource : resources(cells[2], name)) {
          for (String operation : cells[4].split(", ")) {
            byWho
                .computeIfAbsent(who, unused -> new ArrayList<>())
                .add(new Right(resource, AclOperation.valueOf(constant(operation))));
          }
        }
      }
    }
  }

  /** The rights of the rows whose first cell holds one of these texts. */
  public List<Right> of(String... who) {
    List<Right> rights = new ArrayList<>();
    for (String text : who) {
      List<String> found = byWho.keySet().stream().filter(cell -> cell.contains(text)).toList();
      assertThat(found).as("rows for %s", text).hasSize(1);
      rights.addAll(byWho.get(found.get(0)));
    }
    return rights.stream().distinct().toList();
  }

  private static List<String> rows() {
    try {
      return Files.readAllLines(Path.of("docs/reference/permissions.md")).stream()
          .dropWhile(line -> !line.startsWith("| Who |"))
          .skip(2)
          .takeWhile(line -> line.startsWith("|"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<ResourcePattern> resources(String type, String name) {
    List<String> names =
        switch (name) {
          case "The input" -> input;
          case "The topic" -> List.of(topics.classified());
          case "All of Botsieve's" -> topics.all();
          default -> List.of(topics.fullName(name.replaceAll("[`*]", "")));
        };
    PatternType pattern = name.endsWith("*`") ? PatternType.PREFIXED : PatternType.LITERAL;
    return names.stream()
        .map(full -> new ResourcePattern(ResourceType.valueOf(constant(type)), full, pattern))
        .toList();
  }

  private static String constant(String words) {
    return words.replaceAll("(?<=[a-z])(?=[A-Z])| ", "_").toUpperCase(Locale.ROOT);
  }
}
