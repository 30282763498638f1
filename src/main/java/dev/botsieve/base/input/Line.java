package dev.botsieve.base.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One line of text, without its line end. */
public final class Line {
  private final long number;
  private @Nullable String text;
  private final boolean tooLong;
  private final boolean guessed;
  private final byte @Nullable [] stored;

  private final boolean ascii;

  /** A whole line of ASCII, whose text is made only if it is asked for. */
  Line(long number, byte[] bytes) {
    this.number = number;
    stored = bytes;
    ascii = true;
    tooLong = false;
    guessed = false;
  }

  Line(long number, String text, boolean tooLong, byte @Nullable [] stored, boolean guessed) {
    ascii = false;
    this.guessed = guessed;
    this.number = number;
    this.text = text;
    this.tooLong = tooLong;
    this.stored = stored;
  }

  /** Counts from 1. */
  public long number() {
    return number;
  }

  public String text() {
    if (text == null) {
      text = new String(Objects.requireNonNull(stored), ISO_8859_1);
    }
    return text;
  }

  /** Its own bytes, which must not be changed, if it is known to be all ASCII. */
  public byte @Nullable [] ascii() {
    return ascii ? stored : null;
  }

  /** Whether the line is over the limit, so that this is only its start. */
  public boolean tooLong() {
    return tooLong;
  }

  /** Whether it had bytes that are not UTF-8, which were read as Windows-1252. */
  public boolean isGuessed() {
    return guessed;
  }

  /** Other text in this line's place, which is held to the same limit. */
  public Line withText(String other) {
    boolean over = other.length() > TextLines.MAX_LENGTH;
    return new Line(
        number, over ? other.substring(0, TextLines.MAX_LENGTH) : other, over, null, false);
  }

  /** The line as it was stored, invalid bytes included; UTF-16 and UTF-32 become UTF-8. */
  public byte[] bytes() {
    return stored == null ? text().getBytes(UTF_8) : stored.clone();
  }
}
