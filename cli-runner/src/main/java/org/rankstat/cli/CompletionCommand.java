package org.rankstat.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.rankstat.analysis.TestSettings;
import org.rankstat.api.Alternative;
import org.rankstat.api.Plugin;
import org.rankstat.api.TieRule;
import org.rankstat.catalog.PluginCatalog;
import org.rankstat.core.TwoSidedRule;
import org.rankstat.options.Words;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Prints the script that completes commands, flags and their values. */
final class CompletionCommand extends Subcommand {
  CompletionCommand() {
    super("Print a completion script for bash and zsh.", "rankstat completion [OPTIONS]");
  }

  @Override
  Exit run(Console console) throws IOException {
    Map<String, List<String>> values = values(catalog());
    CommandLine parser = Grammar.whole();
    for (CommandLine command : parser.getSubcommands().values()) {
      CommandSpec spec = command.getCommandSpec();
      for (OptionSpec flag : List.copyOf(spec.options())) {
        List<String> candidates = values.get(flag.longestName());
        if (candidates != null) {
          spec.remove(flag).addOption(flag.toBuilder().completionCandidates(candidates).build());
        }
      }
    }
    console.out().write(AutoComplete.bash("rankstat", parser));
    return Exit.RESULT;
  }

  private static Map<String, List<String>> values(PluginCatalog catalog) {
    List<String> methods = new ArrayList<>(List.of("auto", "exact"));
    catalog.approximations().all().forEach(approximation -> methods.add(approximation.id()));
    return Map.of(
        "--test", catalog.statistics().all().stream().map(Plugin::id).toList(),
        "--method", methods,
        "--alternative", words(Alternative.values()),
        "--two-sided", words(TwoSidedRule.values()),
        "--ties", words(TieRule.values()),
        "--adjust", words(TestSettings.Adjust.values()),
        "--format", words(Format.values()),
        "--center", List.of("median"),
        "--decimal", List.of("point", "comma"),
        "--delimiter", List.of("comma", "semicolon", "tab", "space"));
  }

  private static List<String> words(Enum<?>[] constants) {
    return Arrays.stream(constants).map(Words::of).toList();
  }
}
