package dev.botsieve.classify.behaviour.sighting;

import dev.botsieve.classify.address.Address;
import dev.botsieve.classify.address.StandIns;
import dev.botsieve.schema.ClassifiedEvent;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * Whom the rules count as one: an agent at an IPv4 address or in an IPv6 /64.
 *
 * @param agent a hash of the agent, which is part of the stored format
 */
public record Client(Address network, int agent) implements Comparable<Client> {

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

  public static Client of(Address address, int agent) {
    return new Client(standsAlone(address) ? address : new Address(address.high(), 0), agent);
  }

  /** Null if the request has no address. */
  public static @Nullable Address addressOf(ClassifiedEvent event) {
    String ip = event.getClientIp();
    return ip == null ? null : Address.parse(ip);
  }

  /** The address or CIDR block, as a definition would give it. */
  public String range() {
    return standsAlone(network) ? network.toString() : network + "/64";
  }

  public byte[] toBytes() {
    byte[] bytes = new byte[2 * Long.BYTES + Integer.BYTES];
    LONGS.set(bytes, 0, network.high());
    LONGS.set(bytes, Long.BYTES, network.low());
    INTS.set(bytes, 2 * Long.BYTES, agent);
    return bytes;
  }

  // Written out for speed, as in Address.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Client that && agent == that.agent && network.equals(that.network);
  }

  @Override
  public int hashCode() {
    return 31 * network.hashCode() + agent;
  }

  /** An order keeps a hash map quick even when agents are made to collide. */
  @Override
  public int compareTo(Client other) {
    int order = network.compareTo(other.network);
    return order != 0 ? order : Integer.compare(agent, other.agent);
  }

  private static boolean standsAlone(Address address) {
    return address.high() == 0 || StandIns.isNat64(address);
  }
}
