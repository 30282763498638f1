package dev.botsieve.definitions.networks;

import dev.botsieve.base.text.Printable;
import dev.botsieve.classify.address.AddressRange;
import dev.botsieve.classify.address.NetworkNumber;
import dev.botsieve.classify.network.HostingList;
import dev.botsieve.definitions.format.ListLine;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a hosting list. An entry starts its line, unless a header puts it in a later column. */
final class TextHostingList {
  private static final int MAX_TITLES = 10;
  private static final int MAX_ENTRIES = 2_000_000;

  /** A range, in one cell or two; else a network number. Whatever follows is a remark. */
  private static final Pattern ENTRY =
      Pattern.compile(
          ("(?i)\"?(?:(%1$s(?:/\\w*+)?)(?:\"?(?:\\s*+[-,;|]|\\s)\\s*+\"?(%1$s)(?!/))?"
                  + "|((?:ASN? ?)?\\d++))(?=$|[\"#,;|\\s])")
              .formatted("(?:\\d++\\.[\\d.]++|[\\da-f]*+:[\\da-f:.]++)"));

  /** As a spreadsheet may show 64500. Its first digits are another network's number. */
  private static final Pattern IN_THOUSANDS =
      Pattern.compile("\"?\\d{1,3}(?:[, \\u202f]\\d{3})++(?=$|[\",;|\\t])");

  private final HostingList list = new HostingList(new ArrayList<>(), new ArrayList<>());
  private boolean headed;
  private char delimiter;
  private int column;

  private TextHostingList() {}

  static HostingList read(InputStream in, Consumer<String> warnings) throws IOException {
    TextHostingList reader = new TextHostingList();
    DataLines.read(in, warnings, reader::take);
    return reader.list;
  }

  private void take(ListLine line) {
    String text = line.text();
    if (column > 0) {
      List<String> cells = line.fields(delimiter);
      text = String.join("\t", cells.subList(Math.min(column, cells.size()), cells.size()));
    }
    if (IN_THOUSANDS.matcher(text).lookingAt()) {
      throw new IllegalArgumentException(
          Printable.quoted(text) + " seems to part its number's thousands; write it as AS64500");
    }
    Matcher entry = ENTRY.matcher(text);
    if (entry.lookingAt()) {
      add(entry);
    } else if (!takeTitle(line)) {
      throw new IllegalArgumentException(
          Printable.quoted(text) + " starts with no network number or range");
    }
  }

  private void add(Matcher entry) {
    if (list.size() == MAX_ENTRIES) {
      throw new IllegalStateException("it has over " + MAX_ENTRIES + " entries");
    }
    if (entry.group(3) != null) {
      list.numbers().add(NetworkNumber.parse(entry.group(3)));
    } else {
      String last = entry.group(2) == null ? "" : "-" + entry.group(2);
      list.ranges().add(AddressRange.parse(entry.group(1) + last));
    }
  }

  /** Words may stand above the entries, and end with a header. */
  private boolean takeTitle(ListLine line) {
    if (headed
        || list.size() > 0
        || line.number() > MAX_TITLES
        || line.text().matches("(?iU)\"?(AS)?\\d.*")) {
      return false;
    }
    Matcher found = TextTable.DELIMITER.matcher(line.text());
    delimiter = found.find() ? found.group().charAt(0) : ',';
    List<String> cells = line.fields(delimiter);
    int at =
        Stream.of(Column.FIRST, Column.BLOCK, Column.NUMBER)
            .mapToInt(kind -> kind.among(cells))
            .filter(index -> index >= 0)
            .min()
            .orElse(-1);
    headed = at >= 0;
    column = Math.max(at, 0);
    return true;
  }
}
