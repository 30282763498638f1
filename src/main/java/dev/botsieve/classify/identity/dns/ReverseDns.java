package dev.botsieve.classify.identity.dns;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.classify.address.Address;
import dev.botsieve.classify.identity.dns.DnsAnswer.Known;
import dev.botsieve.classify.identity.dns.DnsAnswer.Unknown;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions from memory, and looks up in the background what it does not know. Equal
 * questions share one look-up. Its threads are daemons, and end when idle. Thread-safe.
 */
public final class ReverseDns implements AutoCloseable {
  /** How far from a request's time DNS can speak for it. Addresses change hands. */
  public static final Duration REACH = Duration.ofDays(7);

  /** For how long nothing is asked of a resolver that does not reply at all. */
  private static final long REST = Duration.ofSeconds(30).toMillis();

  private static final long CLOCK_SKEW = Duration.ofMinutes(5).toMillis();

  /**
   * What has become of the look-ups so far.
   *
   * @param answered look-ups that DNS answered, either way
   * @param failed those that it did not
   * @param skipped times that one was not made, since too many were open or the resolver is silent
   */
  public record Counts(long answered, long failed, long skipped) {}

  private final DnsLimits limits;
  private final LongSupplier clock;
  private final DnsClient client;
  private final @Nullable PublicView view;
  private final DnsMemory memory;
  private final ThreadPoolExecutor workers;
  private final Set<DnsKey> open = new HashSet<>();
  private final Map<Address, Integer> openBySite = new HashMap<>();
  private final AtomicBoolean probing = new AtomicBoolean();
  private volatile BiConsumer<DnsKey, Known> listener = (key, answer) -> {};
  private volatile long restUntil;
  private volatile boolean outOfReach;

  /** Whether a claim had to go without an answer. A failed renewal leaves the old one. */
  private boolean leftOpen;

  private long answered;
  private long failed;
  private long skipped;

  /** The clock tells epoch milliseconds. */
  public ReverseDns(DnsServers servers, DnsLimits limits, LongSupplier clock) {
    this(servers, limits, clock, servers.isSystem());
  }

  /** With {@code doubted}, the resolver must show its {@link PublicView} before it denies. */
  ReverseDns(DnsServers servers, DnsLimits limits, LongSupplier clock, boolean doubted) {
    this.limits = limits;
    this.clock = clock;
    client = new DnsClient(servers.addresses(), limits);
    view = doubted ? new PublicView(client, clock) : null;
    memory = new DnsMemory(limits.remembered());
    workers =
        new ThreadPoolExecutor(
            limits.inFlight(),
            limits.inFlight(),
            10,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            task -> {
              Thread thread = new Thread(task, "botsieve-dns");
              thread.setDaemon(true);
              return thread;
            });
    workers.allowCoreThreadTimeOut(true);
  }

  /** Null if {@code verify.dns} is off. */
  public static @Nullable ReverseDns of(Settings settings) {
    DnsServers servers = settings.get(DnsServers.SETTING);
    return servers.isOff()
        ? null
        : new ReverseDns(servers, DnsLimits.STANDARD, System::currentTimeMillis);
  }

  /** Whether what DNS says now holds for a request of this time. */
  public boolean speaksFor(long time) {
    long now = clock.getAsLong();
    return time >= now - REACH.toMillis() && time <= now + REACH.toMillis();
  }

  /** Notes, for the {@link #warning}, that a claim stayed open because of its request's time. */
  public void missed() {
    outOfReach = true;
  }

  /** Never waits. An old answer serves while it is renewed. */
  public synchronized DnsAnswer answer(DnsQuestion question) {
    DnsKey key = question.key();
    long now = clock.getAsLong();
    if (isWanted(key, now) && !start(question, now)) {
      skipped++;
    }
    DnsAnswer recalled = memory.recall(key, now);
    if (recalled == null) {
      recalled = open.contains(key) ? Unknown.PENDING : Unknown.FAILED;
    }
    leftOpen |= recalled == Unknown.FAILED;
    return recalled;
  }

  /** Starts the look-up if one is needed, and waits for room until this {@code nanoTime}. */
  public synchronized void ask(DnsQuestion question, long deadline) {
    await(
        () -> {
          long now = clock.getAsLong();
          return !isWanted(question.key(), now) || isResting(now) || start(question, now);
        },
        deadline);
  }

