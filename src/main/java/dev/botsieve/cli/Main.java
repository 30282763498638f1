package dev.botsieve.cli;

import dev.botsieve.BotsieveException;
import dev.botsieve.base.settings.ConfigFile;
import dev.botsieve.base.settings.Environment;
import dev.botsieve.base.settings.SettingException;
import dev.botsieve.base.settings.Settings;
import dev.botsieve.base.terminal.StopRequest;
import dev.botsieve.base.terminal.Terminal;
import dev.botsieve.base.text.Printable;
import dev.botsieve.classify.bots.Catalogue;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code botsieve} command: the options that all commands share, and how they end. */
@Command(
    name = "botsieve",
    description = "Tells which web requests come from bots, which bots, and if they are genuine.",
    footer = "%nExample:%n  botsieve demo",
    versionProvider = Main.Version.class)
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          DemoCommand.class,
          RunCommand.class,
          ClassifyCommand.class,
          ExplainCommand.class,
          PublishCommand.class,
          TailCommand.class,
          ReplayCommand.class,
          RewindCommand.class,
          DefinitionsCommand.class,
          PolicyCommand.class,
          MruCommands.class,
          TopicsCommand.class,
          CompletionCommand.class);

  private static final int OUTPUT_BUFFER = 1 << 16;

  private final Terminal terminal;
  private final List<String> assignments = new ArrayList<>();

  @Option(
      names = "--config",
      paramLabel = "FILE",
      scope = ScopeType.INHERIT,
      description = "Settings in YAML.")
  @Nullable Path config;

  @Option(
      names = "--verbose",
      scope = ScopeType.INHERIT,
      description = "Show Kafka's log, and stack traces.")
  boolean verbose;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String number = Main.class.getPackage().getImplementationVersion();
      return new String[] {"botsieve " + Objects.requireNonNullElse(number, "(not packaged)")};
    }
  }

  Main(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Called with a growing list, which starts anew after each command's name. */
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      scope = ScopeType.INHERIT,
      description = "One setting; see docs/reference/configuration.md. Repeatable.")
  void assign(@Nullable List<String> soFar) {
    if (soFar != null && !soFar.isEmpty()) {
      assignments.add(soFar.get(soFar.size() - 1));
    }
  }

  public static void main(String[] args) {
    if (isClassify(args) && !List.of(args).contains("--no-builtin")) {
      // It takes as long as all the rest of the start, and a core is idle.
      Thread loader = new Thread(Catalogue::definitions, "catalogue");
      loader.setDaemon(true);
      loader.start();
    }
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    StandardErrorLog.configure(err, List.of(args).contains("--verbose"));
    Terminal terminal =
        new Terminal(
            System.in,
            new BufferedOutputStream(new StandardOutput(), OUTPUT_BUFFER),
            err,
            System.getenv(),
            // Java cannot tell whether standard error is a terminal, so the launcher says.
            Boolean.getBoolean("botsieve.terminal"),
            new StopRequest(ProcessSignals::connect));
    System.exit(new Main(terminal).execute(args));
  }

  /** Runs a command line, and returns its exit code. */
  int execute(String... args) {
    try {
      return commandLine(neededFor(args))
          .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
          .setErr(new PrintWriter(terminal.err(), true, StandardCharsets.UTF_8))
          .setParameterExceptionHandler((e, unused) -> wrongCall(e))
          .setExecutionExceptionHandler((e, command, parsed) -> failed(e))
          .execute(args);
    } catch (OutOfMemoryError e) {
      return failed(
          new BotsieveException("out of memory; allow more, such as with JAVA_OPTS=-Xmx2g", e));
    }
  }

  /** The grammar of all commands. */
  CommandLine commandLine() {
    return commandLine(COMMANDS);
  }

  private CommandLine commandLine(List<Class<?>> commands) {
    CommandLine root = new CommandLine(this);
    commands.forEach(root::addSubcommand);
    return root.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
  }

  /**
   * Reading the options of every command would be a fifth of the time that classify takes to start.
   */
  private static List<Class<?>> neededFor(String... args) {
    return isClassify(args) ? List.of(ClassifyCommand.class) : COMMANDS;
  }

  private static boolean isClassify(String... args) {
    return args.length > 0 && args[0].equals("classify");
  }

  Terminal terminal() {
    return terminal;
  }

  /** The defaults, under the file, under the environment, under {@code --set}. */
  Settings settings() {
    Settings settings = AllSettings.defaults();
    if (config != null) {
      settings = ConfigFile.apply(config, settings);
    }
    settings = Environment.apply(terminal.environment(), settings);
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      if (equals < 0) {
        throw new SettingException("--set takes KEY=VALUE, such as --set mru.length=8");
      }
      settings = settings.with(assignment.substring(0, equals), assignment.substring(equals + 1));
    }
    return settings;
  }

  private int wrongCall(ParameterException fault) {
    CommandLine command = fault.getCommandLine();
    if (String.valueOf(fault.getMessage()).startsWith("Missing required subcommand")) {
      command.usage(command.getErr());
    } else {
      terminal.note("botsieve: " + Printable.of(String.valueOf(fault.getMessage())));
      UnmatchedArgumentException.printSuggestions(fault, command.getErr());
      terminal.note("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return ExitCode.USAGE;
  }

  private int failed(Exception failure) {
    if (failure instanceof StandardOutput.ReaderLeft) {
      return ExitCode.OK;
    }
    try {
      terminal.flush();
    } catch (RuntimeException alsoFailed) {
      failure.addSuppressed(alsoFailed);
    }
    terminal.note(
        "botsieve: "
            + (failure instanceof BotsieveException
                ? failure.getMessage()
                : "unexpected " + Printable.of(failure.toString()) + "; --verbose shows where"));
    if (verbose) {
      failure.printStackTrace(terminal.err());
    }
    return failure instanceof SettingException ? ExitCode.USAGE : ExitCode.SOFTWARE;
  }
}
