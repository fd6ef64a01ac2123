package org.rankstat.analysis;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The options of one analysis, but for its test and method, as the user wrote them: each field is
 * the flag of {@code rankstat test} of that name, and null or empty where it was not given. One
 * thread fills it in; {@link Analysis#of} checks it.
 */
public final class AnalysisOptions {
  /** How messages spell an option, given its name such as "all-values". */
  public UnaryOperator<String> optionNames = name -> "--" + name;

  // The data: a file, standard input, or inline values such as "1,2,NA".
  public @Nullable Path file;
  public @Nullable InputStream standardInput;
  public @Nullable String x;
  public @Nullable String y;

  // Which cells make the samples.
  public List<String> value = List.of();
  public boolean allValues;
  public List<String> exclude = List.of();
  public @Nullable String group;
  public List<String> groups = List.of();
  public @Nullable String count;
  public @Nullable String by;
  public List<String> columns = List.of();

  // How the file is written.
  public @Nullable String sheet;
  public @Nullable String decimal;
  public @Nullable String delimiter;
  public @Nullable String encoding;
  public List<String> missing = List.of();
  public @Nullable Integer headerRow;

  // How to test.
  public @Nullable String alternative;
  public @Nullable String twoSided;
  public @Nullable String ties;
  public @Nullable Double shift;
  public @Nullable Integer digits;
  public @Nullable String center;
  public @Nullable String adjust;
  public boolean explain;

  /** A level such as "0.95", or "none". */
  public @Nullable String confidence;

  /** Nothing given yet. */
  public AnalysisOptions() {}

  /** Whether the options ask for a list of results, however many the file turns out to give. */
  public boolean many() {
    return allValues || value.size() > 1 || by != null;
  }

  String name(String option) {
    return optionNames.apply(option);
  }
}
