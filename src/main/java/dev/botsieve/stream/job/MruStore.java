package dev.botsieve.stream.job;

import dev.botsieve.base.store.ByteLookup;
import dev.botsieve.stream.topology.OwnedPartitions;
import dev.botsieve.stream.topology.OwnedPartitions.Ownership;
import dev.botsieve.stream.topology.OwnedPartitions.Progress;
import dev.botsieve.stream.topology.SieveTopology;
import dev.botsieve.stream.topology.TopicLayout;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.KeyQueryMetadata;
import org.apache.kafka.streams.StoreQueryParameters;
import org.apache.kafka.streams.errors.InvalidStateStoreException;
import org.apache.kafka.streams.processor.StreamPartitioner;
import org.apache.kafka.streams.state.HostInfo;
import org.apache.kafka.streams.state.QueryableStoreTypes;
import org.apache.kafka.streams.state.ReadOnlyKeyValueStore;

/** Finds the instances that hold a partition of the MRU store, and reads those held here. */
public final class MruStore {
  /** An instance, by the address of its HTTP API. */
  public record Holder(String host, int port, boolean isSelf, boolean isStandby) {}

  /** A stale value may lack changes that an earlier answer had. */
  public record Reading<T>(T value, boolean stale) {}

  private final KafkaStreams streams;
  private final HostInfo self;
  private final GroupLease lease;
  private final TopicLayout layout;
  private final OwnedPartitions ownedPartitions;

  MruStore(
      KafkaStreams streams,
      HostInfo self,
      GroupLease lease,
      TopicLayout layout,
      OwnedPartitions ownedPartitions) {
    this.streams = streams;
    this.self = self;
    this.lease = lease;
    this.layout = layout;
    this.ownedPartitions = ownedPartitions;
  }

  public int partitions() {
    return layout.userPartitions();
  }

  public int partitionOf(byte[] user) {
    return layout.partitionOf(user);
  }

  /**
   * The owner of the partition, and then its standbys.
   *
   * @throws UnavailableException if the group has not said yet
   */
  @SuppressWarnings("removal") // The one method that a partitioner must have is deprecated.
  public List<Holder> holders(int partition) {
    StreamPartitioner<Integer, Object> direct =
        (topic, key, value, count) -> Optional.of(Set.of(key));
    KeyQueryMetadata found;
    try {
      found = streams.queryMetadataForKey(SieveTopology.MRU_STORE, partition, direct);
    } catch (InvalidStateStoreException | IllegalStateException e) {
      throw rebalancing();
    }
    if (found == null || found.activeHost().equals(HostInfo.unavailable())) {
      throw rebalancing();
    }
    return Stream.concat(
            Stream.of(holder(found.activeHost(), false)),
            found.standbyHosts().stream().map(host -> holder(host, true)))
        .toList();
  }

  /**
   * Reads one partition. Without naming it, one that has moved away would read as empty.
   *
   * @param standby whether a copy that may be behind will do
   * @throws UnavailableException if the partition is not here, or not ready
   */
  public <T> Reading<T> read(int partition, boolean standby, Function<ByteLookup, T> query) {
    Ownership ownership = ownedPartitions.of(partition);
    boolean current = ownership != null && ownership.progress() == Progress.CURRENT;
    T value =
        lookUp(
            partition,
            standby,
            stored -> query.apply(ownership == null ? stored : ownership.cache().over(stored)));
    // Streams also lets a store be read that it is rebuilding after a failed commit.
    boolean owned = ownership != null && ownership.equals(ownedPartitions.of(partition));
    if (!owned && !standby) {
      throw rebalancing();
    }
    return new Reading<>(value, !(owned && current && lease.holds()));
  }

  private <T> T lookUp(int partition, boolean standby, Function<ByteLookup, T> query) {
    StoreQueryParameters<ReadOnlyKeyValueStore<byte[], byte[]>> parameters =
        StoreQueryParameters.fromNameAndType(
                SieveTopology.MRU_STORE, QueryableStoreTypes.<byte[], byte[]>keyValueStore())
            .withPartition(partition);
    try {
      return query.apply(streams.store(standby ? parameters.enableStaleStores() : parameters)::get);
    } catch (InvalidStateStoreException | IllegalStateException e) {
      throw rebalancing();
    }
  }

  private Holder holder(HostInfo host, boolean standby) {
    return new Holder(host.host(), host.port(), host.equals(self), standby);
  }

  private static UnavailableException rebalancing() {
    return new UnavailableException("the instances are sharing out the work anew");
  }
}
