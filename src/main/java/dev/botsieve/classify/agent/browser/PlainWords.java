package dev.botsieve.classify.agent.browser;

import java.util.Arrays;

/** Tells a mainstream browser's own agent from one to which a vendor or an app has added a name. */
final class PlainWords {
  private static final String WORDS =
      "mozilla applewebkit khtml like gecko chrome chromium crios safari version mobile firefox edg"
          + " edge rv windows nt win wow macintosh intel ppc mac os linux ubuntu fedora cros amd"
          + " aarch armv arm on iphone ipad ipod touch cpu android tablet compatible msie trident user agent";

  private static final String[][] BY_INITIAL = new String[26][];

  static {
    for (char initial = 'a'; initial <= 'z'; initial++) {
      String prefix = String.valueOf(initial);
      BY_INITIAL[initial - 'a'] =
          Arrays.stream(WORDS.split(" "))
              .filter(word -> word.startsWith(prefix))
              .toArray(String[]::new);
    }
  }

  private PlainWords() {}

  /** Whether each run of two or more letters from this index on is such a word, in any case. */
  static boolean fill(String agent, int from) {
    int start = from;
    for (int i = from; i <= agent.length(); i++) {
      char c = i < agent.length() ? agent.charAt(i) : ' ';
      if (c > '~') {
        return false;
      }
      if ((c | ' ') < 'a' || (c | ' ') > 'z') {
        if (i - start > 1 && !isPlain(agent, start, i - start)) {
          return false;
        }
        start = i + 1;
      }
    }
    return true;
  }

  private static boolean isPlain(String agent, int start, int length) {
    for (String word : BY_INITIAL[(agent.charAt(start) | ' ') - 'a']) {
      if (word.length() == length && isAt(agent, start, word)) {
        return true;
      }
    }
    return false;
  }

  /** Both are ASCII letters, so one bit is their case. */
  private static boolean isAt(String agent, int start, String word) {
    for (int i = 1; i < word.length(); i++) {
      if ((agent.charAt(start + i) | ' ') != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
