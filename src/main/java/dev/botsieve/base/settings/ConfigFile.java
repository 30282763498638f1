package dev.botsieve.base.settings;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import dev.botsieve.base.text.FileFaults;
import dev.botsieve.base.text.Printable;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.StringJoiner;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.reader.UnicodeReader;

/**
 * Settings in YAML, nested or with dotted keys. Values stay the text that was written, so YAML's
 * own types never turn {@code 08:00} into a number or {@code no} into false.
 */
public final class ConfigFile {
  private static final int MAX_BYTES = 1 << 20;
  private static final int MAX_DEPTH = 16;

  private final String name;
  private final YAMLParser parser;
  private final Set<String> seen = new HashSet<>();
  private Settings settings;

  private ConfigFile(String name, YAMLParser parser, Settings settings) {
    this.name = name;
    this.parser = parser;
    this.settings = settings;
  }

  /**
   * The settings, with the file's laid over them.
   *
   * @throws SettingException naming the file, the line and the cause
   */
  public static Settings apply(Path file, Settings settings) {
    String name = Printable.of(file.toString());
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw new SettingException("cannot read " + name + ": " + FileFaults.reason(e));
    }
    if (bytes.length > MAX_BYTES) {
      throw new SettingException(name + ": a configuration file may have 1 MiB");
    }
    try (YAMLParser parser =
        new YAMLFactory().createParser(new UnicodeReader(new ByteArrayInputStream(bytes)))) {
      return new ConfigFile(name, parser, settings).read();
    } catch (IOException e) {
      throw new SettingException(name + syntaxFault(e));
    }
  }

  /** The parser's own message quotes the line, which may hold a password. */
  private static String syntaxFault(IOException failure) {
    if (failure instanceof JsonProcessingException
        && failure.getCause() instanceof MarkedYAMLException marked) {
      return ":%d: not valid YAML: %s"
          .formatted(marked.getProblemMark().getLine() + 1, Printable.of(marked.getProblem()));
    }
    return ": not text in UTF-8 or UTF-16";
  }

  private Settings read() throws IOException {
    for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
      if (token == JsonToken.START_OBJECT) {
        readSection("", 0);
      } else if (!isEmpty(token)) {
        throw fault("expected lines of the form 'key: value'");
      }
    }
    return settings;
  }

  private void readSection(String prefix, int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw fault("sections may be nested " + MAX_DEPTH + " deep");
    }
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = prefix + parser.currentName();
      JsonToken value = parser.nextToken();
      if (value == JsonToken.START_OBJECT) {
        readSection(key + ".", depth + 1);
      } else if (value == JsonToken.START_ARRAY) {
        set(key, readList());
      } else if (value != JsonToken.VALUE_NULL) {
        set(key, scalar());
      } else if (settings.declared().stream().anyMatch(s -> s.blankIsASlip() && s.covers(key))) {
        throw fault(Printable.quoted(key) + " has no value; give it one, or remove the line");
      }
    }
  }

  private String readList() throws IOException {
    StringJoiner list = new StringJoiner(",");
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      list.add(scalar());
    }
    return list.toString();
  }

  private boolean isEmpty(JsonToken token) throws IOException {
    return token == JsonToken.VALUE_NULL || parser.getText().isEmpty();
  }

  private String scalar() throws IOException {
    if (parser.isCurrentAlias() || !parser.currentToken().isScalarValue()) {
      throw fault("expected a plain value, not an alias, a section or a list");
    }
    return parser.getText();
  }

  private void set(String key, String value) {
    if (!seen.add(key)) {
      throw fault(Printable.quoted(key) + " is set twice");
    }
    try {
      settings = settings.with(key, value);
    } catch (SettingException e) {
      throw fault(String.valueOf(e.getMessage()));
    }
  }

  private SettingException fault(String cause) {
    return new SettingException(
        name + ":" + parser.currentTokenLocation().getLineNr() + ": " + cause);
  }
}
