package org.rankstat.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.InputException;
import picocli.CommandLine.Model.ArgSpec;

/** One flag or argument of a command. Its value is there once the command line is parsed. */
final class Flag<T> {
  private final String name;
  private final ArgSpec spec;
  private final Reading<T> reading;

  /** Turns what was typed into a value, or throws an {@link InputException} that names the flag. */
  @FunctionalInterface
  interface Reading<T> {
    T read(String text, String flag);
  }

  Flag(String name, ArgSpec spec, Reading<T> reading) {
    this.name = name;
    this.spec = spec;
    this.reading = reading;
  }

  /** The value, or null if the flag was not given. */
  @Nullable T get() {
    return given() ? reading.read(spec.stringValues().get(0), name) : null;
  }

  T or(T usual) {
    return Objects.requireNonNullElse(get(), usual);
  }

  T required() {
    T value = get();
    if (value == null) {
      throw new InputException(
          name + " is missing. See '" + spec.command().qualifiedName() + " --help'.");
    }
    return value;
  }

  /** The values of a flag that may be repeated. */
  List<T> all() {
    List<T> values = new ArrayList<>();
    for (String text : spec.stringValues()) {
      values.add(reading.read(text, name));
    }
    return values;
  }

  boolean given() {
    return !spec.stringValues().isEmpty();
  }
}
