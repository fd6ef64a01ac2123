package org.rankstat.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rankstat.api.InputException;
import org.rankstat.datafiles.DataFiles;
import org.rankstat.datafiles.DataRequest;
import org.rankstat.datafiles.DataSet;
import org.rankstat.datafiles.InlineValues;
import org.rankstat.datafiles.NamedSamples;

/** Where the samples of an analysis come from. */
@FunctionalInterface
interface DataSource {
  DataSet read();

  /** Checks the options that say what to read, without opening anything. */
  static DataSource of(AnalysisOptions given) {
    if (given.x != null || given.y != null) {
      DataSet inline = inline(given);
      return () -> inline;
    }
    DataRequest request =
        origin(given)
            .optionNames(given.optionNames)
            .values(given.value)
            .allValues(given.allValues)
            .exclude(given.exclude)
            .group(given.group)
            .groups(given.groups)
            .count(given.count)
            .by(given.by)
            .columns(given.columns)
            .sheet(given.sheet)
            .decimal(given.decimal)
            .delimiter(given.delimiter)
            .encoding(given.encoding)
            .missing(given.missing)
            .headerRow(given.headerRow);
    request.validate();
    return () -> DataFiles.read(request);
  }

  private static DataRequest origin(AnalysisOptions given) {
    if (given.file != null) {
      return DataRequest.of(given.file);
    }
    if (given.standardInput != null) {
      return DataRequest.of(given.standardInput, "standard input");
    }
    throw new InputException(
        "There are no data. Name a file, or give the values with " + inlineOptions(given) + ".");
  }

  private static DataSet inline(AnalysisOptions given) {
    if (given.file != null || given.standardInput != null) {
      throw new InputException("Give either a file or " + inlineOptions(given) + ", not both.");
    }
    if (given.x == null || given.y == null) {
      throw new InputException(
          given.name(given.x == null ? "y" : "x")
              + " needs "
              + given.name(given.x == null ? "x" : "y")
              + " with the values of the other sample.");
    }
    refuseFileOptions(given);
    NamedSamples pair =
        new NamedSamples(
            "",
            null,
            "x",
            "y",
            InlineValues.parse(given.x, given.name("x")),
            InlineValues.parse(given.y, given.name("y")),
            null,
            List.of());
    return new DataSet(List.of(pair), List.of());
  }

  private static void refuseFileOptions(AnalysisOptions given) {
    Map<String, Boolean> used = new LinkedHashMap<>();
    used.put("value", !given.value.isEmpty());
    used.put("all-values", given.allValues);
    used.put("exclude", !given.exclude.isEmpty());
    used.put("group", given.group != null);
    used.put("groups", !given.groups.isEmpty());
    used.put("count", given.count != null);
    used.put("by", given.by != null);
    used.put("columns", !given.columns.isEmpty());
    used.put("sheet", given.sheet != null);
    used.put("decimal", given.decimal != null);
    used.put("delimiter", given.delimiter != null);
    used.put("encoding", given.encoding != null);
    used.put("missing", !given.missing.isEmpty());
    used.put("header-row", given.headerRow != null);
    for (Map.Entry<String, Boolean> option : used.entrySet()) {
      if (option.getValue()) {
        throw new InputException(
            given.name(option.getKey())
                + " is for files, and has no effect on "
                + inlineOptions(given)
                + ". Leave it out.");
      }
    }
  }

  private static String inlineOptions(AnalysisOptions given) {
    return given.name("x") + " and " + given.name("y");
  }
}