  /** Whether nothing is left to wait for, by this {@code nanoTime} at the latest. */
  public synchronized boolean awaitAnswer(DnsQuestion question, long deadline) {
    DnsKey key = question.key();
    return await(
        () -> !open.contains(key) || memory.recall(key, clock.getAsLong()) instanceof Known,
        deadline);
  }

  /** Takes in another process's answer. One from the future would never be renewed. */
  public synchronized void learn(DnsKey key, Known answer) {
    if (answer.time() <= clock.getAsLong() + CLOCK_SKEW) {
      memory.answered(key, answer);
      notifyAll();
    }
  }

  /** Tells of each answer that this process gets from DNS, on the thread that got it. */
  public void onAnswer(BiConsumer<DnsKey, Known> listener) {
    this.listener = listener;
  }

  public synchronized Counts counts() {
    return new Counts(answered, failed, skipped);
  }

  /** The answers that still hold, for a later process to {@link #learn}. */
  public synchronized Map<DnsKey, Known> remembered() {
    return memory.answers(clock.getAsLong());
  }

  /** What a command should tell its user at the end. */
  public synchronized Optional<String> warning() {
    List<String> causes = new ArrayList<>();
    if (leftOpen) {
      causes.add(
          view != null && view.isBlind()
              ? "the system's resolver does not see the public DNS, so it proved nothing; name another in verify.dns"
              : answered == 0
                  ? "no DNS look-up was answered, so none proved anything; check verify.dns"
                  : "some DNS look-ups got no answer, and so proved nothing");
    }
    if (outOfReach) {
      causes.add(
          "DNS was not asked about requests more than %d days from today, since addresses change hands"
              .formatted(REACH.toDays()));
    }
    return causes.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", causes));
  }

  @Override
  public synchronized void close() {
    workers.shutdownNow();
    open.clear();
    notifyAll();
  }

  private boolean isWanted(DnsKey key, long now) {
    return memory.isDue(key, now) && !open.contains(key);
  }

  private boolean isResting(long now) {
    return now < restUntil || workers.isShutdown();
  }

  private boolean start(DnsQuestion question, long now) {
    if (open.size() >= limits.open() || isResting(now)) {
      return false;
    }
    Address site = site(question.address());
    if (openBySite.getOrDefault(site, 0) >= limits.openForOneSite()) {
      return false;
    }
    open.add(question.key());
    openBySite.merge(site, 1, Integer::sum);
    workers.execute(() -> lookUp(question));
    return true;
  }

  private void lookUp(DnsQuestion question) {
    long replies = client.replies();
    boolean resting = isResting(clock.getAsLong());
    Known answer = null;
    try {
      answer = resting ? null : confirm(question);
    } finally {
      finish(question.key(), answer);
    }
    if (answer != null) {
      listener.accept(question.key(), answer);
    } else if (!resting && client.replies() == replies && probing.compareAndSet(false, true)) {
      // The silence may be that of a stranger's zone alone, which must not stop other look-ups.
      try {
        if (!client.isHeard()) {
          restUntil = clock.getAsLong() + REST;
        }
      } finally {
        probing.set(false);
      }
    }
  }

  private @Nullable Known confirm(DnsQuestion question) {
    try {
      List<String> domains = new ForwardConfirmation(client).domains(question);
      return domains.isEmpty() && view != null && !view.isShown()
          ? null
          : new Known(domains, clock.getAsLong());
    } catch (IOException e) {
      return null;
    }
  }

  private synchronized void finish(DnsKey key, @Nullable Known answer) {
    if (answer == null) {
      memory.failed(key, clock.getAsLong());
      failed++;
    } else {
      memory.answered(key, answer);
      answered++;
    }
    open.remove(key);
    openBySite.computeIfPresent(site(key.address()), (site, n) -> n == 1 ? null : n - 1);
    notifyAll();
  }

  private synchronized boolean await(BooleanSupplier condition, long deadline) {
    while (!condition.getAsBoolean()) {
      long left = deadline - System.nanoTime();
      if (left <= 0) {
        return false;
      }
      try {
        TimeUnit.NANOSECONDS.timedWait(this, left);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return false;
      }
    }
    return true;
  }

  /** One subscriber has more IPv6 addresses than could ever be looked up. */
  private static Address site(Address address) {
    return address.isV4() ? address : new Address(address.high() & ~0xffffL, 0);
  }
}
