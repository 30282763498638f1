package dev.botsieve.benchmark;

import dev.botsieve.base.settings.Settings;
import dev.botsieve.kafka.cluster.Cluster;
import dev.botsieve.stream.job.JobSettings;
import dev.botsieve.stream.job.StreamsProperties;
import java.util.List;
import java.util.Properties;
import java.util.function.BiFunction;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Produced;

/** The ceiling: Kafka Streams copying bytes, with Botsieve's settings. */
public final class CopyJob {
  private CopyJob() {}

  public static void main(String[] args) {
    Settings settings = Stage.settings(List.of(args));
    Cluster cluster = new Cluster(settings);
    StreamsBuilder builder = new StreamsBuilder();
    builder.stream(
            cluster.topics().requests(), Consumed.with(Serdes.ByteArray(), Serdes.ByteArray()))
        .to(cluster.topics().classified(), Produced.with(Serdes.ByteArray(), Serdes.ByteArray()));
    start(builder, settings);
  }

  static void start(StreamsBuilder builder, Settings settings) {
    start(builder, settings, KafkaStreams::new);
  }

  static void start(
      StreamsBuilder builder,
      Settings settings,
      BiFunction<Topology, Properties, KafkaStreams> maker) {
    Properties properties = StreamsProperties.of(settings, new Cluster(settings));
    properties.put("state.dir", settings.get(JobSettings.DATA_DIR).toString());
    KafkaStreams streams = maker.apply(builder.build(), properties);
    Runtime.getRuntime().addShutdownHook(new Thread(streams::close));
    streams.start();
  }
}
