package org.rankstat.datafiles.internal.layouts;

import static org.rankstat.datafiles.DataOptions.ALL_VALUES;
import static org.rankstat.datafiles.DataOptions.ENCODING;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.InputException;
import org.rankstat.datafiles.DataSet;
import org.rankstat.datafiles.NamedSamples;
import org.rankstat.datafiles.internal.Limits;
import org.rankstat.datafiles.internal.Text;
import org.rankstat.datafiles.internal.cells.CellRow;
import org.rankstat.datafiles.internal.cells.Counts;
import org.rankstat.datafiles.internal.cells.Label;
import org.rankstat.datafiles.internal.cells.LongNumbers;
import org.rankstat.datafiles.internal.cells.NumberCells;
import org.rankstat.datafiles.internal.cells.NumberColumn;
import org.rankstat.options.Messages;
import org.rankstat.options.OptionValues;

/** Streams a table's rows into the columns that the request needs. */
public final class SampleReader {
  /** How many numbers that lost digits are remembered for a file. */
  private static final int LONG_NUMBERS = 200_000;

  private static final Set<String> SUMMARIES =
      Set.of(
          "total", "totals", "grand total", "sum", "mean", "average", "median", "sd", "sem", "std");

  private final OptionValues options;
  private final RowSource source;
  private final List<String> warnings;
  private final AlignedRows table;
  private final Columns columns;
  private final List<NumberColumn> values = new ArrayList<>();
  private final @Nullable Groups groups;
  private final @Nullable Subsets subsets;
  private final @Nullable Counts counts;
  private int rows;

  private SampleReader(OptionValues options, RowSource source, List<String> warnings)
      throws IOException {
    this.options = options;
    this.source = source;
    this.warnings = warnings;
    table = new AlignedRows(source, warnings);
    columns = new Columns(options, source.name(), table, warnings);
    NumberCells cells = new NumberCells(options, source.name(), table.convention);
    groups =
        columns.group < 0 ? null : new Groups(columns.name(columns.group), columns.group, cells);
    subsets =
        columns.by < 0
            ? null
            : new Subsets(columns.name(columns.by), columns.by, cells, columns.values.size());
    counts =
        columns.count < 0 ? null : new Counts(columns.name(columns.count), columns.count, cells);
    LongNumbers ofBothSamples = new LongNumbers(LONG_NUMBERS);
    for (Map.Entry<Integer, String> column : columns.values.entrySet()) {
      LongNumbers watch =
          groups == null ? ofBothSamples : new LongNumbers(LONG_NUMBERS / columns.values.size());
      values.add(new NumberColumn(column.getValue(), column.getKey(), cells, watch));
    }
  }

  public static DataSet read(OptionValues options, RowSource source, List<String> warnings)
      throws IOException {
    SampleReader reader = new SampleReader(options, source, warnings);
    reader.readRows();
    return reader.finish();
  }

  private void readRows() throws IOException {
    CellRow lastTested = null;
    int place = 0;
    for (CellRow row = table.next(); row != null; row = table.next()) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("Reading " + source.name() + " was interrupted.");
      }
      if (add(row)) {
        lastTested = row;
        place = rows - 1;
      }
    }
    if (lastTested != null) {
      checkForSummary(lastTested, place);
    }
  }

  /** Returns whether the row's values will be tested. */
  private boolean add(CellRow row) {
    boolean labelled = true;
    if (groups != null) {
      Label label = groups.labelOf(row);
      if (label == null) {
        return false;
      }
      groups.column.add(label);
      labelled = label.part != Groups.UNLABELLED;
    }
    if (++rows > Limits.ROWS) {
      throw Messages.refusal(
          "%s has more than the limit of %s rows. Reduce it to a frequency table.",
          source.name(), Limits.ROWS);
    }
    if (subsets != null) {
      subsets.add(row);
    }
    if (counts != null) {
      counts.add(row, labelled);
    }
    for (NumberColumn column : values) {
      if (labelled) {
        column.add(row);
        refuseIfNamed(column);
      } else {
        column.append(Double.NaN);
      }
    }
    return labelled;
  }

  /** A column that the user named must be numbers; among all columns, it only gets a reason. */
  private void refuseIfNamed(NumberColumn column) {
    String problem = column.problem();
    if (problem != null && !options.has(ALL_VALUES)) {
      throw new InputException(problem);
    }
  }

  private void checkForSummary(CellRow last, int place) {
    for (int column = 0; column < last.cells().size(); column++) {
      boolean couldName =
          !columns.isUsed(column)
              || (options.has(ALL_VALUES) && column != columns.group && column != columns.by);
      if (couldName && SUMMARIES.contains(Text.fold(last.cell(column)).replace(":", ""))) {
        for (NumberColumn numbers : values) {
          if (numbers.sumsUpAt(place)) {
            throw Messages.refusal(
                "%s, row %s says %q and sums up column %q. Delete the row, or rename it if it is"
                    + " data.",
                source.name(), last.number(), last.cell(column), numbers.name);
          }
        }
        warnings.add(
            Messages.say(
                "Row %s says %q but was read as data. If it sums up the other rows, delete it.",
                last.number(), last.cell(column)));
        return;
      }
    }
  }

  private DataSet finish() {
    List<String> labels =
        groups == null ? List.of(values.get(0).name, values.get(1).name) : groups.finish(warnings);
    List<String> subsetNames = subsets == null ? List.of() : subsets.finish(warnings);
    if (counts != null) {
      counts.finish();
    }
    for (NumberColumn column : values) {
      column.finish();
      refuseIfNamed(column);
    }
    warnOfCodePage(labels, subsetNames);
    Partition partition =
        new Partition(
            rows,
            groups == null ? null : groups.column,
            subsets == null ? null : subsets.column,
            Math.max(subsetNames.size(), 1),
            counts);
    Pairing pairing = new Pairing(options, source.name(), partition, labels, subsetNames);
    List<NamedSamples> pairs = pairing.pairs(values, warnings);
    return new DataSet(pairs, List.copyOf(warnings));
  }

  private void warnOfCodePage(List<String> labels, List<String> subsetNames) {
    if (!source.guessedCodePage()) {
      return;
    }
    List<String> shown = new ArrayList<>(labels);
    shown.addAll(subsetNames);
    shown.addAll(columns.values.values());
    shown.removeIf(Text::isAscii);
    if (!shown.isEmpty()) {
      warnings.add(
          options.say(
              "The file is not UTF-8 and was read as Windows-1252. If %q is misspelled, give %s.",
              shown.get(0), ENCODING));
    }
  }
}
