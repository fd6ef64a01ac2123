package org.rankstat.datafiles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.InputException;

/** Which column of the header plays which role. A role that was not asked for has column −1. */
final class Columns {
  /** What pandas and readr call a column that had no name. */
  private static final Set<String> PLACEHOLDERS = Set.of("Unnamed: 0", "...1");

  final int group;
  final int count;
  final int by;

  /** The value columns with their names for results, in the order to report them. */
  final Map<Integer, String> values = new LinkedHashMap<>();

  private final DataRequest request;
  private final String source;
  private final Row header;
  private final Map<String, List<Integer>> byFoldedName = new HashMap<>();
  private final Map<Integer, String> roles = new HashMap<>();

  Columns(DataRequest request, String source, Table table, List<String> warnings) {
    this.request = request;
    this.source = source;
    header = table.header;
    for (int column = 0; column < header.cells().size(); column++) {
      String name = Text.fold(header.cell(column));
      byFoldedName.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(column);
    }
    group = claim(request.group, "group");
    count = claim(request.count, "count");
    by = claim(request.by, "by");
    for (String name : request.columns.isEmpty() ? request.values : request.columns) {
      int column = claim(name, request.columns.isEmpty() ? "value" : "columns");
      values.put(column, name(column));
    }
    if (request.allValues) {
      addRemaining(table, warnings);
    }
  }

  String name(int column) {
    return Text.clean(header.cell(column));
  }

  boolean isUsed(int column) {
    return roles.containsKey(column) || values.containsKey(column);
  }

  private int claim(@Nullable String name, String option) {
    if (name == null) {
      return -1;
    }
    List<Integer> found = find(name);
    if (found.size() > 1) {
      throw new InputException(
          source
              + ", row "
              + header.number()
              + ": columns "
              + (found.get(0) + 1)
              + " and "
              + (found.get(1) + 1)
              + " are both named "
              + Text.quote(name)
              + ". Rename one of them.");
    }
    String earlier = roles.put(found.get(0), option);
    if (earlier != null) {
      throw new InputException(
          "Column "
              + Text.quote(name)
              + " is given for "
              + request.option(earlier)
              + " and again for "
              + request.option(option)
              + ". Name each column once.");
    }
    return found.get(0);
  }

  /** The columns of just this name, or else those that have it in another letter case. */
  private List<Integer> find(String name) {
    List<Integer> loose = byFoldedName.get(Text.fold(name));
    if (loose == null) {
      throw new InputException(unknown(source, name, header));
    }
    List<Integer> exact = new ArrayList<>();
    for (int column : loose) {
      if (name(column).equals(Text.clean(name))) {
        exact.add(column);
      }
    }
    return exact.isEmpty() ? loose : exact;
  }

  private void addRemaining(Table table, List<String> warnings) {
    Set<Integer> excluded = new HashSet<>(roles.keySet());
    for (String name : request.exclude) {
      excluded.addAll(find(name));
    }
    Set<String> taken = new HashSet<>();
    List<String> unnamed = new ArrayList<>();
    for (int column = 0; column < header.cells().size(); column++) {
      String name = name(column);
      if (name.isEmpty() || PLACEHOLDERS.contains(name)) {
        if (column > 0 && table.startsWithData(column)) {
          unnamed.add(Integer.toString(column + 1));
        }
      } else if (!excluded.contains(column)) {
        values.put(column, taken.add(name) ? name : name + " (column " + (column + 1) + ")");
      }
    }
    if (!unnamed.isEmpty()) {
      warnings.add(
          "Columns without a name were not tested: number "
              + Text.list(unnamed).replace("\"", "")
              + ".");
    }
  }

  /** Says that a header lacks a name, and what it has. */
  static String unknown(String source, String name, Row header) {
    List<String> names = new ArrayList<>(header.cells());
    names.removeAll(List.of(""));
    return source
        + " has no column "
        + Text.quote(name)
        + "."
        + Suggestions.didYouMean(name, names)
        + " Row "
        + header.number()
        + " has "
        + Text.list(names)
        + ".";
  }
}
