package org.rankstat.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import org.rankstat.api.InputException;
import org.rankstat.catalog.PluginFaults;
import org.rankstat.core.OutOfReachException;
import org.rankstat.options.Names;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;

/** Runs a command line, and turns each way that it can fail into a message and a status. */
final class Cli {
  private final Console console;

  Cli(Console console) {
    this.console = console;
  }

  /** The exit status. */
  int run(String... args) {
    try {
      Exit exit = dispatch(args);
      console.out().flush();
      return exit.code;
    } catch (IOException | RuntimeException | Error thrown) {
      return explain(thrown).code;
    }
  }

  private Exit dispatch(String[] args) throws IOException {
    if (args.length == 0) {
      return fail(Exit.BAD_INPUT, "Name a command.\n\n" + generalHelp().stripTrailing());
    }
    String[] rest = Arrays.copyOfRange(args, 1, args.length);
    switch (args[0]) {
      case "help", "--help", "-h" -> {
        if (rest.length > 0) {
          return execute(rest[0], "--help");
        }
        console.lines(generalHelp());
      }
      case "--version", "-V" -> console.line("rankstat " + version());
      default -> {
        return execute(args[0], rest);
      }
    }
    return Exit.RESULT;
  }

  private Exit execute(String name, String... args) throws IOException {
    if (name.startsWith("-")) {
      throw new InputException(
          "Start with a command, and put "
              + Names.shorten(name)
              + " after it. See 'rankstat --help'.");
    }
    Subcommand command = Grammar.command(name);
    CommandLine parser =
        new CommandLine(command.spec.name("rankstat " + name)).setExpandAtFiles(false);
    if (!List.of(args).contains("--")) {
      // Picocli would take the value in --missing=-- for the end of the flags.
      parser.setEndOfOptionsDelimiter("\0");
    }
    if (parser.parseArgs(args).isUsageHelpRequested()) {
      console.lines(parser.setSeparator(" ").getUsageMessage(Ansi.OFF));
      return Exit.RESULT;
    }
    return command.run(command.given(), console);
  }

  private static String generalHelp() {
    return Grammar.whole(command -> {}).getUsageMessage(Ansi.OFF);
  }

  private static String version() {
    String inManifest = Cli.class.getPackage().getImplementationVersion();
    return inManifest == null ? "(unpackaged)" : inManifest;
  }

  private Exit explain(Throwable thrown) {
    // Workers and libraries wrap what is thrown inside them.
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof StandardOutput.ClosedPipeException) {
        return Exit.RESULT;
      } else if (cause instanceof OutOfMemoryError) {
        return fail(Exit.BAD_INPUT, outOfMemory());
      } else if (!(thrown instanceof InputException)
          && PluginFaults.whileRunning(cause).isPresent()) {
        return fail(Exit.BAD_INPUT, PluginFaults.whileRunning(cause).get());
      }
    }
    if (thrown instanceof ParameterException badUsage) {
      return fail(Exit.BAD_INPUT, UsageErrors.message(badUsage));
    } else if (thrown instanceof InputException) {
      return fail(Exit.BAD_INPUT, String.valueOf(thrown.getMessage()));
    } else if (thrown instanceof OutOfReachException) {
      return fail(Exit.OUT_OF_REACH, String.valueOf(thrown.getMessage()));
    } else if (thrown instanceof IOException) {
      return fail(Exit.BAD_INPUT, cannotWrite(thrown));
    }
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    return fail(
        Exit.DEFECT,
        "This is a defect in rankstat or in a plugin. Please report it with the command and these"
            + " lines.\n"
            + trace.toString().replace("\r", "").stripTrailing());
  }

  private Exit fail(Exit exit, String message) {
    console.error(message);
    return exit;
  }

  private static String outOfMemory() {
    long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
    return "Out of memory: this work needs more than the "
        + mebibytes
        + " MiB that Java may use. Allow more, as with JAVA_OPTS=-Xmx"
        + (2 * mebibytes / 1024 + 1)
        + "g, or ask for less at once.";
  }

  private static String cannotWrite(Throwable failure) {
    return "Cannot write the results to standard output: "
        + failure.getMessage()
        + ". Send them somewhere else.";
  }
}
