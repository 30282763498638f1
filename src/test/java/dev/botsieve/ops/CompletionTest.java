package dev.botsieve.ops;

import static org.assertj.core.api.Assertions.assertThat;

import dev.botsieve.cli.Cli;
import dev.botsieve.programs.Program;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Types into a real shell on a terminal, presses Tab, and sees which words the command gets. */
@Tag("external")
class CompletionTest {
  /** Zsh's zpty is the terminal. Keys are sent once the prompt shows that the editor reads them. */
  private static final String TYPIST =
      """
      zmodload zsh/zpty
      export HOME=$PWD TERM=dumb
      zpty shell $1
      zpty -w shell 'botsieve() { echo "$*" >got; exit; }; source ./script; PS1=ready$((1+1))'
      zpty -r shell seen '*ready2*'
      zpty -w shell "botsieve $2"
      while zpty -r shell seen; do print -r -- $seen; done
      cat got
      """;

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({"bash, bash --norc", "zsh, zsh -f"})
  void tabCompletesCommandsOptionsValuesAndFiles(String shell, String command) throws Exception {
    Files.writeString(directory.resolve("script"), Cli.run("completion", shell).out());
    Files.createFile(directory.resolve("access.log"));

    assertThat(type(command, "defi\timp\t--dry\t")).endsWith("\ndefinitions import --dry-run\n");
    assertThat(type(command, "class\t--outp\tjs\tacc\t"))
        .endsWith("\nclassify --output jsonl access.log\n");
  }

  private String type(String shell, String keys) throws Exception {
    Files.deleteIfExists(directory.resolve("got"));
    return Program.run(directory, "timeout", "120", "zsh", "-fc", TYPIST, "typist", shell, keys);
  }
}
