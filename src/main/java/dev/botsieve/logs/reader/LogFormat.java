package dev.botsieve.logs.reader;

import dev.botsieve.base.text.Printable;
import dev.botsieve.base.text.Spelling;
import dev.botsieve.logs.fields.FieldNames;
import dev.botsieve.logs.fields.RequestFields;
import dev.botsieve.logs.framing.LinePrefixes;
import dev.botsieve.logs.lines.AkamaiLog;
import dev.botsieve.logs.lines.AwsLogs;
import dev.botsieve.logs.lines.CommonLog;
import dev.botsieve.logs.lines.CommonVariants;
import dev.botsieve.logs.lines.EnvoyLog;
import dev.botsieve.logs.lines.FormatString;
import dev.botsieve.logs.lines.FormatStringSyntax;
import dev.botsieve.logs.lines.HaproxyLog;
import dev.botsieve.logs.lines.KeyValueLine;
import dev.botsieve.logs.lines.LineFormat;
import dev.botsieve.logs.lines.VendorLayouts;
import dev.botsieve.logs.tables.ColumnsByForm;
import dev.botsieve.logs.tables.SnowplowEvent;
import dev.botsieve.logs.tables.W3cTable;
import dev.botsieve.logs.values.LineCursor;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a value of {@code log.format} allows. JSON is always allowed, as shippers wrap lines of any
 * format in it.
 *
 * @param custom the user's own format, which may itself look like JSON
 * @param lines the formats of lines, in the order in which they are tried
 * @param rare those that are tried only when nothing else fits, with or without a prefix
 */
record LogFormat(
    String description,
    Kind kind,
    @Nullable FormatString custom,
    List<LineFormat> lines,
    List<LineFormat> rare) {
  enum Kind {
    ANY,
    LINES,
    W3C,
    CSV,
    JSON
  }

  private static final List<String> NAMES =
      LineCursor.split(
          "auto combined common apache nginx traefik w3c iis cloudfront elb alb s3 haproxy json csv"
              + " tsv",
          ' ');

  private static final LineFormat COMMON = CommonLog::read;
  private static final List<LineFormat> VENDORS = List.of(new VendorLayouts(), EnvoyLog::read);

  /** Apache's stock log of TLS requests. */
  private static final String SSL_REQUEST = "%t %h %{SSL_PROTOCOL}x %{SSL_CIPHER}x \"%r\" %b";

  /** The text, if it is a format's name or a format string. */
  static String checked(String text) {
    if (FormatStringSyntax.isFormatString(text)) {
      var unused = FormatStringSyntax.parse(text);
    } else if (!NAMES.contains(name(text))) {
      throw new IllegalArgumentException(
          "expected an Apache LogFormat or nginx log_format string, or one of "
              + String.join(", ", NAMES)
              + "; the nearest is "
              + Spelling.nearest(text, NAMES));
    }
    return text;
  }

  /** The format of text that is {@link #checked}. */
  static LogFormat of(String text, FieldNames names) {
    if (FormatStringSyntax.isFormatString(text)) {
      String description = "the format " + Printable.quoted(text);
      return new LogFormat(
          description, Kind.LINES, new FormatString(text, names), List.of(), List.of());
    }

    LineFormat variant = CommonVariants::read;
    LineFormat balancer = AwsLogs::readBalancer;
    LineFormat s3 = AwsLogs::readS3;
    LineFormat haproxy = new HaproxyLog(names);
    LineFormat w3c = W3cTable.headerless(names);
    LineFormat realTime = W3cTable.realTime(names);
    FormatString sslRequest = new FormatString(SSL_REQUEST, names);
    LineFormat ssl = line -> startsAsSslRequest(line) ? sslRequest.read(line) : null;
    List<LineFormat> all = List.of(COMMON, balancer, s3, haproxy, w3c, realTime, ssl, variant);
    List<LineFormat> rare =
        List.of(
            line -> first(VENDORS, line),
            AkamaiLog::read,
            SnowplowEvent::read,
            new KeyValueLine(names),
            ColumnsByForm::read);
    return switch (name(text)) {
      case "auto" ->
          new LogFormat(
              "common and combined (Apache, nginx, Traefik), W3C (IIS, CloudFront), AWS ELB, ALB"
                  + " and S3, HAProxy, Envoy, other proxies, CDNs and frameworks, logfmt, LTSV,"
                  + " CEF, JSON, and CSV or TSV",
              Kind.ANY,
              null,
              all,
              rare);
      case "json" -> new LogFormat("JSON", Kind.JSON, null, all, rare);
      case "csv", "tsv" -> new LogFormat("CSV or TSV with a header", Kind.CSV, null, all, rare);
      case "w3c", "iis", "cloudfront" ->
          new LogFormat("W3C", Kind.W3C, null, List.of(w3c, realTime), List.of());
      case "elb", "alb" -> lines("AWS ELB and ALB", balancer);
      case "s3" -> lines("AWS S3", s3);
      case "haproxy" -> lines("HAProxy", haproxy);
      default -> lines("common and combined", COMMON, ssl, variant);
    };
  }

  boolean allows(Kind wanted) {
    return kind == Kind.ANY || kind == wanted;
  }

  /** Whether a raw line is a request only inside a JSON record or a CSV row. */
  boolean needsEnvelope() {
    return kind == Kind.JSON || kind == Kind.CSV;
  }

  /** Whether a bare combined line is read as that, before anything else is tried. */
  boolean startsWithCommon() {
    return !needsEnvelope() && lines.indexOf(COMMON) == 0;
  }

  /** The fields of a line in one of the usual formats, or null. */
  @Nullable RequestFields read(String line) {
    RequestFields fields = first(lines, line);
    // Some vendors' lines are so near to a combined one that they pass for a damaged one.
    RequestFields vendors =
        fields == null || rare.isEmpty() || fields.isExchange() ? null : first(VENDORS, line);
    return vendors == null ? fields : vendors;
  }

  @Nullable RequestFields readRare(String line) {
    return first(rare, line);
  }

  private static @Nullable RequestFields first(List<LineFormat> formats, String line) {
    for (LineFormat format : formats) {
      RequestFields fields = format.read(line);
      if (fields != null) {
        return fields;
      }
    }
    return null;
  }

  /** The cause for refusing a line that no format took. */
  String mismatch() {
    return kind == Kind.ANY
        ? "it is not a request in any known log format"
        : "it does not fit log.format, which is " + description;
  }

  /** After the time and the address, it has two words without quotes. */
  private static boolean startsAsSslRequest(String line) {
    LineCursor cursor = new LineCursor(line, 0);
    cursor.skip(3);
    return !cursor.word().contains("\"")
        && !cursor.startsWith('"')
        && LinePrefixes.strip(line) == null;
  }

  private static LogFormat lines(String description, LineFormat... formats) {
    return new LogFormat(description, Kind.LINES, null, List.of(formats), List.of());
  }

  private static String name(String text) {
    return text.strip().toLowerCase(Locale.ROOT);
  }
}
