package dev.botsieve.base.settings;

import dev.botsieve.base.text.Printable;
import dev.botsieve.base.text.Spelling;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** An immutable set of values, each checked against its declaration as it is added. */
public final class Settings {
  private final List<Setting<?>> declared;
  private final Map<String, String> values;

  private Settings(List<Setting<?>> declared, Map<String, String> values) {
    this.declared = declared;
    this.values = values;
  }

  /** The declared settings, all at their defaults. */
  public static Settings defaults(List<Setting<?>> declared) {
    return new Settings(List.copyOf(declared), Map.of());
  }

  /**
   * A copy with one more value, which replaces an earlier one.
   *
   * @throws SettingException if the key is unknown or the value is not valid for it
   */
  public Settings with(String key, String value) {
    Setting<?> setting =
        declared.stream().filter(s -> s.covers(key)).findFirst().orElseThrow(() -> unknown(key));
    try {
      var unused = setting.parser().apply(value);
    } catch (IllegalArgumentException e) {
      String shown = setting.secret() ? "" : " " + Printable.quoted(value);
      throw new SettingException(
          "bad value" + shown + " for " + Printable.of(key) + ": " + e.getMessage());
    }
    Map<String, String> more = new TreeMap<>(values);
    more.put(key, value);
    return new Settings(declared, more);
  }

  /** As {@link #with}, unless the key already has a value. */
  public Settings withDefault(String key, String value) {
    return values.containsKey(key) ? this : with(key, value);
  }

  /** The value of a setting that has a default. */
  public <T> T get(Setting<T> setting) {
    return find(setting)
        .orElseThrow(() -> new SettingException(setting.key() + " must be set: " + setting.doc()));
  }

  /** The given value, else the default, else nothing. */
  public <T> Optional<T> find(Setting<T> setting) {
    return Optional.ofNullable(values.get(setting.key()))
        .or(() -> Optional.ofNullable(setting.fallback()))
        .map(setting.parser());
  }

  /** Whether the user gave a value, even one equal to the default. */
  public boolean isSet(Setting<?> setting) {
    return values.containsKey(setting.key());
  }

  /** The given members of a family, by the part of their key that follows its prefix. */
  public <T> SortedMap<String, T> family(Setting<T> family) {
    SortedMap<String, T> members = new TreeMap<>();
    values.forEach(
        (key, value) -> {
          if (family.covers(key)) {
            members.put(key.substring(family.prefix().length()), family.parser().apply(value));
          }
        });
    return Collections.unmodifiableSortedMap(members);
  }

  List<Setting<?>> declared() {
    return declared;
  }

  private SettingException unknown(String key) {
    for (Setting<?> family : declared) {
      if (family.isFamily() && family.prefix().equals(key + ".")) {
        return new SettingException(
            "unknown setting %s; it needs a name, as in %s. In YAML, write 'name: value' under it, with a plain space after the colon"
                .formatted(Printable.quoted(key), family.key()));
      }
    }
    String nearest = Spelling.nearest(key, declared.stream().map(Setting::key).toList());
    return new SettingException(
        "unknown setting " + Printable.quoted(key) + "; the nearest is " + nearest);
  }
}
