package org.rankstat.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Declares a command's flags to picocli, in the order of its help. Picocli's annotations would read
 * better, but reflecting on them takes longer than all the rest of a small test.
 */
final class Flags {
  private final CommandSpec command;

  Flags(CommandSpec command) {
    this.command = command;
  }

  <T> Flag<T> of(String name, String label, Flag.Reading<T> reading, String help) {
    return add(OptionSpec.builder(name).type(String.class).paramLabel(label), reading, help);
  }

  Flag<String> text(String name, String label, String help) {
    return of(name, label, Readings::text, help);
  }

  /** A flag that may be repeated. */
  <T> Flag<T> many(String name, String label, Flag.Reading<T> reading, String help) {
    return add(
        OptionSpec.builder(name).type(List.class).auxiliaryTypes(String.class).paramLabel(label),
        reading,
        help);
  }

  /** A flag without a value. */
  Flag<String> toggle(String name, String help) {
    return add(OptionSpec.builder(name).type(boolean.class).arity("0"), Readings::text, help);
  }

  /** The one argument that is not a flag. */
  Flag<Path> file(String label, String help) {
    PositionalParamSpec argument =
        PositionalParamSpec.builder()
            .index("0")
            .arity("0..1")
            .type(String.class)
            .paramLabel(label)
            .hideParamSyntax(true)
            .description(help)
            .build();
    command.addPositional(argument);
    return new Flag<>(label, argument, Readings::path);
  }

  Flag<String> test() {
    return text("--test", "ID", "wmw (default), ansari-bradley, or another of 'rankstat plugins'.");
  }

  Flag<String> method() {
    return text(
        "--method", "METHOD", "auto (default), exact, or an approximation: edgeworth:order=2.");
  }

  Flag<String> scale() {
    return text("--scale", "SCALE", "For wmw: u (default), w (2U) or rank-sum.");
  }

  Flag<Format> format() {
    return of("--format", "FORMAT", Readings::format, "text (default), json or csv.");
  }

  private <T> Flag<T> add(OptionSpec.Builder builder, Flag.Reading<T> reading, String help) {
    OptionSpec option = builder.description(help).build();
    command.addOption(option);
    return new Flag<>(option.longestName(), option, reading);
  }
}
