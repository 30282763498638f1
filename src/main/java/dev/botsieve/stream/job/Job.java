package dev.botsieve.stream.job;

import dev.botsieve.BotsieveException;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.classify.identity.dns.ReverseDns;
import dev.botsieve.classify.network.NetworkSettings;
import dev.botsieve.classify.network.Networks;
import dev.botsieve.classify.recognition.Classifier;
import dev.botsieve.classify.recognition.RecognitionSettings;
import dev.botsieve.classify.robots.RobotsFiles;
import dev.botsieve.definitions.assembly.ClassifierFactory;
import dev.botsieve.definitions.networks.NetworkSources;
import dev.botsieve.definitions.robots.RobotsSources;
import dev.botsieve.definitions.sources.LiveSources;
import dev.botsieve.kafka.cluster.Cluster;
import dev.botsieve.stream.topology.InstanceResources;
import dev.botsieve.stream.topology.LiveDefinitions;
import dev.botsieve.stream.topology.OwnedPartitions;
import dev.botsieve.stream.topology.OwnedPartitions.Progress;
import dev.botsieve.stream.topology.SieveTopology;
import dev.botsieve.wire.serde.WireFormat;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.CloseOptions.GroupMembershipOperation;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.KafkaStreams.State;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.apache.kafka.streams.state.HostInfo;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One instance of the stream job, from its checks to its end. Thread-safe. */
public final class Job implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Job.class);

  private static final Duration GRACE = Duration.ofSeconds(5);
  private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(20);

  private final Cluster cluster;
  private final InstanceResources resources;
  private final LiveSources<Networks> networks;
  private final LiveSources<RobotsFiles> robots;
  private final Preflight preflight;
  private final RocksMemory memory;
  private final Watchdog watchdog;
  private final Thread catchUp;
  private final ThreadRecovery recovery;
  private final AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();
  private volatile @Nullable KafkaStreams streams;
  private volatile @Nullable HostInfo self;
  private volatile @Nullable GroupLease lease;
  private volatile @Nullable Thread dnsSharing;
  private volatile String stateDirectory = "";
  private volatile boolean loaded;
  private volatile boolean closing;

  /**
   * Loads the networks, checks the broker, the topics and the registry, and starts nothing.
   *
   * @throws BotsieveException naming what is missing, and the remedy
   */
  public Job(Settings settings, MeterRegistry meters) {
    cluster = new Cluster(settings);
    LiveDefinitions definitions =
        new LiveDefinitions(
            settings,
            ownThread("index"),
            read -> NetworkSettings.idleNetworks(read, settings).ifPresent(LOG::warn));
    networks =
        NetworkSources.live(
            settings, settings.get(JobSettings.DATA_DIR).resolve("state").resolve("networks"));
    robots =
        RobotsSources.live(
            settings, settings.get(JobSettings.DATA_DIR).resolve("state").resolve("robots"));
    Classifier classifier =
        new ClassifierFactory(settings, LOG::warn)
            .networks(networks::current)
            .robots(robots::current)
            .following(definitions::index);
    WireFormat wire = WireFormat.open(settings);
    resources =
        new InstanceResources(
            settings,
            cluster.topics(),
            wire,
            definitions,
            classifier,
            meters,
            new OwnedPartitions());
    preflight = Preflight.run(settings, cluster, wire);
    PolicyWatch policy = new PolicyWatch(settings);
    policy.refuseSlips();
    definitions.onIndexed(policy::review);
    memory = new RocksMemory(settings.get(JobSettings.MEMORY));
    watchdog =
        new Watchdog(
            cluster,
            preflight.topics(),
            new ListAges(
                () -> definitions.stored().definitions(),
                settings.get(RecognitionSettings.MAX_AGE)));
    recovery = new ThreadRecovery(settings.get(JobSettings.THREADS), System::nanoTime);
    catchUp = thread("catch-up", new CatchUp(cluster, resources.ownedPartitions(), preflight)::run);
  }

  /** Starts in the background. The other instances reach this one's HTTP API at the address. */
  public void start(String host, int port) {
    Properties properties = StreamsProperties.of(resources.settings(), cluster);
    properties.putIfAbsent(StreamsConfig.APPLICATION_SERVER_CONFIG, host + ":" + port);
    self =
        HostInfo.buildFromEndpoint(properties.getProperty(StreamsConfig.APPLICATION_SERVER_CONFIG));
    memory.addTo(properties);
    var topology = SieveTopology.build(resources, preflight.layout());
    KafkaStreams created =
        cluster.create(
            () ->
                StateDirectory.open(
                    topology, properties, resources.settings(), preflight.clusterId()));
    created.setUncaughtExceptionHandler(thrown -> onStreamFailure(created, thrown));
    created.setGlobalStateRestoreListener(new RestoreLog(resources.meters()));
    stateDirectory = properties.getProperty(StreamsConfig.STATE_DIR_CONFIG);
    VoidedPromises.in(cluster.properties()).forEach(LOG::warn);
    GroupLease membership =
        new GroupLease(
            () -> GroupLease.answers(created),
            StreamsProperties.session(properties),
            System::nanoTime);
    lease = membership;
    thread("lease", () -> membership.runWhile(() -> !closing)).start();
    streams = created;
    JobMeters.bind(this, created, memory, watchdog, networks, robots);
    resources.wire().waitOutOutages();
    watchdog.start();
    networks.start();
    robots.start();
    catchUp.start();
    SharedDnsAnswers answers = shareDnsAnswers();
    ownThread("start")
        .execute(
            () -> {
              if (answers != null) {
                answers.awaitRestored();
              }
              // Returns once the definitions are read.
              created.start();
              var unused = resources.definitions().index();
              loaded = true;
            });
  }

  private @Nullable SharedDnsAnswers shareDnsAnswers() {
    ReverseDns dns = resources.classifier().dns();
    if (dns == null) {
      return null;
    }
    SharedDnsAnswers answers = new SharedDnsAnswers(cluster, dns);
    Thread sharing = thread("dns-sharing", answers);
    dnsSharing = sharing;
    sharing.start();
    return answers;
  }

  public Cluster cluster() {
    return cluster;
  }

  public InstanceResources resources() {
    return resources;
  }

  /** Whether the definitions are loaded, and the job has not ended since. */
  public boolean isReady() {
    return loaded && !closing && failure().isEmpty();
  }

  /** Whether it has its tasks and their state, and is not in a rebalance. */
  public boolean isProcessing() {
    KafkaStreams current = streams;
    return isReady()
        && current != null
        && current.state() == State.RUNNING
        && resources.ownedPartitions().all().stream()
            .noneMatch(t -> t.progress() == Progress.UNKNOWN);
  }

  /** The classifier, over the definitions topic. */
  public Classifier classifier() {
    if (!loaded) {
      throw new UnavailableException("the definitions are still being loaded");
    }
    return resources.classifier();
  }

  /** True on one instance of the group, and briefly on none or two during a rebalance. */
  public boolean leadsGroup() {
    KafkaStreams current = streams;
    TopicPartition first = new TopicPartition(cluster.topics().mruCommands(), 0);
    return current != null
        && isProcessing()
        && current.metadataForLocalThreads().stream()
            .flatMap(thread -> thread.activeTasks().stream())
            .anyMatch(task -> task.topicPartitions().contains(first));
  }

  /** This instance's view of the MRU store. */
  public MruStore mru() {
    KafkaStreams current = streams;
    HostInfo here = self;
    GroupLease membership = lease;
    if (!isReady() || current == null || here == null || membership == null) {
      throw new UnavailableException("the job is starting or stopping");
    }
    return new MruStore(current, here, membership, preflight.layout(), resources.ownedPartitions());
  }

  /** Why the job died, if it did. */
  public Optional<BotsieveException> failure() {
    KafkaStreams current = streams;
    if (current != null && !closing && current.state().hasStartedOrFinishedShuttingDown()) {
      fault.compareAndSet(null, new BotsieveException("Kafka Streams shut itself down"));
    }
    return Optional.ofNullable(fault.get())
        .map(cause -> new ThreadFailure(cause, stateDirectory).asDeath());
  }

  /** Commits and leaves the group, so that another instance takes over at once. */
  @Override
  public void close() {
    closing = true;
    watchdog.close();
    networks.close();
    robots.close();
    catchUp.interrupt();
    Optional.ofNullable(dnsSharing).ifPresent(Thread::interrupt);
    Optional.ofNullable(resources.classifier().dns()).ifPresent(ReverseDns::close);
    KafkaStreams current = streams;
    if (current == null) {
      resources.wire().close();
      memory.close();
      return;
    }
    // A static member is expected back, and keeps its tasks until its session ends.
    CloseOptions options =
        CloseOptions.timeout(CLOSE_TIMEOUT)
            .withGroupMembershipOperation(
                cluster.properties().keySet().stream()
                        .anyMatch(k -> k.endsWith("group.instance.id"))
                    ? GroupMembershipOperation.REMAIN_IN_GROUP
                    : GroupMembershipOperation.LEAVE_GROUP);
    var closed = CompletableFuture.supplyAsync(() -> current.close(options), ownThread("close"));
    // A thread that waits for the registry cannot end until the wire format lets it go.
    boolean done = within(closed, GRACE);
    resources.wire().close();
    if (done || within(closed, CLOSE_TIMEOUT.minus(GRACE))) {
      memory.close();
    } else {
      LOG.warn("stopped without a last commit; the next start repeats a few seconds of work");
    }
  }

  private static boolean within(CompletableFuture<Boolean> closed, Duration longest) {
    return closed
        .copy()
        .completeOnTimeout(false, longest.toMillis(), TimeUnit.MILLISECONDS)
        .exceptionally(unused -> false)
        .join();
  }

  private StreamThreadExceptionResponse onStreamFailure(KafkaStreams failed, Throwable thrown) {
    ThreadFailure failure = new ThreadFailure(thrown, stateDirectory);
    // Streams can replace only the threads that it lists, not the one that reads the definitions.
    String name = Thread.currentThread().getName();
    boolean replaceable =
        failed.metadataForLocalThreads().stream().anyMatch(each -> each.threadName().equals(name));
    if (!closing && replaceable && recovery.allows(failure)) {
      LOG.warn("{}. Going on from the last commit; no record is lost", failure.reason());
      return StreamThreadExceptionResponse.REPLACE_THREAD;
    }
    fail(thrown);
    return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
  }

  private void fail(Throwable failure) {
    if (!closing) {
      fault.compareAndSet(null, failure);
    }
  }

  private Executor ownThread(String name) {
    return task -> thread(name, task).start();
  }

  /** A daemon thread, whose failure is the job's. */
  private Thread thread(String name, Runnable task) {
    Thread thread = new Thread(task, "botsieve-" + name);
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((unused, failure) -> fail(failure));
    return thread;
  }
}
