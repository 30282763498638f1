package dev.botsieve.classify.network;

import dev.botsieve.classify.address.Address;
import dev.botsieve.classify.address.AddressRange;
import dev.botsieve.classify.address.RangeTable;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An immutable snapshot of the network tables and hosting lists. */
public final class Networks {
  public static final Networks NONE = new Networks(List.of(), List.of());

  private final NetworkTable[] tables;

  /** Each table's networks with the lists' word on them, so that a look-up asks no list. */
  private final Network[][] judged;

  private final @Nullable RangeTable<AddressRange> hostingRanges;
  private final Network unlisted;

  /** The first table that has an address counts. */
  public Networks(List<NetworkTable> tables, List<HostingList> lists) {
    this.tables = tables.toArray(NetworkTable[]::new);
    List<AddressRange> ranges = lists.stream().flatMap(list -> list.ranges().stream()).toList();
    hostingRanges = ranges.isEmpty() ? null : RangeTable.of(ranges);
    Set<Long> hosting = new HashSet<>();
    lists.forEach(list -> list.numbers().forEach(number -> hosting.add(number.value())));
    boolean listed = !ranges.isEmpty() || (!hosting.isEmpty() && !tables.isEmpty());
    unlisted = listed ? new Network(null, null, false, false) : Network.UNKNOWN;
    judged =
        tables.stream()
            .map(
                table ->
                    table.networks().stream()
                        .map(network -> listed ? judge(network, hosting) : network)
                        .toArray(Network[]::new))
            .toArray(Network[][]::new);
  }

  public Network find(Address address) {
    Network network = unlisted;
    for (int i = 0; i < tables.length; i++) {
      int owner = tables[i].familyOf(address).owner(address);
      if (owner != AddressSteps.NONE) {
        network = judged[i][owner];
        break;
      }
    }
    return hostingRanges != null && hostingRanges.contains(address)
        ? new Network(network.asn(), network.name(), true, network.relays())
        : network;
  }

  /** Whether any table has addresses of this one's family. */
  public boolean coversFamilyOf(Address address) {
    for (NetworkTable table : tables) {
      if (!table.familyOf(address).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Whether a hosting list is in use. */
  public boolean tellsHosting() {
    return unlisted.hosting() != null;
  }

  /** The rows of all the tables. */
  public long rows() {
    return List.of(tables).stream().mapToLong(NetworkTable::rows).sum();
  }

  private static Network judge(Network network, Set<Long> hosting) {
    long asn = Objects.requireNonNull(network.asn());
    return new Network(
        network.asn(), network.name(), hosting.contains(asn), RelayNetworks.reason(asn) != null);
  }
}
