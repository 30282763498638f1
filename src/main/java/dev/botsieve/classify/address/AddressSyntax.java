package dev.botsieve.classify.address;

import org.jspecify.annotations.Nullable;

/** Reads the address in {@code [start, end)} of a text, in one pass and with no exceptions. */
final class AddressSyntax {
  private static final int LONGEST = 128;
  private static final int GROUPS = 8;

  private AddressSyntax() {}

  static @Nullable Address logged(String text, int start, int end) {
    Address usual = v4(text, start, end);
    return usual != null ? usual : decorated(text, start, end);
  }

  private static @Nullable Address decorated(String text, int start, int end) {
    while (start < end && text.charAt(start) <= ' ') {
      start++;
    }
    while (start < end && text.charAt(end - 1) <= ' ') {
      end--;
    }
    if (start == end || end - start > LONGEST) {
      return null;
    }
    if (text.charAt(start) == '[') {
      int close = find(text, ']', start, end);
      boolean closed = close == end - 1 || isPort(text, close + 1, end);
      return closed ? bare(text, start + 1, find(text, '%', start, close)) : null;
    }
    int colon = find(text, ':', start, end);
    if (colon == end) {
      return v4(text, start, end);
    }
    // A port needs no brackets after dotted decimal, even behind a mapped form's prefix.
    int port = find(text, ':', find(text, '.', start, end), end);
    int stop = find(text, '%', start, isPort(text, port, end) ? port : end);
    Address whole = bare(text, start, stop);
    // Behind IPv6 it is told only where the whole is no address: a ninth group, or five digits.
    int last = text.lastIndexOf(':', stop - 1);
    return whole == null && last > colon && isPort(text, last, stop)
        ? v6(text, start, last)
        : whole;
  }

  static @Nullable Address bare(String text, int start, int end) {
    Address usual = v4(text, start, end);
    return usual != null || find(text, ':', start, end) == end ? usual : v6(text, start, end);
  }

  private static @Nullable Address v4(String text, int start, int end) {
    long value = dotted(text, start, end);
    return value < 0 ? null : Address.v4(value);
  }

  /** Leading zeros are padding, not octal. Gives -1 for anything but four octets. */
  private static long dotted(String text, int start, int end) {
    long value = 0;
    int octet = 0;
    int digits = 0;
    int dots = 0;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (c == '.' && digits > 0) {
        value = value << 8 | octet;
        octet = 0;
        digits = 0;
        dots++;
        continue;
      }
      octet = octet * 10 + c - '0';
      if (c < '0' || c > '9' || ++digits > 3 || octet > 255) {
        return -1;
      }
    }
    return dots == 3 && digits > 0 ? value << 8 | octet : -1;
  }

  private static @Nullable Address v6(String text, int start, int end) {
    int gap = start;
    while (gap + 1 < end && !text.startsWith("::", gap)) {
      gap++;
    }
    int[] groups = new int[GROUPS];
    if (gap + 1 >= end) {
      return groups(text, start, end, true, groups) == GROUPS ? assemble(groups) : null;
    }
    int[] tail = new int[GROUPS];
    int before = groups(text, start, gap, false, groups);
    int after = groups(text, gap + 2, end, true, tail);
    if (before < 0 || after < 0 || before + after >= GROUPS) {
      return null;
    }
    System.arraycopy(tail, 0, groups, GROUPS - after, after);
    return assemble(groups);
  }

  /** Reads groups separated by single colons. Gives their number, or -1. */
  private static int groups(String text, int start, int end, boolean mayEndDotted, int[] into) {
    int count = 0;
    for (int from = start; start < end && from <= end; ) {
      int to = find(text, ':', from, end);
      long dotted = mayEndDotted && to == end ? dotted(text, from, to) : -1;
      int group = hex(text, from, to);
      if (dotted >= 0 && count + 2 <= GROUPS) {
        into[count++] = (int) (dotted >> 16);
        into[count++] = (int) (dotted & 0xffff);
      } else if (group >= 0 && count < GROUPS) {
        into[count++] = group;
      } else {
        return -1;
      }
      from = to + 1;
    }
    return count;
  }

  private static int hex(String text, int start, int end) {
    if (start == end || end - start > 4) {
      return -1;
    }
    int value = 0;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      int digit = c < 128 ? Character.digit(c, 16) : -1;
      if (digit < 0) {
        return -1;
      }
      value = value << 4 | digit;
    }
    return value;
  }

  private static Address assemble(int[] groups) {
    long high = 0;
    long low = 0;
    for (int i = 0; i < 4; i++) {
      high = high << 16 | groups[i];
      low = low << 16 | groups[i + 4];
    }
    return new Address(high, low);
  }

  private static boolean isPort(String text, int colon, int end) {
    if (end - colon < 2 || end - colon > 6 || text.charAt(colon) != ':') {
      return false;
    }
    for (int i = colon + 1; i < end; i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  /** The first position of a character, or {@code end}. */
  private static int find(String text, char c, int start, int end) {
    int i = start;
    while (i < end && text.charAt(i) != c) {
      i++;
    }
    return i;
  }
}
