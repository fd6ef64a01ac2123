package org.rankstat.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.Locale;

/** Starts the command in a process of its own. */
public final class Main {
  private Main() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] args) {
    prepareProcess();
    // The start script knows whether standard error is a terminal; Java knows only of the others.
    boolean terminal = Boolean.getBoolean("rankstat.terminal");
    Console console =
        new Console(
            System.in,
            new StandardOutput(new FileOutputStream(FileDescriptor.out)),
            System.err,
            terminal);
    // Whatever a plugin prints must not end up among the results.
    System.setOut(System.err);
    System.exit(new Cli(console).run(args));
  }

  static void prepareProcess() {
    Locale.setDefault(Locale.ROOT);
    // Each of these spares start-up time: converters that no flag uses, and generated classes.
    System.setProperty("picocli.converters.excludes", "java.*");
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
  }
}
