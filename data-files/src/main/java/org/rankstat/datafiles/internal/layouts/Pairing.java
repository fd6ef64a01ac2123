package org.rankstat.datafiles.internal.layouts;

import static org.rankstat.datafiles.DataOptions.ALL_VALUES;
import static org.rankstat.datafiles.DataOptions.BY;
import static org.rankstat.datafiles.DataOptions.COLUMNS;
import static org.rankstat.datafiles.DataOptions.EXCLUDE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.InputException;
import org.rankstat.core.Sample;
import org.rankstat.datafiles.NamedSamples;
import org.rankstat.datafiles.internal.Text;
import org.rankstat.datafiles.internal.cells.NumberColumn;
import org.rankstat.options.Messages;
import org.rankstat.options.OptionValues;

/** Makes the pairs of samples from columns that are read. Without subsets, their list is empty. */
record Pairing(
    OptionValues options,
    String source,
    Partition partition,
    List<String> labels,
    List<String> subsets) {
  private static final Set<String> IDENTIFIERS = Set.of("id", "index", "row", "subject");

  List<NamedSamples> pairs(List<NumberColumn> columns, List<String> warnings) {
    boolean wide = options.has(COLUMNS);
    List<NumberColumn> tested = wide ? columns.subList(0, 1) : withoutText(columns, warnings);
    int subsetCount = Math.max(subsets.size(), 1);
    NamedSamples[] pairs = new NamedSamples[subsetCount * tested.size()];
    for (int place = 0; place < tested.size(); place++) {
      NumberColumn x = tested.get(place);
      NumberColumn y = wide ? columns.get(1) : x;
      List<String> remarks = remarks(x);
      String name = wide ? x.name + " vs " + y.name : x.name;
      for (int subset = 0; subset < subsetCount; subset++) {
        pairs[subset * tested.size() + place] = pair(name, x, y, subset, remarks);
      }
      x.release();
    }
    String problem = pairs[0].problem();
    if (problem != null && !options.has(ALL_VALUES) && !options.has(BY) && pairs.length == 1) {
      throw new InputException(source + ": " + problem + " Each sample needs at least one number.");
    }
    return List.of(pairs);
  }

  private List<NumberColumn> withoutText(List<NumberColumn> columns, List<String> warnings) {
    List<NumberColumn> numeric = new ArrayList<>();
    List<String> text = new ArrayList<>();
    for (NumberColumn column : columns) {
      if (column.isText()) {
        text.add(column.name);
      } else {
        numeric.add(column);
      }
    }
    if (numeric.isEmpty()) {
      String why =
          columns.isEmpty() ? "Check the other options." : String.valueOf(columns.get(0).problem());
      throw options.refusal("%s has no column of numbers left for %s. %s", source, ALL_VALUES, why);
    }
    if (!text.isEmpty()) {
      warnings.add("Columns without any number were not tested: " + Messages.quote(text) + ".");
    }
    return numeric;
  }

  private List<String> remarks(NumberColumn column) {
    List<String> remarks = new ArrayList<>();
    String name = Text.fold(column.name);
    if (options.has(ALL_VALUES)
        && (IDENTIFIERS.contains(name)
            || name.endsWith("_id")
            || name.endsWith(" id")
            || column.countsRows())) {
      remarks.add(
          options.say(
              "Column %q looks like an identifier. If it is one, leave it out with %s, since it"
                  + " changes the adjusted p-values.",
              column.name, EXCLUDE));
    }
    if (column.mayHaveFalseTies()) {
      remarks.add(
          "Many values have more digits than a double keeps. Those that agree to 15 digits may count as tied.");
    }
    return List.copyOf(remarks);
  }

  private NamedSamples pair(
      String name, NumberColumn x, NumberColumn y, int subset, List<String> remarks) {
    boolean readable = x.problem() == null;
    return new NamedSamples(
        name,
        subsets.isEmpty() ? null : subsets.get(subset),
        labels.get(0),
        labels.get(1),
        readable ? partition.sample(x, subset, 0) : Sample.of(),
        readable ? partition.sample(y, subset, 1) : Sample.of(),
        readable ? emptiness(x, y, subset) : x.problem(),
        remarks);
  }

  private @Nullable String emptiness(NumberColumn x, NumberColumn y, int subset) {
    boolean hasX = partition.hasValue(x, subset, 0);
    boolean hasY = partition.hasValue(y, subset, 1);
    if (hasX && hasY) {
      return null;
    }
    String column = Messages.quote(hasX ? y.name : x.name);
    String where = subsets.isEmpty() ? "" : " in subset " + Messages.quote(subsets.get(subset));
    if (options.has(COLUMNS) || hasX == hasY) {
      return "Column " + column + " is empty" + where + ": it has no values that are not missing.";
    }
    return Messages.say(
        "Group %q is empty%s: it has no values in column %s.",
        labels.get(hasX ? 1 : 0), where, column);
  }
}
