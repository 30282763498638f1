package dev.botsieve.ops.containers;

import com.sun.net.httpserver.HttpServer;
import dev.botsieve.kafka.embedded.EmbeddedRegistry;
import dev.botsieve.kafka.embedded.RegistryCalls;
import dev.botsieve.wire.serde.FrontServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kafka.Kafka;

/**
 * In one JVM: Kafka, on the file that its image's own set-up has written, and our registry in the
 * place of Confluent's.
 */
final class ComposeServers {
  private ComposeServers() {}

  public static void main(String[] args) throws IOException {
    Path directory = Path.of(args[0]);
    var registry = EmbeddedRegistry.start(Files.createDirectory(directory.resolve("registry")), 0);
    // Ours answers only to localhost, so a gateway has the service's name.
    var unused =
        new FrontServer(
            HttpServer.create(), new RegistryCalls(registry.url()), Integer.parseInt(args[1]), "");
    Kafka.main(new String[] {directory.resolve("server.properties").toString()});
  }
}
