package dev.botsieve.classify.agent;

import org.jspecify.annotations.Nullable;

/** What the text of a user agent says about its sender. */
public sealed interface AgentReading {
  /** No sign of a bot. The browser is null for an app, a player or a family that is not known. */
  record Person(@Nullable Browser browser) implements AgentReading {}

  /** A generic sign of a bot: the name of the rule, and the part of the agent that met it. */
  record Sign(String name, String matched) implements AgentReading {}

  /** One short word and no more, which apps, devices and scripts send alike. */
  record LoneWord(String word) implements AgentReading {}

  /** The log lost its end, and what is left is no bot's for certain. */
  record Cut() implements AgentReading {}

  /** A CDN put its own agent in place of the visitor's, so the visitor may be anyone. */
  record Replaced(String by) implements AgentReading {}
}
