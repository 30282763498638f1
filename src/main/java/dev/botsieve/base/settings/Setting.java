package dev.botsieve.base.settings;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of a setting. Validation and the reference page both come from it.
 *
 * @param key its name; for a family of settings, a prefix and a placeholder: {@code
 *     mru.lengths.<type>}
 * @param fallback the default, as a user would write it; null if there is none
 * @param parser throws {@link IllegalArgumentException} with what it expected
 * @param secret whether messages must not repeat the value
 * @param blankIsASlip whether a file may not have its key alone, which otherwise leaves it unset
 */
public record Setting<T>(
    String key,
    @Nullable String fallback,
    Function<String, T> parser,
    String doc,
    boolean secret,
    boolean blankIsASlip) {

  public Setting(
      String key,
      @Nullable String fallback,
      Function<String, T> parser,
      String doc,
      boolean secret) {
    this(key, fallback, parser, doc, secret, false);
  }

  public static <T> Setting<T> of(
      String key, @Nullable String fallback, Function<String, T> parser, String doc) {
    return new Setting<>(key, fallback, parser, doc, false);
  }

  public static <T> Setting<T> secret(String key, Function<String, T> parser, String doc) {
    return new Setting<>(key, null, parser, doc, true);
  }

  /** The same, for one whose key would not be written but to change something. */
  public Setting<T> neverBlank() {
    return new Setting<>(key, fallback, parser, doc, secret, true);
  }

  boolean isFamily() {
    return key.endsWith(">");
  }

  /** The key up to a family's placeholder. */
  public String prefix() {
    return isFamily() ? key.substring(0, key.indexOf('<')) : key;
  }

  boolean covers(String name) {
    return isFamily()
        ? name.startsWith(prefix()) && name.length() > prefix().length()
        : name.equals(key);
  }
}
