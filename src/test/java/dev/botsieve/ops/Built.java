package dev.botsieve.ops;

import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.programs.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What an earlier {@code mvn package} left in {@code target}. */
public final class Built {
  public static final String VERSION = System.getProperty("botsieve.version");
  public static final String NAME = "botsieve-" + VERSION;

  private Built() {}

  public static Path file(String extension) {
    Path file = Path.of("target", NAME + extension).toAbsolutePath();
    assertThat(file).as("run mvn package first").isRegularFile();
    return file;
  }

  /** Unpacks the archive into a new directory, and returns the package's root. */
  public static Path unpack(Path directory) throws IOException {
    Program.run(Files.createDirectories(directory), "tar", "-xzf", file(".tar.gz"));
    return directory.resolve(NAME);
  }
}
