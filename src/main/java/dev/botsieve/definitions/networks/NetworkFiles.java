package dev.botsieve.definitions.networks;

import dev.botsieve.classify.network.HostingList;
import dev.botsieve.classify.network.NetworkTable;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;

/** Reads tables and hosting lists, whose form is told by their content. */
final class NetworkFiles {
  private static final int SAMPLE = 64;

  private NetworkFiles() {}

  static NetworkTable table(InputStream in, Consumer<String> warnings) throws IOException {
    InputStream content = new BufferedInputStream(in);
    content.mark(SAMPLE);
    boolean binary = MmdbTable.startsLikeOne(content.readNBytes(SAMPLE));
    content.reset();
    return binary ? MmdbTable.read(content) : TextTable.read(content, warnings);
  }

  static HostingList hostingList(InputStream in, Consumer<String> warnings) throws IOException {
    return TextHostingList.read(in, warnings);
  }
}
