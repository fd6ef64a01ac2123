package org.rankstat.cli;

import java.util.List;
import org.rankstat.options.Names;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words picocli's refusals as one message with a way out. */
final class UsageErrors {
  private UsageErrors() {}

  static String message(ParameterException refusal) {
    CommandSpec command = refusal.getCommandLine().getCommandSpec();
    String cause = cause(refusal, command);
    return cause
        + (cause.endsWith(".") || cause.endsWith("?") ? "" : ".")
        + " See '"
        + command.qualifiedName()
        + " --help'.";
  }

  private static String cause(ParameterException refusal, CommandSpec command) {
    if (refusal instanceof OverwrittenOptionException repeated
        && repeated.getOverwritten() instanceof OptionSpec option) {
      return option.longestName() + " is given twice. Keep one.";
    }
    if (refusal instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      return unexpected(unmatched.getUnmatched().get(0), command);
    }
    return String.valueOf(refusal.getMessage());
  }

  private static String unexpected(String argument, CommandSpec command) {
    if (!argument.startsWith("-")
        || argument.length() < 2
        || Character.isDigit(argument.charAt(1))) {
      return "Unexpected argument '"
          + Names.shorten(argument)
          + "'. Join the items of a list with commas, and quote a value that has spaces.";
    }
    String flag = argument.split("=", 2)[0];

    List<String> flags = command.options().stream().map(OptionSpec::longestName).toList();
    return Names.unknown("flag", flag, Names.nearest(flag, flags));
  }
}
