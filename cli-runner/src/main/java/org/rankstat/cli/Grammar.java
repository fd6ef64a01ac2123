package org.rankstat.cli;

import java.util.List;
import java.util.function.Consumer;
import org.rankstat.api.InputException;
import org.rankstat.options.Names;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands that there are. */
final class Grammar {
  static final int HELP_WIDTH = 100;

  private static final List<String> COMMANDS =
      List.of("test", "dist", "table", "run", "report", "plugins", "completion");

  private Grammar() {}

  static Subcommand command(String name) {
    return switch (name) {
      case "test" -> new TestCommand();
      case "dist" -> new DistCommand();
      case "table" -> new TableCommand();
      case "run" -> new RunCommand();
      case "report" -> new ReportCommand();
      case "plugins" -> new PluginsCommand();
      case "completion" -> new CompletionCommand();
      default -> throw new InputException(Names.unknown("command", name, COMMANDS));
    };
  }

  /** All commands together, for the general help and for completion. */
  static CommandLine whole(Consumer<Subcommand> preparation) {
    CommandSpec root = CommandSpec.create().name("rankstat");
    root.usageMessage()
        .description("Rank tests with exact p-values, ties included.")
        .customSynopsis("rankstat COMMAND [OPTIONS]")
        .width(HELP_WIDTH)
        .footer(
            "",
            "Try: rankstat test examples/data/tooth-growth.csv --value len --group supp",
            "'rankstat COMMAND --help' lists the flags of a command.");
    root.addOption(OptionSpec.builder("-h", "--help").description("Show this help.").build());
    root.addOption(OptionSpec.builder("-V", "--version").description("Show the version.").build());
    for (String name : COMMANDS) {
      Subcommand command = command(name);
      preparation.accept(command);
      root.addSubcommand(name, command.spec);
    }
    return new CommandLine(root);
  }
}
