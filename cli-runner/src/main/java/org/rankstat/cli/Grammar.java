package org.rankstat.cli;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.rankstat.api.InputException;
import org.rankstat.runtime.internal.analysis.Words;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.TypeConversionException;

/** The commands, and how their flags are read. */
@Command(
    name = "rankstat",
    description = "Two-sample rank tests with exact p-values, ties included.",
    mixinStandardHelpOptions = true,
    versionProvider = Grammar.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    usageHelpWidth = 100,
    footer = {
      "",
      "Try: rankstat test examples/data/tooth-growth.csv --value len --group supp",
      "'rankstat COMMAND --help' lists the flags of a command."
    })
final class Grammar {
  static final List<String> COMMANDS = List.of("test", "dist", "table", "plugins", "completion");

  private Grammar() {}

  /** A parser of these commands. Each one that it holds takes time to set up. */
  static CommandLine parser(List<String> commands) {
    CommandLine parser = new CommandLine(new Grammar());
    for (String name : commands) {
      parser.addSubcommand(command(name));
    }
    return parser
        .setExpandAtFiles(false)
        .registerConverter(Double.class, Grammar::decimal)
        .registerConverter(Integer.class, text -> (int) whole(text, Integer.MAX_VALUE))
        .registerConverter(Long.class, text -> whole(text, Long.MAX_VALUE))
        .registerConverter(Path.class, Grammar::path)
        .registerConverter(Format.class, Grammar::format);
  }

  private static Subcommand command(String name) {
    return switch (name) {
      case "test" -> new TestCommand();
      case "dist" -> new DistCommand();
      case "table" -> new TableCommand();
      case "plugins" -> new PluginsCommand();
      case "completion" -> new CompletionCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** Stricter than Java's own reading, which takes 1d, 0x1p3 and NaN. */
  private static double decimal(String text) {
    try {
      double value = new BigDecimal(text.strip().replace('−', '-')).doubleValue();
      if (Double.isInfinite(value)) {
        throw new TypeConversionException("'" + text + "' is too large");
      }
      return value;
    } catch (NumberFormatException e) {
      throw new TypeConversionException("'" + text + "' is not a number such as 0.05 or 1e-3");
    }
  }

  private static long whole(String text, long limit) {
    double value = decimal(text);
    if (value != Math.rint(value)) {
      throw new TypeConversionException("'" + text + "' is not a whole number");
    }
    if (Math.abs(value) >= (double) limit) {
      throw new TypeConversionException("'" + text + "' is too large");
    }
    return (long) value;
  }

  private static Path path(String text) {
    try {
      if (!text.isEmpty()) {
        return Path.of(text);
      }
    } catch (InvalidPathException e) {
      throw new TypeConversionException("'" + text + "' is not a path: " + e.getReason());
    }
    throw new TypeConversionException("the path is empty");
  }

  private static Format format(String text) {
    try {
      return Words.parse(Format.class, text, "it");
    } catch (InputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  /** The version in the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Grammar.class.getPackage().getImplementationVersion();
      return new String[] {"rankstat " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}
