package dev.botsieve.classify.address;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Addresses that a translator, a tunnel or a proxy gives a client in the place of its own, after
 * IANA's special-purpose registries. The blocks for documentation are left out: they stand for
 * ordinary clients in examples and tests.
 */
public final class StandIns {
  private static final long NAT64 = 0x0064_ff9b_0000_0000L;
  private static final long SIIT = 0xffff_0000L;
  private static final long SIX_TO_FOUR = 0x2002;
  private static final long TEREDO = 0x2001_0000L;
  private static final long V4 = 0xffff_ffffL;

  static final List<AddressRange> RANGES =
      AddressRange.parseAll(
          String.join(
              " ",
              // Protocol assignments: DS-Lite, 464XLAT, Teredo, benchmarks, ORCHID and more.
              "192.0.0.0/24 2001::/23",
              // 6to4 and its relays, IPv4-compatible addresses, and a site's own NAT64.
              "2002::/16 192.88.99.0/24 ::/96 64:ff9b:1::/48",
              // Benchmarks, and reserved. Tunnels and Cloudflare's pseudo IPv4 draw on them.
              "198.18.0.0/15 240.0.0.0/4",
              // Anycast services, which are never clients: AS112 and AMT.
              "192.31.196.0/24 192.52.193.0/24 192.175.48.0/24 2620:4f:8000::/48",
              // Multicast, discard and dummy prefixes, segment routing, and site-local.
              "224.0.0.0/4 ff00::/8 100::/63 5f00::/16 fec0::/10"));
  private static final RangeTable<AddressRange> BLOCKS = RangeTable.of(RANGES);

  private StandIns() {}

  /** The IPv4 client behind a translator's well-known prefix, or else the address itself. */
  public static Address translated(Address address) {
    long middle = address.low() >>> 32;
    return (isNat64(address) && middle == 0) || (address.high() == 0 && middle == SIIT)
        ? Address.v4(address.low() & V4)
        : address;
  }

  /** The IPv4 address to which replies to this one travel, if it spells one. */
  public static @Nullable Address carried(Address address) {
    if (isSixToFour(address)) {
      return Address.v4(address.high() >>> 16 & V4);
    }
    if (address.high() >>> 32 == TEREDO) {
      return Address.v4(~address.low() & V4);
    }
    Address translated = translated(address);
    return translated.equals(address) ? null : translated;
  }

  /** Whether it lies in the /64 that a translator gives all its IPv4 clients. */
  public static boolean isNat64(Address address) {
    return address.high() == NAT64;
  }

  /** Whether its bits 16 to 47 are an IPv4 address, by 6to4. */
  public static boolean isSixToFour(Address address) {
    return address.high() >>> 48 == SIX_TO_FOUR;
  }

  public static boolean contain(Address address) {
    return BLOCKS.contains(address);
  }
}
