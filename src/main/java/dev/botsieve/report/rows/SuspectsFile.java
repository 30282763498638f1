package dev.botsieve.report.rows;

import dev.botsieve.BotsieveException;
import dev.botsieve.base.text.FileFaults;
import dev.botsieve.base.text.Printable;
import dev.botsieve.schema.Suspect;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The file that {@code --suspects} names, or nowhere. A suspect is in it as soon as it is found.
 */
public final class SuspectsFile implements AutoCloseable {
  private final @Nullable Path path;
  private final OutputStream out;
  private final JsonLines lines;

  public SuspectsFile(@Nullable Path path) {
    this.path = path;
    try {
      out = path == null ? OutputStream.nullOutputStream() : Files.newOutputStream(path);
      lines = new JsonLines(out);
    } catch (IOException e) {
      throw failed(e);
    }
  }

  public void add(Suspect suspect) {
    if (path == null) {
      return;
    }
    try {
      lines.write(suspect);
      lines.flush();
    } catch (IOException e) {
      throw failed(e);
    }
  }

  @Override
  public void close() {
    try {
      out.close();
    } catch (IOException e) {
      throw failed(e);
    }
  }

  private BotsieveException failed(IOException e) {
    return new BotsieveException(
        "cannot write " + Printable.of(String.valueOf(path)) + ": " + FileFaults.reason(e), e);
  }
}
