package org.rankstat.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rankstat.runtime.internal.plugins.PluginCatalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command has. Picocli fills in the fields. */
@Command(sortOptions = false, sortSynopsis = false, abbreviateSynopsis = true, usageHelpWidth = 100)
abstract class Subcommand {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      order = 100,
      description = "A folder of plugin jars. Loading a jar runs its code. May be repeated.")
  List<Path> pluginFolders = new ArrayList<>();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 101,
      description = "Show this help.")
  boolean help;

  /** Does the work. An {@link IOException} is a failure to write the results. */
  abstract Exit run(Console console) throws IOException;

  PluginCatalog catalog() {
    return PluginCatalog.load(pluginFolders);
  }
}
