package dev.botsieve.classify.identity.dns;

import dev.botsieve.base.settings.Setting;
import dev.botsieve.base.settings.SettingException;
import dev.botsieve.base.text.Printable;
import dev.botsieve.classify.address.Address;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.xbill.DNS.ResolverConfig;

/** Which resolvers are asked, if any. Reading the setting looks nothing up. */
public record DnsServers(String host, int port) {
  private static final int STANDARD_PORT = 53;
  private static final int MOST_SERVERS = 3;
  private static final DnsServers OFF = new DnsServers("off", 0);
  private static final DnsServers SYSTEM = new DnsServers("system", 0);
  private static final Pattern HOST_AND_PORT =
      Pattern.compile("(?:\\[([^]]+)]|([\\w.-]{1,253})):(\\d{1,5})");

  public static final Setting<DnsServers> SETTING =
      Setting.of(
          "verify.dns",
          "off",
          DnsServers::parse,
          "The resolver that checks bots' claims by reverse DNS: `off`, `system` or `HOST:PORT`.");

  private static DnsServers parse(String text) {
    for (DnsServers word : List.of(OFF, SYSTEM)) {
      if (word.host.equalsIgnoreCase(text)) {
        return word;
      }
    }
    if (Address.parse(text) != null) {
      return new DnsServers(text, STANDARD_PORT);
    }
    Matcher parts = HOST_AND_PORT.matcher(text);
    if (parts.matches()) {
      String bracketed = parts.group(1);
      int port = Integer.parseInt(parts.group(3));
      if (port >= 1 && port <= 65_535 && (bracketed == null || Address.parse(bracketed) != null)) {
        return new DnsServers(bracketed == null ? parts.group(2) : bracketed, port);
      }
    }
    throw new IllegalArgumentException(
        "expected off, system or HOST:PORT, such as 192.0.2.53:53 or [2001:db8::53]:53, but found "
            + Printable.quoted(text));
  }

  public boolean isOff() {
    return equals(OFF);
  }

  boolean isSystem() {
    return equals(SYSTEM);
  }

  List<InetSocketAddress> addresses() {
    if (isSystem()) {
      return ResolverConfig.getCurrentConfig().servers().stream().limit(MOST_SERVERS).toList();
    }
    InetSocketAddress address = new InetSocketAddress(host, port);
    if (address.isUnresolved()) {
      throw new SettingException(SETTING.key() + ": there is no host " + Printable.quoted(host));
    }
    return List.of(address);
  }
}
