package dev.botsieve.classify.matching;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds every occurrence of a fixed set of tokens, in any letter case, in one pass. Immutable.
 *
 * <p>A scan takes time linear in the text plus the occurrences reported.
 */
public final class TokenAutomaton {
  /*
   * Aho-Corasick. States are the nodes of the tokens' trie, numbered breadth first, so a state's
   * children are adjacent and sorted by label, and shallow states come first. Those are where a
   * scan spends its time, so their transitions on ASCII are in a table. It has a column for each
   * class of characters, which makes a step one load that depends on the last, and keeps the
   * busiest states in the same cache lines. A cell is negative where the scan has more to do than
   * step. Deeper states, and characters beyond ASCII, search the children and follow failure links.
   * That caps the table at 2 bytes for each of TABLED_STATES in each class; the rest costs 14 bytes
   * a state.
   */
  private static final int TABLED_STATES = Short.MAX_VALUE;

  /** A cell is this, or the next state, complemented if a token ends there. */
  private static final short UNTABLED = Short.MIN_VALUE;

  private static final int ASCII = 128;
  private static final int ROOT = 0;
  private static final int NONE = -1;

  /** Receives occurrences in the order of their ends; of those that end together, longest first. */
  @FunctionalInterface
  public interface Listener {
    /** The token at this index in the constructor's list covers {@code [start, end)}. */
    void found(int token, int start, int end);
  }

  private final int[] lengths;
  private final char[] labels;
  private final int[] firstChild;
  private final int[] failure;
  private final int[] firstToken;
  private final int[] nextToken;
  private final int[] columns = new int[ASCII];
  private final int tabledStates;
  private final short[] table;

  /** Tokens may repeat, and each copy is reported. None may be empty. */
  public TokenAutomaton(List<String> tokens) {
    this(tokens, TABLED_STATES);
  }

  TokenAutomaton(List<String> tokens, int mostTabled) {
    String[] folded = tokens.stream().map(TokenAutomaton::fold).toArray(String[]::new);
    lengths = Arrays.stream(folded).mapToInt(String::length).toArray();
    if (Arrays.stream(lengths).anyMatch(length -> length == 0)) {
      throw new IllegalArgumentException("a token is empty");
    }
    int[] sorted =
        IntStream.range(0, folded.length)
            .boxed()
            .sorted(Comparator.comparing(token -> folded[token]))
            .mapToInt(token -> token)
            .toArray();
    int states = countStates(folded, sorted);
    labels = new char[states];
    firstChild = new int[states + 1];
    failure = new int[states];
    firstToken = new int[states];
    nextToken = new int[folded.length];
    growTrie(folded, sorted);
    linkFailures();
    tabledStates = Math.min(states, mostTabled);
    table = new short[assignColumns()];
    fillTable();
  }

