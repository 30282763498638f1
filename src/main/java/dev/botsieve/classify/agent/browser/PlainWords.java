package dev.botsieve.classify.agent.browser;

import java.util.stream.LongStream;

/** Tells a mainstream browser's own agent from one to which a vendor or an app has added a name. */
final class PlainWords {
  private static final String WORDS =
      "mozilla applewebkit khtml like gecko chrome chromium crios safari version mobile firefox edg"
          + " edge rv windows nt win wow macintosh intel ppc mac os linux ubuntu fedora cros amd"
          + " aarch armv arm on iphone ipad ipod touch cpu android tablet compatible msie trident user agent";

  /* A word is a number of five bits for each letter, made while the agent is read. */
  private static final int LETTER_BITS = 5;
  private static final int LETTER = (1 << LETTER_BITS) - 1;
  private static final int LONGEST = Long.SIZE / LETTER_BITS;

  private static final long[][] BY_LAST_LETTER = new long[LETTER + 1][0];

  static {
    for (String text : WORDS.split(" ", -1)) {
      long word = text.chars().asLongStream().reduce(0, (sum, c) -> with(sum, (char) c));
      int last = (int) word & LETTER;
      BY_LAST_LETTER[last] =
          LongStream.concat(LongStream.of(BY_LAST_LETTER[last]), LongStream.of(word)).toArray();
    }
  }

  private PlainWords() {}

  /** Whether each run of two or more letters from this index on is such a word, in any case. */
  static boolean fill(String agent, int from) {
    long word = 0;
    int letters = 0;
    for (int i = from; i < agent.length(); i++) {
      char c = agent.charAt(i);
      if ((c | ' ') >= 'a' && (c | ' ') <= 'z') {
        word = with(word, c);
        letters++;
      } else if (c <= '~' && isPlain(word, letters)) {
        word = 0;
        letters = 0;
      } else {
        return false;
      }
    }
    return isPlain(word, letters);
  }

  private static long with(long word, char letter) {
    return word << LETTER_BITS | (letter & LETTER);
  }

  private static boolean isPlain(long word, int letters) {
    if (letters < 2 || letters > LONGEST) {
      return letters < 2;
    }
    for (long plain : BY_LAST_LETTER[(int) word & LETTER]) {
      if (plain == word) {
        return true;
      }
    }
    return false;
  }
}
