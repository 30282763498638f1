package dev.botsieve.classify.identity.dns;

import java.io.IOException;
import java.time.Duration;
import java.util.function.LongSupplier;
import org.xbill.DNS.Name;
import org.xbill.DNS.Type;

/**
 * Whether a resolver sees the public DNS. A machine's own may be that of a closed network or a
 * hotel, which says that no outside address has a name, and so would make impostors of all bots.
 * Thread-safe.
 */
final class PublicView {
  /** The reverse name of the first root server's address, 198.41.0.4. */
  static final Name LANDMARK = Name.fromConstantString("4.0.41.198.in-addr.arpa.");

  private static final long HOLDS_FOR = Duration.ofMinutes(1).toMillis();

  private final DnsClient client;
  private final LongSupplier clock;
  private long due = Long.MIN_VALUE;
  private volatile boolean blind;

  PublicView(DnsClient client, LongSupplier clock) {
    this.client = client;
    this.clock = clock;
  }

  /**
   * Asks the resolver, unless it has said within the last minute.
   *
   * @throws IOException if it does not say
   */
  boolean isShown() throws IOException {
    if (isDue()) {
      take(client.records(LANDMARK, Type.PTR).isEmpty());
    }
    return !blind;
  }

  /** Whether it denied the landmark when it was last asked. */
  boolean isBlind() {
    return blind;
  }

  private synchronized boolean isDue() {
    return clock.getAsLong() >= due;
  }

  private synchronized void take(boolean denied) {
    blind = denied;
    due = clock.getAsLong() + HOLDS_FOR;
  }
}
