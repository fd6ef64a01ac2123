package org.rankstat.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.rankstat.catalog.PluginCatalog;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What every command has. An instance serves one command line. */
abstract class Subcommand {
  static final String DEFAULT_TEST = "wmw";
  static final String DEFAULT_METHOD = "auto";

  final CommandSpec spec = CommandSpec.create();
  final Flags flags = new Flags(spec);
  private final Flag<Path> plugins;

  Subcommand(String description, String... synopsis) {
    spec.usageMessage()
        .description(description)
        .customSynopsis(synopsis)
        .sortOptions(false)
        .width(Grammar.HELP_WIDTH);
    plugins =
        flags.many(
            "--plugins",
            "DIR",
            Readings::path,
            "A folder of plugin jars. Loading one runs its code.");
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
  }

  /** Does the work. An {@link IOException} is a failure to write the results. */
  abstract Exit run(Console console) throws IOException;

  List<Path> pluginFolders() {
    return plugins.all();
  }

  PluginCatalog catalog() {
    return PluginCatalog.load(pluginFolders());
  }
}
