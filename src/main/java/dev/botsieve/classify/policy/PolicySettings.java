package dev.botsieve.classify.policy;

import dev.botsieve.base.settings.Parsers;
import dev.botsieve.base.settings.Setting;
import dev.botsieve.base.settings.Settings;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings of the {@link Policy}. */
public final class PolicySettings {
  public static final Setting<Stance> BOTS =
      stance(
          "policy.bots.<botId>",
          null,
          "`allow`, `deny` or `verified-only` for one bot. It outranks the rule for its type.");
  public static final Setting<Stance> TYPES =
      stance("policy.types.<type>", null, "The same for a type of bot.");
  public static final Setting<Stance> MALICIOUS =
      stance("policy.malicious", "deny", "The same for clients that a definition marks malicious.");
  public static final Setting<Stance> IMPOSTOR =
      stance("policy.impostor", "allow", "The same for impostors.");
  public static final Setting<Stance> UNDEFINED =
      stance("policy.undefined", "allow", "The same for bots with no name.");
  public static final Setting<Stance> ROBOTS_VIOLATORS =
      stance(
          "policy.robots-violators",
          "allow",
          "The same for a named bot's requests that robots.txt disallows.");
  public static final Setting<Stance> SUSPECTS =
      stance(
          "policy.suspects",
          "allow",
          "The same for strong suspects' addresses. Denying them switches on `behaviour.enabled`"
              + " and `behaviour.promote`.");
  public static final Setting<ExemptPaths> EXEMPT_PATHS =
      Setting.of(
          "policy.exempt-paths",
          "",
          ExemptPaths::parse,
          "Paths that nobody is denied, besides `/robots.txt`. One that ends in `/` covers all"
              + " beneath it.");

  public static final List<Setting<?>> SETTINGS =
      List.of(
          BOTS, TYPES, MALICIOUS, IMPOSTOR, UNDEFINED, ROBOTS_VIOLATORS, SUSPECTS, EXEMPT_PATHS);

  private PolicySettings() {}

  /** Whether the user wrote any of these settings. */
  public static boolean isConfigured(Settings settings) {
    return SETTINGS.stream().anyMatch(settings::isSet)
        || Stream.of(BOTS, TYPES).anyMatch(family -> !settings.family(family).isEmpty());
  }

  /** Whether a rule that has a default turns anyone away. */
  public static boolean restricts(Settings settings, Setting<Stance> rule) {
    return settings.get(rule) != Stance.ALLOW;
  }

  private static Setting<Stance> stance(String key, @Nullable String fallback, String doc) {
    return Setting.of(key, fallback, Parsers.choice(Stance.class), doc).neverBlank();
  }
}
