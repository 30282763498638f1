package dev.botsieve.stream.topology;

import dev.botsieve.mru.InvalidUpdateException;
import dev.botsieve.mru.Update.Receipt;
import dev.botsieve.mru.Updates;
import dev.botsieve.schema.MruCommand;
import dev.botsieve.stream.topology.ProcessorOutput.Use;
import dev.botsieve.wire.json.MalformedRecordException;
import dev.botsieve.wire.serde.RecordReader;
import dev.botsieve.wire.serde.WireFormat;
import io.micrometer.core.instrument.Counter;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;

/** Reads MRU commands. They are always repartitioned, so their producer may use any partitioner. */
final class CommandProcessor extends ContextualProcessor<byte[], byte[], byte[], ProcessorOutput> {
  private final RecordReader<MruCommand> reader;
  private final Rejections rejections;
  private final Counter rejected;

  CommandProcessor(InstanceResources resources, TopicLayout layout) {
    reader = resources.wire().reader(MruCommand.class);
    rejections = new Rejections(resources.topics().rejectedMruCommands(), layout);
    rejected =
        Counter.builder("botsieve.mru.commands.rejected")
            .description("MRU commands sent to their rejected topic")
            .register(resources.meters());
  }

  @Override
  public void process(Record<byte[], byte[]> record) {
    RecordMetadata place = context().recordMetadata().orElseThrow();
    Updates.Keyed keyed;
    try {
      keyed =
          Updates.of(
              reader.read(
                  place.topic(),
                  place.partition(),
                  place.offset(),
                  record.headers(),
                  RequestDecoder.value(record)),
              WireFormat.keyText(record.headers(), record.key()),
              RequestDecoder.time(record),
              new Receipt(place.partition(), place.offset()));
    } catch (MalformedRecordException | InvalidUpdateException e) {
      context().forward(rejections.of(context(), record, String.valueOf(e.getMessage())));
      rejected.increment();
      return;
    }
    ProcessorOutput use = new Use(keyed.update());
    context().forward(new Record<>(keyed.key(), use, context().currentSystemTimeMs()));
  }
}
