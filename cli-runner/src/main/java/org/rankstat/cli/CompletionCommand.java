package org.rankstat.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.rankstat.catalog.PluginCatalog;
import org.rankstat.options.Option;
import org.rankstat.options.OptionValues;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Prints the script that completes commands, flags and their values. */
final class CompletionCommand extends Subcommand {
  CompletionCommand() {
    super("Print a completion script for bash and zsh.", "rankstat completion [OPTIONS]");
  }

  @Override
  Exit run(OptionValues given, Console console) throws IOException {
    PluginCatalog catalog = PluginCatalog.load(given.get(PLUGINS));
    CommandLine parser = Grammar.whole(command -> offerValues(command, catalog));
    console.out().write(AutoComplete.bash("rankstat", parser));
    return Exit.RESULT;
  }

  private static void offerValues(Subcommand command, PluginCatalog catalog) {
    Map<Option<?>, List<String>> ids =
        Map.of(TEST, catalog.statistics().ids(), METHOD, catalog.methodIds());
    command.flags.forEach(
        (option, arg) -> {
          List<String> values = ids.getOrDefault(option, option.type().candidates());
          if (!values.isEmpty() && arg instanceof OptionSpec flag) {
            command.spec.remove(flag).add(flag.toBuilder().completionCandidates(values).build());
          }
        });
  }
}
