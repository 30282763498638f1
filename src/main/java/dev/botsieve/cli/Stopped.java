package dev.botsieve.cli;

/** Ends work from within, such as the reading of logs, once a {@link Stop} is requested. */
final class Stopped extends RuntimeException {}
