package dev.botsieve.programs;

import java.util.Arrays;

/** Runs the main class that its first argument names, and halts when its parent process ends. */
final class Tether {
  private Tether() {}

  public static void main(String[] args) throws ReflectiveOperationException {
    ProcessHandle parent = ProcessHandle.current().parent().orElseThrow();
    parent.onExit().thenRun(() -> Runtime.getRuntime().halt(1));
    var main = Class.forName(args[0]).getMethod("main", String[].class);
    main.setAccessible(true);
    main.invoke(null, (Object) Arrays.copyOfRange(args, 1, args.length));
  }
}