  public void scan(String text, Listener listener) {
    // With String.charAt, the compiler must allow for a call in the inner loop, which halves its
    // speed. Here all beyond Latin-1 is a question mark, and a surrogate pair would be only one.
    byte[] bytes = text.getBytes(ISO_8859_1);
    if (bytes.length != text.length()) {
      bytes = new byte[text.length()];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) (text.charAt(i) < ASCII ? text.charAt(i) : '?');
      }
    }
    int state = ROOT;
    for (int i = 0; i < bytes.length; i++) {
      int c = bytes[i];
      int cell = c >= 0 && c != '?' && state < tabledStates ? table[columns[c] + state] : UNTABLED;
      while (cell >= 0) {
        if (++i == bytes.length) {
          return;
        }
        state = cell;
        c = bytes[i];
        cell = c >= 0 && c != '?' ? table[columns[c] + state] : UNTABLED;
      }
      state = cell == UNTABLED ? follow(state, fold(text.charAt(i)), tabledStates) : ~cell;
      for (int token = firstToken[state]; token != NONE; token = nextToken[token]) {
        listener.found(token, i + 1 - lengths[token], i + 1);
      }
    }
  }

  /** Takes one step, with the table's help once the failure links lead below {@code tabled}. */
  private int follow(int from, char c, int tabled) {
    for (int state = from; ; state = failure[state]) {
      int cell = c < ASCII && state < tabled ? table[columns[c] + state] : UNTABLED;
      if (cell != UNTABLED) {
        return cell < 0 ? ~cell : cell;
      }

      int child = Arrays.binarySearch(labels, firstChild[state], firstChild[state + 1], c);
      if (child >= 0) {
        return child;
      }
      if (state == ROOT) {
        return ROOT;
      }
    }
  }

  private static int countStates(String[] folded, int[] sorted) {
    int states = 1;
    String previous = "";
    for (int token : sorted) {
      int differs = Arrays.mismatch(previous.toCharArray(), folded[token].toCharArray());
      states += differs < 0 ? 0 : folded[token].length() - differs;
      previous = folded[token];
    }
    return states;
  }

  /** Each state stands for the run of sorted tokens that share its prefix. */
  private void growTrie(String[] folded, int[] sorted) {
    int[] runStart = new int[labels.length];
    int[] runEnd = new int[labels.length];
    int[] depth = new int[labels.length];
    runEnd[ROOT] = sorted.length;
    int created = 1;
    for (int state = ROOT; state < labels.length; state++) {
      firstChild[state] = created;
      firstToken[state] = NONE;
      for (int i = runStart[state]; i < runEnd[state]; i++) {
        int token = sorted[i];
        if (lengths[token] == depth[state]) {
          nextToken[token] = firstToken[state];
          firstToken[state] = token;
          continue;
        }
        char label = folded[token].charAt(depth[state]);
        if (created == firstChild[state] || labels[created - 1] != label) {
          labels[created] = label;
          runStart[created] = i;
          depth[created++] = depth[state] + 1;
        }
        runEnd[created - 1] = i + 1;
      }
    }
    firstChild[labels.length] = created;
  }

  /** The first column is for every ASCII character that no token holds. Gives the table's size. */
  private int assignColumns() {
    int size = tabledStates;
    for (int state = 1; state < labels.length; state++) {
      char label = labels[state];
      if (label < ASCII && columns[label] == 0) {
        columns[label] = size;
        columns[Character.toUpperCase(label)] = size;
        size += tabledStates;
      }
    }
    return size;
  }

  /** Also appends to each state's own tokens those of its longest suffix. */
  private void linkFailures() {
    for (int parent = ROOT; parent < labels.length; parent++) {
      for (int state = firstChild[parent]; state < firstChild[parent + 1]; state++) {
        failure[state] = parent == ROOT ? ROOT : follow(failure[parent], labels[state], 0);
        int inherited = firstToken[failure[state]];
        if (firstToken[state] == NONE) {
          firstToken[state] = inherited;
        } else {
          int last = firstToken[state];
          while (nextToken[last] != NONE) {
            last = nextToken[last];
          }
          nextToken[last] = inherited;
        }
      }
    }
  }

  private void fillTable() {
    for (int state = ROOT; state < tabledStates; state++) {
      for (int column = 0; column < table.length; column += tabledStates) {
        table[column + state] = table[column + failure[state]];
      }
      for (int child = firstChild[state]; child < firstChild[state + 1]; child++) {
        if (labels[child] < ASCII) {
          table[columns[labels[child]] + state] = cellFor(child);
        }
      }
    }
  }

  private short cellFor(int state) {
    return state >= tabledStates ? UNTABLED : (short) (firstToken[state] == NONE ? state : ~state);
  }

  private static String fold(String token) {
    char[] chars = token.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = fold(chars[i]);
    }
    return new String(chars);
  }

  private static char fold(char c) {
    return Character.toLowerCase(Character.toUpperCase(c));
  }
}
