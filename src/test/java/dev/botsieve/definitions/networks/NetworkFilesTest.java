package dev.botsieve.definitions.networks;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.botsieve.BotsieveException;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.classify.address.Address;
import dev.botsieve.classify.network.Network;
import dev.botsieve.classify.network.Networks;
import dev.botsieve.cli.AllSettings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkFilesTest {
  private static final String V6 = "2001:db8::,2001:db8::ffff,4200000000,Six\n";
  private static final String TABLE = "192.0.2.0,192.0.2.255,64500,\"Moth, Inc.\"\n" + V6;

  @TempDir Path directory;
  private final List<String> warnings = new ArrayList<>();
  private Settings settings = AllSettings.defaults();

  @ParameterizedTest
  @ValueSource(
      strings = {
        TABLE,
        "ip_range_start,ip_range_end,autonomous_system_number,autonomous_system_organization\n"
            + TABLE,
        "first,last,asn,name\n" + V6 + "first,last,asn,name\n" + TABLE,
        "Networks in May\r\n\r\n# a remark\r\n" + TABLE,
        """
        3221225984,3221226239,64500,"Moth, Inc."
        42540766411282592856903984951653826560,42540766411282592856903984951653892095,4200000000,Six
        """,
        """
        0.0.0.0\t192.0.1.255\t0\tNone\tNot routed
        192.0.2.0\t192.0.2.255\t64500\tNO\tMoth, Inc.
        192.0.3.0\t::1\t0\tNone\tNot routed
        2001:db8::\t2001:db8::ffff\t4200000000\tUnknown\tSix
        """,
        """
        network,autonomous_system_number,autonomous_system_organization
        192.0.2.0/25,64500,"Moth, Inc."
        192.0.2.128/25,64500,"Moth, Inc."
        2001:db8::/112,4200000000,Six
        """,
        """
        network,country,country_code,continent,continent_code,asn,as_name,as_domain
        192.0.1.255,Norway,NO,Europe,EU,,,
        192.0.2.0/24,Norway,NO,Europe,EU,AS64500,"Moth, Inc.",moth.example
        2001:db8::/112,Norway,NO,Europe,EU,AS4200000000,Six,six.example
        """,
        """
        "0","281473902969343","-","-","-"
        "281473902969344","281473902969599","192.0.2.0/24","64500","Moth, Inc."
        "2001:db8::","2001:db8::ffff","2001:db8::/112","4200000000","Six"
        """,
        "Name;ASN;CIDR\nMoth, Inc.;AS64500;192.0.2.0/24\nSix;4200000000;2001:db8::/112",
        "2001:db8::/112|4200000000|Six\n192.0.2.0/24|64500|Moth, Inc."
      })
  void everyFormOfTableGivesTheSameNetworks(String text) throws IOException {
    assertSample(table(text.getBytes(UTF_8)));
    assertSample(table(gzip(text.getBytes(UTF_16))));
  }

  static Stream<List<String>> vendors() {
    return Stream.of(
        List.of("", "autonomous_system_number", "autonomous_system_organization"),
        List.of("traits", "autonomous_system_number", "autonomous_system_organization"),
        List.of("", "asn", "as_name"),
        List.of("", "asn", "name"),
        List.of("asn", "as_number", "organization"));
  }

  @ParameterizedTest
  @MethodSource("vendors")
  void eachVendorsMmdbRecordIsRead(List<String> keys) throws IOException {
    boolean text = keys.get(1).equals("asn");
    Map<String, ?> four = Map.of(keys.get(1), text ? "AS64500" : 64500, keys.get(2), "Moth, Inc.");
    Map<String, ?> six =
        Map.of(keys.get(1), text ? "AS4200000000" : (int) 4200000000L, keys.get(2), "Six");
    String within = keys.get(0);
    byte[] file =
        Mmdb.of(
            Map.of(
                "192.0.2.0/24", within.isEmpty() ? four : Map.of(within, four),
                "192.0.3.0/24", Map.of("country", "NO"),
                "2001:db8::/112", within.isEmpty() ? six : Map.of(within, six)));

    assertSample(table(file));
    assertSample(table(gzip(file)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|it names no networks",
        "<html>Try later</html>|it is a web page",
        "192.0.2.0,192.0.2.255,NO|line 1: 'NO' is not a network number",
        "192.0.2.0,192.0.2.255,1,A~192.0.3.0,192.0.3.256,2,B|line 2: '192.0.3.256' is not an",
        "192.0.2.9,192.0.2.1,1,A|ends before it starts",
        "192.0.2.0,192.0.2.255,4294967296,A|is not a network number",
        "192.0.2.0,192.0.2.255,1,A~192.0.3.0,192.0|line 2: expected addresses and a network number",
        "network,geoname_id,is_anycast~192.0.2.0/24,3144096,0|needs the columns"
      })
  void aBadTableIsRefusedWithPlaceAndCause(String text, String cause) {
    assertThatThrownBy(() -> table(text.replace('~', '\n').getBytes(UTF_8)))
        .isInstanceOf(BotsieveException.class)
        .hasMessageContainingAll(directory.resolve("table").toString(), cause);
  }

  @Test
  void aFileThatIsCutShortOrOfCountriesOrTooLargeIsRefused() throws IOException {
    byte[] countries = Mmdb.of(Map.of("192.0.2.0/24", Map.of("country", Map.of("iso_code", "NO"))));
    byte[] packed = gzip(TABLE.getBytes(UTF_8));

    assertThatThrownBy(() -> table(countries)).hasMessageContaining("use an ASN database");
    assertThatThrownBy(() -> table(Arrays.copyOf(countries, 400))).hasMessageContaining("MaxMind");
    assertThatThrownBy(() -> table(Arrays.copyOf(packed, packed.length - 9)))
        .hasMessageContaining("truncated");
    settings = settings.with("import.max-megabytes", "1");
    assertThatThrownBy(() -> table(gzip(new byte[33 << 20]))).hasMessageContaining("32 MB");
  }

  @Test
  void oneBadLineInAHundredIsSkippedWithAWarning() throws IOException {
    assertThat(hosting("AS64500\n".repeat(99) + "ASx\n").find(address("192.0.2.1")).hosting())
        .isTrue();
    assertThat(warnings).singleElement().asString().contains("skipped line 100");
    assertThatThrownBy(() -> hosting("AS64500\n".repeat(98) + "ASx\n"))
        .hasMessageContaining("line 99");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# hosting\nAS64500 # Moth, Inc., NO\nAS1\t# Other",
        "as64500#Moth",
        "ASN,Entity\n\"64500\",\"Moth, NO\"\n2,Other",
        "64500",
        "Hosters\nid;name;asn\n7;Moth;AS64500",
        "vendor,start,end\n\"Moth, Inc.\",192.0.2.0,192.0.2.255",
        "64500,365 Racks\n13 365 Racks",
        "192.0.2.0/24 # Moth",
        "192.0.2.0 - 192.0.2.255",
        "192.0.2.0\t192.0.2.255\tMoth",
        "192.0.2.0 192.0.2.255",
        "192.0.2.0,192.0.2.255,Moth,http://moth.example/",
        "cidr,vendor\n\"192.0.2.0/24\",\"Moth\"\n2001:db9::/32,Other"
      })
  void everyFormOfHostingListIsRead(String text) throws IOException {
    Networks networks = hosting(text);

    assertThat(networks.find(address("192.0.2.255")).hosting()).isTrue();
    assertThat(networks.find(address("2001:db8::1")).hosting()).isFalse();
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"64,500\",Moth", "64 500;Moth", "64,500", "n/a,Moth", ",Moth", "６４５００"})
  void aNumberThatCannotBeReadIsNeitherATitleNorAnotherNumber(String row) {
    assertThatThrownBy(() -> hosting("asn,name\n" + row + "\n64501,Other"))
        .hasMessageContaining("line 2");
  }

  @Test
  void aTableMayWriteCountriesInLowerCaseAndAMissingNumberAsAWord() throws IOException {
    String rows = "192.0.2.0,192.0.2.255,64500,no,Moth\n192.0.3.0,192.0.3.255,N/A,no,Nobody";
    Networks networks = table(rows.getBytes(UTF_8));

    assertThat(networks.find(address("192.0.2.1")).name()).isEqualTo("Moth");
    assertThat(networks.find(address("192.0.3.1"))).isEqualTo(Network.UNKNOWN);
  }

  @Test
  void numbersWithNoTableAreAWarning() throws IOException {
    Path list = Files.writeString(directory.resolve("list"), "AS64500");
    NetworkSources.load(settings.with("network.hosting-lists", list.toString()), warnings::add);

    assertThat(warnings).singleElement().asString().contains("set network.databases");
  }

  private void assertSample(Networks networks) {
    Network moth = new Network(64500L, "Moth, Inc.", null, false);
    assertThat(Stream.of("192.0.1.255", "192.0.2.0", "192.0.2.255", "192.0.3.0", "2001:db8::1:0"))
        .map(text -> networks.find(address(text)))
        .containsExactly(Network.UNKNOWN, moth, moth, Network.UNKNOWN, Network.UNKNOWN);
    assertThat(networks.find(address("2001:db8::ffff")))
        .isEqualTo(new Network(4200000000L, "Six", null, false));
    assertThat(warnings).isEmpty();
  }

  private Networks table(byte[] content) throws IOException {
    Path file = Files.write(directory.resolve("table"), content);
    return NetworkSources.load(settings.with("network.databases", file.toString()), warnings::add);
  }

  private Networks hosting(String text) throws IOException {
    Path file = Files.writeString(directory.resolve("list"), text);
    settings = settings.with("network.hosting-lists", file.toString());
    return table(TABLE.getBytes(UTF_8));
  }

  private static Address address(String text) {
    return Address.parse(text);
  }

  private static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }
}
