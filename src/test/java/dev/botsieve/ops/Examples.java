package dev.botsieve.ops;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.botsieve.wire.json.PlainJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.yaml.snakeyaml.Yaml;

/** The files in {@code ops}. */
public final class Examples {
  private Examples() {}

  public static Path path(String name) {
    return Path.of("ops", name).toAbsolutePath();
  }

  public static JsonNode json(String name) throws IOException {
    return PlainJson.mapper().readTree(path(name).toFile());
  }

  /** The file's documents, with their anchors and merge keys resolved. */
  public static List<JsonNode> yaml(String name) throws IOException {
    Iterable<Object> documents = new Yaml().loadAll(Files.readString(path(name)));
    YAMLMapper mapper = new YAMLMapper();
    return StreamSupport.stream(documents.spliterator(), false)
        .map(mapper::<JsonNode>valueToTree)
        .toList();
  }

  /** The file with a test's addresses and paths in place of its own, each of which it must have. */
  public static String adapted(String name, Map<String, Object> replacements) throws IOException {
    String text = Files.readString(path(name));
    assertThat(text).contains(replacements.keySet());
    return Pattern.compile(
            replacements.keySet().stream().map(Pattern::quote).collect(Collectors.joining("|")))
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement("" + replacements.get(found.group())));
  }
}
