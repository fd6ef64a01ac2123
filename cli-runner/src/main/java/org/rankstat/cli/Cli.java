package org.rankstat.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.rankstat.api.InputException;
import org.rankstat.core.OutOfReachException;
import org.rankstat.runtime.internal.plugins.Names;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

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
    if (args.length > 0 && args[0].equals("help")) {
      return dispatch(args.length > 1 ? new String[] {args[1], "--help"} : new String[] {"--help"});
    }
    boolean named = args.length > 0 && !args[0].startsWith("-");
    if (named && !Grammar.COMMANDS.contains(args[0])) {
      throw new InputException(Names.unknown("command", args[0], Grammar.COMMANDS));
    }
    CommandLine parser = Grammar.parser(named ? List.of(args[0]) : Grammar.COMMANDS);
    ParseResult parsed = parser.parseArgs(args);
    for (CommandLine command : parsed.asCommandLineList()) {
      if (command.isUsageHelpRequested()) {
        console.lines(command.getUsageMessage(Ansi.OFF));
        return Exit.RESULT;
      }
    }
    if (parser.isVersionHelpRequested()) {
      console.line(parser.getCommandSpec().version()[0]);
      return Exit.RESULT;
    }
    if (!parsed.hasSubcommand()) {
      console.error("Name a command.\n\n" + parser.getUsageMessage(Ansi.OFF).stripTrailing());
      return Exit.BAD_INPUT;
    }
    return ((Subcommand) parsed.subcommand().commandSpec().userObject()).run(console);
  }

  private Exit explain(Throwable thrown) {
    // Workers and libraries wrap what is thrown inside them.
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof StandardOutput.ClosedPipeException) {
        return Exit.RESULT;
      } else if (cause instanceof OutOfMemoryError) {
        return fail(Exit.BAD_INPUT, outOfMemory());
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
