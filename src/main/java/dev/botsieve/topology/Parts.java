package dev.botsieve.topology;

import dev.botsieve.cluster.Topics;
import dev.botsieve.recognition.Classifier;
import dev.botsieve.serde.WireFormat;
import dev.botsieve.settings.Settings;
import io.micrometer.core.instrument.MeterRegistry;

/** What all the processors of one instance share. Each part is thread-safe. */
public record Parts(
    Settings settings,
    Topics topics,
    WireFormat wire,
    LiveDefinitions definitions,
    Classifier classifier,
    MeterRegistry meters,
    Tenures tenures) {}
