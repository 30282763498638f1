package dev.botsieve.definitions.networks;

import dev.botsieve.base.text.Printable;
import dev.botsieve.classify.address.Address;
import dev.botsieve.classify.address.AddressRange;
import dev.botsieve.classify.address.NetworkNumber;
import dev.botsieve.classify.network.NetworkTable;
import dev.botsieve.definitions.format.ListLine;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a network table in CSV or TSV. Its header, or else its first row, tells the columns. */
final class TextTable {
  private static final int MAX_TITLES = 10;
  static final Pattern DELIMITER = Pattern.compile("[,\t;|]");
  private static final Pattern ADDRESS =
      Pattern.compile("\\d[\\d.]*([/-].*)?|[\\da-fA-F]*:\\S*:.*");
  private static final Pattern COUNTRY = Pattern.compile("[A-Za-z]{2}|None|Unknown|");
  static final Set<String> NO_NETWORK =
      Set.of("", "0", "AS0", "-", "N/A", "n/a", "NaN", "NULL", "null", "None");

  /** Positions in a row; -1 for a column that is absent. */
  private record Layout(char delimiter, int first, int last, int number, int name) {}

  private final NetworkTable.Builder table = new NetworkTable.Builder();
  private @Nullable Layout layout;
  private @Nullable String title;
  private int titles;

  private TextTable() {}

  static NetworkTable read(InputStream in, Consumer<String> warnings) throws IOException {
    TextTable reader = new TextTable();
    DataLines.read(in, warnings, reader::take);
    return reader.table.build();
  }

  private void take(ListLine line) {
    if (layout == null) {
      Matcher found = DELIMITER.matcher(line.text());
      char delimiter = found.find() ? found.group().charAt(0) : ',';
      List<String> cells = line.fields(delimiter);
      layout = fromHeader(delimiter, cells);
      if (layout != null) {
        return;
      }
      if (!ADDRESS.matcher(cells.get(0)).matches() && titles++ < MAX_TITLES) {
        title = cells.size() > 2 && !cells.get(2).isEmpty() ? line.text() : null;
        return;
      }
      if (title != null) {
        // A table of countries has numbers too, which must not pass for those of networks.
        throw new IllegalStateException(
            "its header, %s, needs the columns 'network' (or 'first' and 'last') and 'asn'"
                .formatted(Printable.quoted(title)));
      }
      layout = fromRow(delimiter, cells);
    }
    List<String> cells = line.fields(layout.delimiter);
    if (cells.size() <= Math.max(layout.number, Math.max(layout.first, layout.last))) {
      throw new IllegalArgumentException(
          "expected addresses and a network number, found " + Printable.quoted(line.text()));
    }
    String number = cells.get(layout.number);
    if (!NO_NETWORK.contains(number) && !isHeaderAgain(number)) {
      table.add(
          layout.last < 0
              ? AddressRange.parse(cells.get(layout.first))
              : AddressRange.of(address(cells.get(layout.first)), address(cells.get(layout.last))),
          NetworkNumber.parse(number),
          layout.name >= 0 && layout.name < cells.size() ? cells.get(layout.name) : null);
    }
  }

  /** As where the files for IPv4 and IPv6 were joined. */
  private static boolean isHeaderAgain(String number) {
    return !Character.isDigit(number.charAt(number.length() - 1))
        && Column.NUMBER.among(List.of(number)) >= 0;
  }

  private static @Nullable Layout fromHeader(char delimiter, List<String> cells) {
    int last = Column.LAST.among(cells);
    int first = (last < 0 ? Column.BLOCK : Column.FIRST).among(cells);
    int number = Column.NUMBER.among(cells);
    int name = Column.NAME.among(cells);
    return first < 0 || number < 0
        ? null
        : new Layout(delimiter, first, last, number, name == number || name == first ? -1 : name);
  }

  /** IP2Location puts a block before the number, and iptoasn a country before the name. */
  private static Layout fromRow(char delimiter, List<String> cells) {
    boolean block = cells.get(0).matches(".+[/-].+");
    int number = block ? 1 : cells.size() > 3 && cells.get(2).matches("-|.+/\\d+") ? 3 : 2;
    boolean country =
        cells.size() > number + 2
            && !cells.get(number + 2).isEmpty()
            && COUNTRY.matcher(cells.get(number + 1)).matches();
    return new Layout(delimiter, 0, block ? -1 : 1, number, number + (country ? 2 : 1));
  }

  /** As text, or as a number of up to 128 bits. */
  private static Address address(String cell) {
    Address address = Address.parse(cell);
    if (address != null) {
      return address;
    }
    if (!cell.isEmpty() && cell.length() < 40 && cell.chars().allMatch(c -> c >= '0' && c <= '9')) {
      BigInteger number = new BigInteger(cell);
      if (number.bitLength() <= Integer.SIZE) {
        return Address.v4(number.longValue());
      }
      if (number.bitLength() <= 2 * Long.SIZE) {
        return new Address(number.shiftRight(Long.SIZE).longValue(), number.longValue());
      }
    }
    throw new IllegalArgumentException(Printable.quoted(cell) + " is not an address");
  }
}
